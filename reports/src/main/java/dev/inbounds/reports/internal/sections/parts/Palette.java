package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.page.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives each name one pen for the whole page. */
public record Palette(List<String> names, int firstPen) {
    /** The default solver has the first pen, so that it looks the same in every report. */
    public static Palette of(Stream<String> names) {
        return new Palette(
                names.distinct()
                        .sorted(Comparator.comparing(name -> !name.equals("default")))
                        .toList(),
                0);
    }

    public Palette followedBy(Stream<String> others) {
        return new Palette(others.distinct().toList(), firstPen + names.size());
    }

    public Pen pen(String name) {
        return Pen.numbered(firstPen + names.indexOf(name));
    }

    public Figure.Key key(String name) {
        return new Figure.Key(name, pen(name));
    }
}
