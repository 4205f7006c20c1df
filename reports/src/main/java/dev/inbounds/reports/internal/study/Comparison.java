package dev.inbounds.reports.internal.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.inbounds.io.internal.results.BadResultsException;
import dev.inbounds.io.internal.results.Results;
import dev.inbounds.reports.internal.stats.Holm;
import dev.inbounds.reports.internal.stats.Tails;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What changed between two campaigns. All the tests for a regression are one family under Holm's correction, so the
 * chance of any false alarm is at most {@link Tails#LEVEL}, however many problems and solvers there are.
 *
 * @param blind how many of the tests have too few runs to pass, whatever those runs show
 * @param notes what was left out, or may bias the result
 */
public record Comparison(
        List<Change> regressions, List<Change> improvements, int tests, int blind, List<String> notes) {
    /** A campaign, and what to call it in messages. */
    public record Side(String name, Results results) {}

    /** A shift that is significant and past the threshold, with its corrected p-value. */
    public record Change(Shift shift, double p) {}

    /** The threshold is the relative change that is too small to matter, such as 0.1. */
    public static Comparison of(Side old, Side now, double threshold) {
        Matching matching = Matching.of(old, now);
        List<Shift> shifts = new ArrayList<>();
        matching.pairs().stream()
                .collect(groupingBy(pair -> OldAndNew.solver(pair.key()), LinkedHashMap::new, toList()))
                .forEach((solver, pairs) -> {
                    // Few seeds prove nothing on any one problem, but a solver that is worse on most gives itself away.
                    if (pairs.size() > 1) {
                        Shift.of(solver, "all problems", pairs).forEach(shifts::add);
                    }
                    pairs.forEach(pair -> Shift.of(solver, OldAndNew.place(pair.key()), List.of(pair))
                            .forEach(shifts::add));
                });
        if (shifts.isEmpty()) {
            throw new BadResultsException("The runs that " + old.name() + " and " + now.name()
                    + " share have no gaps to compare. Benchmark problems that have an exact mean.");
        }
        long blind = shifts.stream()
                .filter(shift -> shift.leastP() * shifts.size() > Tails.LEVEL * (1 + 1e-9))
                .count();
        return new Comparison(
                changes(shifts, Tails::larger, shift -> shift.ratio() > 1 + threshold),
                changes(shifts, Tails::smaller, shift -> shift.ratio() < 1 / (1 + threshold)),
                shifts.size(),
                (int) blind,
                matching.notes());
    }

    /** The seeds with which every test could pass. */
    public int seedsNeeded() {
        return Holm.runsNeeded(tests);
    }

    private static List<Change> changes(List<Shift> shifts, ToDoubleFunction<Tails> side, Predicate<Shift> large) {
        double[] p =
                Holm.adjust(shifts.stream().map(Shift::tails).mapToDouble(side).toArray());
        return IntStream.range(0, p.length)
                .filter(i -> p[i] <= Tails.LEVEL && large.test(shifts.get(i)))
                .mapToObj(i -> new Change(shifts.get(i), p[i]))
                .toList();
    }
}
