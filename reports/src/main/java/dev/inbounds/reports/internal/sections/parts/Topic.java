package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.reports.internal.page.Section;
import java.util.List;

/** A subject of the report: its sentences in the verdict, and the section that bears them out. */
public interface Topic {
    public boolean hasData();

    public List<String> findings();

    /** The findings that are seen without unfolding anything, which must stay short. The others open the section. */
    public default List<String> headlines() {
        return findings().stream().limit(1).toList();
    }

    public Section section();
}
