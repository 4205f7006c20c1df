package dev.inbounds.reports.internal.page;

import java.util.List;

/** A heading, a paragraph, charts side by side, tables, and then any subsections. */
public record Section(
        String anchor,
        String title,
        String introduction,
        List<Figure> figures,
        List<Grid> tables,
        List<Section> parts) {}
