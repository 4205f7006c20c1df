package dev.inbounds.reports.internal.sections.speed;

import dev.inbounds.io.internal.results.Timing;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Bars;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
        List<String> sentences = new ArrayList<>();
        Map<String, List<String>> costs = new LinkedHashMap<>();
        List<String> times = new ArrayList<>();
        byProblem().forEach((problem, group) -> {
            find(group, Timings.SEARCH)
                    .ifPresent(search -> times.add(
                            (Words.duration(search.nanos()) + " " + Cells.error(search)).strip() + " on " + problem));
            Interval ratio = ratio(group, Timings.OBSERVE_ONLY);
            if (ratio.hasEnds()) {
                costs.computeIfAbsent(meaning(ratio), unused -> new ArrayList<>())
                        .add(Words.decimals(ratio.value()) + " times on " + problem + " ("
                                + Cells.ends(ratio, Words::decimals) + ")");
            }
        });
        if (times.isEmpty()) {
            return List.of();
        }
        sentences.add("An observation in the line search takes " + Words.list(times) + ".");
        costs.forEach((meaning, ratios) -> sentences.add(meaning + ": " + Words.list(ratios) + "."));
        if (costs.isEmpty()) {
            sentences.add("The search's own share is unknown: that needs two forks or more, with it and without.");
        }
        return List.of(String.join(" ", sentences));
    }

    private static String meaning(Interval ratio) {
        if (ratio.low() > 1) {
            return "That is more than the same observations take with no search";
        }
        // The search does all that observeOnly does, so a ratio under 1 is no saving.
        return ratio.high() < 1
                ? "The search's own cost is hidden by differences in how the JVM compiled it and its observations alone"
                : "That is within error of the same observations with no search";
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
                    search.map(Throughput::perSecond).orElse(Cell.of(Words.NONE)),
                    Cells.interval(ratio(group, Timings.OBSERVE_ONLY), Words::decimals),
                    Cells.interval(ratio(group, Timings.BARE), Words::decimals),
                    Cell.of(bytes(group, Timings.SEARCH))));
        });
        Grid table = new Grid(
                Grid.headings(
                        "Problem",
                        "Million observations per second",
                        "search ÷ observeOnly",
                        "search ÷ bare",
                        "Allocated per observation"),
                rows,
                "A ratio's 95% interval carries the errors of both sides. With one fork there is no ratio.",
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
        return find(group, Timings.SEARCH)
                .flatMap(search -> find(group, baseline).map(other -> Timings.ratio(search, other)))
                .orElse(Interval.UNKNOWN);
    }

    private static Cell perSecond(Timing timing) {
        return Cells.interval(
                new Interval(1e3 / timing.nanos(), 1e3 / timing.high(), 1e3 / timing.low()),
                rate -> Words.number(rate, 3));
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
