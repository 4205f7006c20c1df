package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.page.Section;
import java.util.List;

/** A subject of the report: its sentences in the verdict, and the section that bears them out. */
interface Topic {
    boolean hasData();

    List<String> findings();

    Section section();
}
