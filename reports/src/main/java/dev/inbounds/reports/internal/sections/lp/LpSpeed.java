package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.io.internal.results.Timing;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Bars;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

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

    private static final String FASTEST = "fastest";
    private static final String TIED = "tied";

    private final Kind kind;
    private final List<Timing> solves;
    private final Map<String, List<Timing>> bySize;
    private final Palette backends;

    LpSpeed(Kind kind, Timings timings, Palette backends) {
        this.kind = kind;
        this.backends = backends;
        solves = timings.of(kind.benchmark).stream()
                .sorted(Comparator.comparingDouble(this::place).thenComparingDouble(Timing::nanos))
                .toList();
        bySize = Timings.group(solves, this::size);
    }

    @Override
    public boolean hasData() {
        return !solves.isEmpty();
    }

    @Override
    public List<String> findings() {
        List<String> clauses = new ArrayList<>();
        List<Timing> winners =
                solves.stream().filter(timing -> mark(timing).equals(FASTEST)).toList();
        Timings.group(winners, timing -> timing.param("backend"))
                .forEach((backend, won) -> clauses.add(backend + " is the fastest " + leads(won)));
        List<String> tied = sizes(
                solves.stream().filter(timing -> mark(timing).equals(TIED)).toList());
        if (!tied.isEmpty()) {
            clauses.add("the fastest cannot be told apart at " + Words.list(tied));
        }
        return clauses.isEmpty()
                ? List.of()
                : List.of("Among the backends timed on " + kind.word + " LPs, " + String.join("; ", clauses) + ".");
    }

    @Override
    public Section section() {
        Grid table = new Grid(
                Grid.headings("Size", "Backend", "Time per solve", "÷ the least", "Allocated"),
                solves.stream().map(this::row).toList(),
                "A backend is fastest if the interval of every other's ratio to it lies above 1. " + Timings.ERRORS,
                Timings.FILE);
        return new Section(
                "lp-" + kind.word,
                "Speed on " + kind.word + " LPs",
                kind.introduction,
                figures(),
                List.of(table),
                List.of());
    }

    private List<Figure> figures() {
        String question = "Which backend solves a " + kind.word + " LP fastest";
        if (bySize.size() == 1) {
            List<Bars.Bar> bars = solves.stream()
                    .map(timing -> new Bars.Bar(
                            timing.param("backend"),
                            Words.duration(timing.nanos()) + " " + Cells.error(timing),
                            timing.nanos(),
                            timing.error(),
                            backends.pen(timing.param("backend"))))
                    .toList();
            return List.of(new Figure(
                    question + ", at " + named(solves.get(0)) + "?",
                    Bars.draw("time per solve", Words::duration, bars),
                    List.of(),
                    Timings.ERRORS,
                    Timings.FILE));
        }
        List<SizeCharts.Point> points = solves.stream()
                .map(timing -> new SizeCharts.Point(timing.param("backend"), place(timing), Cells.time(timing)))
                .toList();
        return new SizeCharts(points, kind.axis, backends).figures(question + "?", Timings.ERRORS, Timings.FILE);
    }

    private List<Cell> row(Timing timing) {
        Timing least = rivals(timing).get(0);
        return List.of(
                Cell.of(size(timing)),
                Cell.of(timing.param("backend")).keyed(backends.pen(timing.param("backend"))),
                Cell.of(Words.duration(timing.nanos()), Cells.error(timing)).marked(mark(timing)),
                timing.equals(least)
                        ? Cell.of(Words.NONE)
                        : Cells.interval(Timings.ratio(timing, least), LpSpeed::times),
                Cell.of(Cells.bytes(timing.bytes())));
    }

    private double place(Timing timing) {
        return LpSize.of(timing.param(kind.param));
    }

    private String size(Timing timing) {
        return timing.param(kind.param);
    }

    /** All that were timed at this one's size, the least time first. */
    private List<Timing> rivals(Timing timing) {
        return bySize.getOrDefault(size(timing), List.of());
    }

    /** The sizes that a backend won, and the smallest of its leads over a runner-up. */
    private String leads(List<Timing> won) {
        Timing closest = Collections.min(
                won, Comparator.comparingDouble(timing -> lead(timing).value()));
        Interval lead = lead(closest);
        String ratio = times(lead.value()) + " times as fast as "
                + rivals(closest).get(1).param("backend") + " (" + Cells.ends(lead, LpSpeed::times) + ")";
        return "at " + Words.list(sizes(won))
                + (won.size() == 1 ? ", " : ", and where its lead is least, at " + named(closest) + ", is ") + ratio;
    }

    private Interval lead(Timing winner) {
        return Timings.ratio(rivals(winner).get(1), winner);
    }

    private static String times(double ratio) {
        return Words.number(ratio, ratio < 2 ? 3 : 2);
    }

    private String named(Timing timing) {
        return size(timing) + (kind == Kind.CAPTURED ? " variables" : "");
    }

    private String mark(Timing timing) {
        List<Timing> rivals = rivals(timing);
        if (rivals.size() < 2 || rivals.stream().anyMatch(one -> Double.isNaN(one.error()))) {
            return "";
        }
        List<Timing> close = rivals.stream()
                .filter(one -> one.equals(rivals.get(0))
                        || Timings.ratio(one, rivals.get(0)).low() <= 1)
                .toList();
        return !close.contains(timing) ? "" : close.size() == 1 ? FASTEST : TIED;
    }

    private List<String> sizes(List<Timing> timings) {
        return timings.stream().map(this::named).distinct().toList();
    }
}
