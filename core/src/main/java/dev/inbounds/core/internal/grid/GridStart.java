package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the start of a problem with discrete variables from its constraints alone, or says why there is none. */
final class GridStart {
    /** The work of one stage of a search: some tenths of a second. */
    private static final long EFFORT = 40_000_000;

    private static final int MOST_NAMED = 12;

    private final Problem problem;
    private final GridSet set;
    private final double[] wish;
    private final WorkLimit work = new WorkLimit();

    /** Near a user's point that is on the grid, and within the bounds. */
    GridStart(Problem problem, GridSet set, double[] wish) {
        this.problem = problem;
        this.set = set;
        this.wish = wish;
    }

    /**
     * A feasible point in the set's coordinates. It keeps the given starts if it can, and otherwise so many that no other can
     * be kept as well.
     *
     * @throws BadInputException if none is found
     */
    double[] find() {
        double[] x = set.contains(set.toUnit(wish)) ? set.toUnit(wish) : search();
        refuseNonlinearEquality(set.toUser(x));
        return x;
    }

    private double[] search() {
        Set<Integer> given = IntStream.range(0, wish.length)
                .filter(j -> problem.variables().get(j).start().orElse(Double.NaN) == wish[j])
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        Optional<double[]> completed = given.isEmpty() ? Optional.empty() : admitted(holding(given, EFFORT / 2));
        if (completed.isPresent()) {
            return completed.get();
        }
        Finding finding = holding(Set.of(), EFFORT);
        double[] x = admitted(finding).orElseThrow(() -> finding.provesNoPoint() ? conflict() : gaveUp());
        return keepMore(x, given);
    }

    private double[] keepMore(double[] found, Set<Integer> given) {
        double[] x = found;
        long share = 2 * EFFORT / Math.max(16, given.size());
        for (int next : given) {
            double[] point = set.toUser(x);
            if (point[next] != wish[next]) {
                Set<Integer> held = given.stream()
                        .filter(j -> j == next || point[j] == wish[j])
                        .collect(Collectors.toSet());
                x = admitted(work.within(share, () -> holding(held, share / 2), Finding.UNDECIDED))
                        .orElse(x);
            }
        }
        return x;
    }

    private Finding holding(Set<Integer> held, long effort) {
        return new PointSearch(problem, problem.constraints(), wish, held, work).find(effort);
    }

    /** The set itself has the last word, since the change of coordinates may round a continuous value. */
    private Optional<double[]> admitted(Finding finding) {
        return finding.point().flatMap(point -> new Repair(set, List.of()).complete(set.toUnit(point)));
    }

    /** A deletion filter (Chinneck and Dravnieks 1991), by blocks that halve. What is left is always shown to conflict. */
    private BadInputException conflict() {
        List<Constraint> left = new ArrayList<>(problem.constraints());
        work.within(4 * EFFORT, () -> deleteNeedless(left), left);
        String named = left.stream()
                .limit(MOST_NAMED)
                .map(q -> "constraint '" + q.name() + "'")
                .collect(Collectors.joining(", "));
        return new BadInputException("No point is feasible. With the values that the variables may take, "
                + (left.size() == 1 ? "this cannot hold: " : "these cannot all hold: ") + named
                + (left.size() > MOST_NAMED ? " and " + (left.size() - MOST_NAMED) + " more" : "")
                + ". Relax or correct " + (left.size() == 1 ? "it" : "one") + ", or allow more values.");
    }

    private List<Constraint> deleteNeedless(List<Constraint> left) {
        for (int block = Integer.highestOneBit(left.size()); block > 0; block /= 2) {
            for (int end = left.size(); end > 0; end -= block) {
                List<Constraint> rest = new ArrayList<>(left);
                rest.subList(Math.max(0, end - block), end).clear();
                if (!rest.isEmpty()
                        && new PointSearch(problem, rest, wish, Set.of(), work)
                                .decide(EFFORT / 2)
                                .provesNoPoint()) {
                    left.retainAll(rest);
                }
            }
        }
        return left;
    }

    private BadInputException gaveUp() {
        refuseNonlinearEquality(wish);
        return new BadInputException("No feasible point was found. The search gave up, so there may still be one."
                + " Give a feasible start, or relax a constraint.");
    }

    private void refuseNonlinearEquality(double[] point) {
        List<Values> values = problem.values();
        Columns columns = new Columns(values);
        double[] lower = columns.positions(
                j -> columns.isWhole(j) ? point[j] : values.get(j).lower());
        double[] upper = columns.positions(
                j -> columns.isWhole(j) ? point[j] : values.get(j).upper());
        for (Constraint q : problem.constraints()) {
            if (q.isEquality()
                    && Double.isFinite(q.value(point))
                    && columns.fit(q, lower, upper).isEmpty()) {
                throw new BadInputException("The equality '" + q.name() + "' is not linear in its continuous"
                        + " variables. Solve it for one of them, and substitute that.");
            }
        }
    }
}
