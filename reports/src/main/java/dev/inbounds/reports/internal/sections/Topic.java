package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.page.Section;
import java.util.List;

/** A subject of the report: its sentences in the verdict, and the section that bears them out. */
interface Topic {
    boolean hasData();

    List<String> findings();

    /** The findings that go in the verdict, which must stay short. The others open the section. */
    default List<String> headlines() {
        return findings().stream().limit(1).toList();
    }

    Section section();
}
