package dev.inbounds.reports.internal.sections.speed;

import dev.inbounds.reports.internal.chart.Bars;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.folder.Timing;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the line search adds to the cost of an observation. */
public record Throughput(Timings timings) implements Topic {
    @Override
    public boolean hasData() {
        return !byProblem().isEmpty();
    }

    @Override
    public List<String> findings() {
        List<String> costs = new ArrayList<>();
        byProblem().forEach((problem, group) -> {
            Interval ratio = ratio(group, Timings.OBSERVE_ONLY);
            if (!Double.isNaN(ratio.value())) {
                costs.add(Words.decimals(ratio.value()) + " times on " + problem
                        + (ratio.hasEnds() ? " (" + Cells.ends(ratio, Words::decimals) + ")" : ""));
            }
        });
        double bytes = timings.of(Timings.SEARCH).stream()
                .mapToDouble(Timing::bytes)
                .max()
                .orElse(Double.NaN);
        String allocation =
                Double.isNaN(bytes) ? "" : " Its largest allocation is " + Cells.bytes(bytes) + " per observation.";
        return costs.isEmpty()
                ? List.of()
                : List.of("Against taking the same observations with no search, the line search costs "
                        + Words.list(costs) + "." + allocation);
    }

    @Override
    public Section section() {
        List<Figure> figures = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        byProblem().forEach((problem, group) -> {
            List<Bars.Bar> bars = group.stream()
                    .map(timing -> new Bars.Bar(
                            method(timing),
                            Words.duration(timing.nanos()) + " " + Cells.error(timing),
                            timing.nanos(),
                            timing.error(),
                            timing.benchmark().equals(Timings.SEARCH) ? Pen.INK.solid(1) : Pen.FAINT))
                    .toList();
            figures.add(new Figure(
                    "What does an observation of " + problem + " cost?",
                    Bars.draw("time per observation", Words::duration, bars),
                    List.of(),
                    Timings.ERRORS,
                    Timings.FILE));
            Optional<Timing> search = find(group, Timings.SEARCH);
            rows.add(List.of(
                    Cell.of(problem),
                    Cell.of(search.map(timing -> Words.number(1e3 / timing.nanos(), 3) + " million")
                            .orElse(Words.NONE)),
                    Cells.interval(ratio(group, Timings.OBSERVE_ONLY), Words::decimals),
                    Cells.interval(ratio(group, Timings.BARE), Words::decimals),
                    Cell.of(
                            bytes(group, Timings.SEARCH),
                            "observeOnly " + bytes(group, Timings.OBSERVE_ONLY) + ", bare "
                                    + bytes(group, Timings.BARE))));
        });
        Grid table = new Grid(
                Grid.headings(
                        "Problem",
                        "Observations per second",
                        "search ÷ observeOnly",
                        "search ÷ bare",
                        "Allocated per observation"),
                rows,
                "A ratio's range is the widest that the two intervals allow.",
                Timings.FILE);
        return new Section(
                "throughput",
                "Throughput",
                "Here search is the whole line search, observeOnly takes the same observations through the feasibility gate with no search, and bare calls the objective alone.",
                figures,
                List.of(table),
                List.of());
    }

    private Map<String, List<Timing>> byProblem() {
        return Timings.group(
                timings.of(Timings.SEARCH, Timings.OBSERVE_ONLY, Timings.BARE), timing -> timing.param("problem"));
    }

    private static Interval ratio(List<Timing> group, String baseline) {
        return time(group, Timings.SEARCH).over(time(group, baseline));
    }

    private static Interval time(List<Timing> group, String benchmark) {
        return find(group, benchmark).map(Cells::time).orElse(Interval.UNKNOWN);
    }

    private static String bytes(List<Timing> group, String benchmark) {
        return Cells.bytes(find(group, benchmark).map(Timing::bytes).orElse(Double.NaN));
    }

    private static Optional<Timing> find(List<Timing> group, String benchmark) {
        return group.stream()
                .filter(timing -> timing.benchmark().equals(benchmark))
                .findFirst();
    }

    private static String method(Timing timing) {
        return timing.benchmark().substring(timing.benchmark().indexOf('.') + 1);
    }
}
