package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.folder.Timing;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The LP backends' time and allocation per solve, by the size of the LP. */
final class LpSpeed implements Topic {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})x(\\d{1,9})");

    private final List<Timing> solves;
    private final Map<String, List<Timing>> bySize;
    private final Palette backends;

    /** Backends take the pens after the solvers', so that no line can be mistaken for a solver's. */
    LpSpeed(Timings timings, Palette solvers) {
        solves = timings.of(Timings.LP).stream()
                .sorted(Comparator.comparingLong(LpSpeed::coefficients))
                .toList();
        bySize = Timings.group(solves, timing -> timing.param("size"));
        backends = solvers.followedBy(
                solves.stream().map(timing -> timing.param("backend")).sorted());
    }

    @Override
    public boolean hasData() {
        return !solves.isEmpty();
    }

    @Override
    public List<String> findings() {
        List<String> clauses = new ArrayList<>();
        List<Timing> winners =
                solves.stream().filter(timing -> mark(timing).equals("fastest")).toList();
        Timings.group(winners, timing -> timing.param("backend"))
                .forEach((backend, won) -> clauses.add(backend + " is the fastest at " + Words.list(sizes(won))));
        List<String> tied = sizes(
                solves.stream().filter(timing -> mark(timing).equals("tied")).toList());
        if (!tied.isEmpty()) {
            clauses.add("the fastest cannot be told apart at " + Words.list(tied));
        }
        return clauses.isEmpty() ? List.of() : List.of("Among the LP backends, " + String.join("; ", clauses) + ".");
    }

    @Override
    public Section section() {
        List<Cell> header = new ArrayList<>(Grid.headings("Size"));
        backends.names().forEach(backend -> header.add(Cell.of(backend).keyed(backends.pen(backend))));
        List<List<Cell>> rows = new ArrayList<>();
        bySize.forEach((size, group) -> {
            List<Cell> row = new ArrayList<>(Grid.headings(size));
            for (String backend : backends.names()) {
                row.add(group.stream()
                        .filter(timing -> timing.param("backend").equals(backend))
                        .findFirst()
                        .map(timing -> Cell.of(
                                        Words.duration(timing.nanos()),
                                        Cells.error(timing) + " · " + Cells.bytes(timing.bytes()))
                                .marked(mark(timing)))
                        .orElse(Cell.of("not run")));
            }
            rows.add(row);
        });
        List<Figure> figures = new ArrayList<>(List.of(timeChart()));
        if (solves.stream().noneMatch(timing -> Double.isNaN(timing.bytes()))) {
            figures.add(allocationChart());
        }
        Grid table = new Grid(
                header,
                rows,
                "Time and allocation per solve. A backend is fastest where its interval lies below every other. "
                        + Timings.ERRORS,
                Timings.FILE);
        return new Section(
                "lp",
                "LP backends",
                "The LP methods solve one small linear program for each direction. Sizes are variables by rows. These figures measure speed, and say nothing of whether an answer is right.",
                figures,
                List.of(table),
                List.of());
    }

    private Figure timeChart() {
        DoubleSummaryStatistics range = solves.stream()
                .flatMapToDouble(timing -> DoubleStream.of(timing.nanos(), timing.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        Plot plot = lines(
                Axis.logarithmic("time per solve", range.getMin(), range.getMax())
                        .labelled(Words::duration),
                Timing::nanos);
        for (Timing timing : solves) {
            plot.line(
                    new double[] {place(timing), place(timing)},
                    new double[] {timing.low(), timing.high()},
                    backends.pen(timing.param("backend")).solid(1));
        }
        return figure("Which backend solves a direction LP fastest?", plot, Timings.ERRORS);
    }

    private Figure allocationChart() {
        DoubleSummaryStatistics range = solves.stream()
                .mapToDouble(timing -> Math.max(1, timing.bytes()))
                .summaryStatistics();
        Plot plot = lines(Axis.logarithmic("bytes per solve", range.getMin(), range.getMax()), Timing::bytes);
        return figure(
                "How much does a solve allocate?", plot, "Java heap only. Less than a byte lies on the bottom edge.");
    }

    private Plot lines(Axis y, ToDoubleFunction<Timing> value) {
        Plot plot = new Plot(Axis.categories("variables by rows", List.copyOf(bySize.keySet())), y);
        Timings.group(solves, timing -> timing.param("backend")).forEach((backend, group) -> {
            double[] places = group.stream().mapToDouble(this::place).toArray();
            double[] values = group.stream().mapToDouble(value).toArray();
            Pen pen = backends.pen(backend);
            plot.line(places, values, pen);
            plot.dots(places, values, pen);
        });
        return plot;
    }

    private Figure figure(String question, Plot plot, String note) {
        return new Figure(
                question,
                plot.draw(),
                backends.names().stream().map(backends::key).toList(),
                note,
                Timings.FILE);
    }

    /** Backends stand a little apart, so that their error bars do not hide each other. */
    private double place(Timing timing) {
        int count = backends.names().size();
        double shift = (backends.names().indexOf(timing.param("backend")) - (count - 1) / 2.0) * 0.15 / count;
        return List.copyOf(bySize.keySet()).indexOf(timing.param("size")) + shift;
    }

    private String mark(Timing timing) {
        List<Timing> rivals = bySize.getOrDefault(timing.param("size"), List.of());
        List<Timing> unbeaten = rivals.stream()
                .filter(one ->
                        rivals.stream().noneMatch(other -> Cells.time(other).clearlyBelow(Cells.time(one))))
                .toList();
        return rivals.size() < 2 || !unbeaten.contains(timing) ? "" : unbeaten.size() == 1 ? "fastest" : "tied";
    }

    private static List<String> sizes(List<Timing> timings) {
        return timings.stream().map(timing -> timing.param("size")).distinct().toList();
    }

    private static long coefficients(Timing timing) {
        Matcher size = SIZE.matcher(timing.param("size"));
        return size.matches() ? Long.parseLong(size.group(1)) * Long.parseLong(size.group(2)) : Long.MAX_VALUE;
    }
}
