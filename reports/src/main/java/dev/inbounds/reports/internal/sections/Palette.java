package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.page.Figure;
import java.util.List;
import java.util.stream.Stream;

/** Gives each name one pen for the whole page. */
record Palette(List<String> names) {
    static Palette of(Stream<String> names) {
        return new Palette(names.distinct().toList());
    }

    Pen pen(String name) {
        return Pen.numbered(names.indexOf(name));
    }

    Figure.Key key(String name) {
        return new Figure.Key(name, pen(name));
    }
}
