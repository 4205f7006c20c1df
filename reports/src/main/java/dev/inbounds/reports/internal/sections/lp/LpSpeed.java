package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.folder.Timing;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The LP backends' time and allocation per solve, by the size of the LP. */
final class LpSpeed implements Topic {
    /** The two kinds of LP that JMH times. */
    enum Kind {
        DENSE(
                Timings.LP,
                "size",
                "dense",
                LpSize.COEFFICIENTS,
                "Seeded dense LPs, with each library's model building included. Sizes are variables by rows."),
        CAPTURED(
                Timings.CAPTURED_LP,
                "variables",
                "captured",
                "variables",
                "LPs recorded from runs of both LP methods on a generated problem, where many rows come from bounds. Sizes are numbers of variables.");

        private final String benchmark;
        private final String param;
        private final String word;
        private final String axis;
        private final String introduction;

        Kind(String benchmark, String param, String word, String axis, String introduction) {
            this.benchmark = benchmark;
            this.param = param;
            this.word = word;
            this.axis = axis;
            this.introduction = introduction;
        }
    }

    private final Kind kind;
    private final List<String> names;

    private final List<Timing> solves;
    private final Map<String, List<Timing>> bySize;
    private final Palette backends;

    LpSpeed(Kind kind, Timings timings, Palette backends) {
        this.kind = kind;
        this.backends = backends;
        solves = timings.of(kind.benchmark).stream()
                .sorted(Comparator.comparingDouble(this::place))
                .toList();
        bySize = Timings.group(solves, this::size);
        names = solves.stream()
                .map(timing -> timing.param("backend"))
                .distinct()
                .sorted()
                .toList();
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
                .forEach((backend, won) -> clauses.add(backend + " is the fastest at "
                        + Words.list(won.stream().map(this::lead).toList())));
        List<String> tied = sizes(
                solves.stream().filter(timing -> mark(timing).equals("tied")).toList());
        if (!tied.isEmpty()) {
            clauses.add("the fastest cannot be told apart at " + Words.list(tied));
        }
        return clauses.isEmpty()
                ? List.of()
                : List.of("Among the backends timed on " + kind.word + " LPs, " + String.join("; ", clauses) + ".");
    }

    @Override
    public Section section() {
        List<Cell> header = new ArrayList<>(Grid.headings("Size"));
        names.forEach(backend -> header.add(Cell.of(backend).keyed(backends.pen(backend))));
        List<List<Cell>> rows = new ArrayList<>();
        bySize.forEach((size, group) -> {
            List<Cell> row = new ArrayList<>(Grid.headings(size));
            for (String backend : names) {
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
                "lp-" + kind.word,
                "Speed on " + kind.word + " LPs",
                kind.introduction,
                figures,
                List.of(table),
                List.of());
    }

    private Figure timeChart() {
        Plot plot = lines(
                LpSize.axis(
                                "time per solve",
                                solves.stream()
                                        .flatMapToDouble(timing -> DoubleStream.of(timing.nanos(), timing.high())))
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
        Plot plot = lines(LpSize.axis("bytes per solve", solves.stream().mapToDouble(Timing::bytes)), Timing::bytes);
        return figure(
                "How much does a solve allocate?",
                plot,
                "Java heap only. JMH's own few kilobytes per iteration are included, and show where a solve allocates nothing.");
    }

    private Plot lines(Axis y, ToDoubleFunction<Timing> value) {
        Plot plot = new Plot(LpSize.axis(kind.axis, solves.stream().mapToDouble(this::place)), y);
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
                question, plot.draw(), names.stream().map(backends::key).toList(), note, Timings.FILE);
    }

    private double place(Timing timing) {
        return LpSize.of(timing.param(kind.param));
    }

    private String size(Timing timing) {
        return timing.param(kind.param);
    }

    /** A winner's size, and its lead over the runner-up. */
    private String lead(Timing winner) {
        double next = bySize.getOrDefault(size(winner), List.of()).stream()
                .filter(timing -> !timing.equals(winner))
                .mapToDouble(Timing::nanos)
                .min()
                .orElse(Double.NaN);
        return named(winner) + " (" + Words.number(next / winner.nanos(), 2) + " times as fast as the next)";
    }

    private String named(Timing timing) {
        return size(timing) + (kind == Kind.CAPTURED ? " variables" : "");
    }

    private String mark(Timing timing) {
        List<Timing> rivals = bySize.getOrDefault(size(timing), List.of());
        List<Timing> unbeaten = rivals.stream()
                .filter(one ->
                        rivals.stream().noneMatch(other -> Cells.time(other).clearlyBelow(Cells.time(one))))
                .toList();
        return rivals.size() < 2 || !unbeaten.contains(timing) ? "" : unbeaten.size() == 1 ? "fastest" : "tied";
    }

    private List<String> sizes(List<Timing> timings) {
        return timings.stream().map(this::named).distinct().toList();
    }
}
