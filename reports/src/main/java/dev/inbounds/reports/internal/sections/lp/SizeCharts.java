package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.stats.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Time per solve against the size of the LP, a few backends to a plot, on shared axes.
 *
 * @param points by increasing size. The backend of the first is drawn in every plot, for reference.
 */
record SizeCharts(List<Point> points, String sizeTitle, Palette backends) {
    private static final int MOST_OTHERS = 3;

    record Point(String backend, double size, Interval nanos) {}

    List<Figure> figures(String question, String note, String file) {
        List<String> names = points.stream().map(Point::backend).distinct().toList();
        if (names.isEmpty()) {
            return List.of();
        }
        List<String> others = backends.names().stream()
                .filter(names.subList(1, names.size())::contains)
                .toList();
        int plots = Math.max(1, (others.size() + MOST_OTHERS - 1) / MOST_OTHERS);
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < plots; i++) {
            List<String> shown = Stream.concat(
                            Stream.of(names.get(0)),
                            others.subList(i * others.size() / plots, (i + 1) * others.size() / plots).stream())
                    .toList();
            figures.add(new Figure(
                    plots == 1 ? question : question + " (" + (i + 1) + " of " + plots + ")",
                    plot(shown).draw(),
                    shown.stream().map(backends::key).toList(),
                    note,
                    file));
        }
        return figures;
    }

    private Plot plot(List<String> shown) {
        Axis time = LpSize.axis(
                "time per solve",
                points.stream()
                        .map(Point::nanos)
                        .flatMapToDouble(nanos -> DoubleStream.of(nanos.value(), nanos.high())));
        Plot plot = new Plot(
                LpSize.axis(sizeTitle, points.stream().mapToDouble(Point::size)), time.labelled(Words::duration));
        for (String backend : shown) {
            List<Point> own = points.stream()
                    .filter(point -> point.backend().equals(backend))
                    .toList();
            double[] sizes = own.stream().mapToDouble(Point::size).toArray();
            double[] times =
                    own.stream().mapToDouble(point -> point.nanos().value()).toArray();
            Pen pen = backends.pen(backend);
            plot.line(sizes, times, pen);
            plot.dots(sizes, times, pen);
            own.stream()
                    .filter(point -> point.nanos().hasEnds())
                    .forEach(point -> plot.line(
                            new double[] {point.size(), point.size()},
                            new double[] {point.nanos().low(), point.nanos().high()},
                            pen.solid(1)));
        }
        return plot;
    }
}
