package dev.inbounds.reports.internal.sections.speed;

import dev.inbounds.io.internal.results.RunKey;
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
import java.util.ArrayList;
import java.util.List;

/** The time and observations that it takes to reach a target gap. */
public record TimeToTarget(Timings timings, Palette palette) implements Topic {
    @Override
    public boolean hasData() {
        return !timings.of(Timings.TO_TARGET).isEmpty();
    }

    @Override
    public List<String> findings() {
        List<Timing> counted = timings.of(Timings.TO_TARGET).stream()
                .filter(timing -> timing.metric("runs") > 0 && timing.metric("missed") >= 0)
                .toList();
        List<String> missing = counted.stream()
                .filter(timing -> timing.metric("missed") > 0)
                .map(timing -> timing.param("solver") + " on " + timing.param("problem"))
                .distinct()
                .toList();
        if (counted.isEmpty()) {
            return List.of();
        }
        return List.of(
                missing.isEmpty()
                        ? "Every timed run reached its target gap."
                        : "Some timed runs missed their target gap: " + Words.list(missing) + ".");
    }

    @Override
    public Section section() {
        List<Figure> figures = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        Timings.group(
                        timings.of(Timings.TO_TARGET),
                        timing -> timing.param("problem") + " to a gap of " + timing.param("target"))
                .forEach((goal, group) -> {
                    List<Bars.Bar> times = group.stream()
                            .map(timing -> bar(
                                    timing,
                                    Words.duration(perSuccess(timing, timing.nanos())),
                                    timing.nanos(),
                                    timing.error()))
                            .toList();
                    List<Bars.Bar> counts = group.stream()
                            .map(timing -> bar(
                                    timing,
                                    Words.number(perSuccess(timing, observations(timing)), 3),
                                    observations(timing),
                                    Double.NaN))
                            .toList();
                    figures.add(new Figure(
                            "How long to bring " + goal + "?",
                            Bars.draw("time per success", Words::duration, times),
                            List.of(),
                            Timings.ERRORS + " They leave out the uncertainty in the share of misses.",
                            Timings.FILE));
                    figures.add(new Figure(
                            "How many observations to bring " + goal + "?",
                            Bars.draw("observations per success", value -> Words.number(value, 3), counts),
                            List.of(),
                            "The cost that matters when observations are dear. It is a mean over the timed runs, with no error bar.",
                            Timings.FILE));
                    group.forEach(timing -> rows.add(row(timing)));
                });
        Grid table = new Grid(
                Grid.headings("Solver", "Problem", "Time per run", "Observations per run", "Runs that missed"),
                rows,
                "Means over all runs, misses included. " + Timings.ERRORS,
                Timings.FILE);
        return new Section(
                "target",
                "Time to target",
                "This is progress within a run, stopped when its answer first touches the target, and no comparison of final answers. A run that misses the target goes on to its end. The charts charge its cost to the runs that succeed: they show the total cost divided by the number of successes.",
                figures,
                List.of(table),
                List.of());
    }

    private Bars.Bar bar(Timing timing, String cost, double perRun, double error) {
        String label = timing.param("solver") + (backend(timing).isEmpty() ? "" : ", " + backend(timing));
        double share = timing.metric("missed") / timing.metric("runs");
        String note = share == 1
                ? "every run missed"
                : cost + (share > 0 ? ", " + Words.number(100 * share, 3) + "% missed" : "");
        return new Bars.Bar(
                label,
                note,
                perSuccess(timing, perRun),
                perSuccess(timing, error),
                palette.pen(timing.param("solver")));
    }

    private List<Cell> row(Timing timing) {
        double missed = timing.metric("missed");
        Cell misses = Cell.of(Words.number(missed, 7) + " of " + Words.number(timing.metric("runs"), 7));
        return List.of(
                Cell.of(timing.param("solver"), backend(timing)).keyed(palette.pen(timing.param("solver"))),
                Cell.of(timing.param("problem"), "to " + timing.param("target")),
                Cell.of(Words.duration(timing.nanos()), Cells.error(timing)),
                Cell.of(Words.number(observations(timing), 3)),
                missed > 0
                        ? misses.alerting(Words.number(100 * missed / timing.metric("runs"), 3) + "% missed")
                        : misses);
    }

    private static String backend(Timing timing) {
        return timing.param("backend").equals(RunKey.NO_BACKEND) ? "" : timing.param("backend");
    }

    private static double observations(Timing timing) {
        return timing.metric("observations") / timing.metric("runs");
    }

    private static double perSuccess(Timing timing, double perRun) {
        return perRun * timing.metric("runs") / (timing.metric("runs") - timing.metric("missed"));
    }
}
