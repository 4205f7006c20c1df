package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.GeneralSimplex;
import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds a feasible point, or shows that there is none, by depth-first branch and bound on the linear relaxation. A constraint
 * joins the relaxation at the first node on whose box it is linear, as a product is once one factor is fixed.
 */
final class BranchAndBound {
    private static final double WHOLE = 1e-6;
    /** Under many dense directions the simplex method has lost feasible points, so such a node proves nothing. */
    private static final int MOST_TRUSTED_DIRECTIONS = 4;

    private static final double WIDER = 1e-7;
    private static final double INSET = 0.2;
    /** A direction's range is widened by this, so that the rounding of its large coefficients cuts off no point. */
    private static final double MARGIN = 1e-3;
    /** The reduction's cost grows as the fourth power of its columns. */
    private static final int MOST_LATTICE_COLUMNS = 60;

    private final Problem problem;
    private final GridSet set;
    private final Columns columns;
    private final WorkLimit work;
    private final double[] wish;
    private final Deque<Node> open = new ArrayDeque<>();
    private boolean isEveryLeafRefuted = true;

    /** The row lower ≤ slope·y + offset ≤ upper, whose ends were computed from terms of this size. */
    private static final class Row {
        final double[] slope;
        final double lower;
        final double upper;
        final double offset;
        final double terms;

        Row(double[] slope, double lower, double upper, double offset, double terms) {
            this.slope = slope;
            this.lower = lower;
            this.upper = upper;
            this.offset = offset;
            this.terms = terms;
        }
    }

    /** A box of positions, the rows that hold on it, and the constraints that are not among them yet. */
    private static final class Node {
        final double[] lower;
        final double[] upper;
        final List<Row> rows;
        final List<Integer> nonlinear;
        final Map<Integer, Row> branches;

        Node(double[] lower, double[] upper, List<Row> rows, List<Integer> nonlinear, Map<Integer, Row> branches) {
            this.lower = lower.clone();
            this.upper = upper.clone();
            this.rows = new ArrayList<>(rows);
            this.nonlinear = new ArrayList<>(nonlinear);
            this.branches = new TreeMap<>(branches);
        }
    }

    /** A search of this problem's set, which tries the side nearer to a user's point first. */
    BranchAndBound(Problem problem, GridSet set, double[] point, WorkLimit work) {
        this.problem = problem;
        this.set = set;
        this.work = work;
        columns = new Columns(problem.values());
        wish = columns.positions(j -> point[j]);
    }

    /** Runs the search, once. Branching on the {@link Lattice} suits awkward equalities, but strays further. */
    Finding search(boolean onLattice) {
        Node root = new Node(
                columns.positions(j -> problem.values().get(j).lower()),
                columns.positions(j -> problem.values().get(j).upper()),
                List.of(),
                IntStream.range(0, problem.constraints().size()).boxed().toList(),
                Map.of());
        for (int j = 0; j < wish.length; j++) {
            if (columns.width(j) > 1) {
                double[] ones = new double[columns.count()];
                Arrays.fill(ones, columns.first(j), columns.first(j + 1), 1);
                root.rows.add(new Row(ones, 1, 1, 0, 1));
            }
        }
        if (!linearise(root)) {
            return Finding.NO_POINT;
        }
        List<Columns.Plane> directions = onLattice ? directions(root) : List.of();
        open.push(root);
        while (!open.isEmpty()) {
            Cancellation.check();
            Node node = open.pop();
            Optional<double[]> found = (linearise(node)
                            ? relax(node, !directions.isEmpty())
                            : Optional.<double[]>empty())
                    .filter(y -> !branchOnDirection(node, y, directions) && !branchOnFraction(node, y))
                    .flatMap(y -> completeOrBranch(node, y));
            if (found.isPresent()) {
                return Finding.of(set.toUser(found.get()));
            }
        }
        return isEveryLeafRefuted ? Finding.NO_POINT : Finding.UNDECIDED;
    }

    /** Adds the constraints that have become linear. Returns false if one is broken whatever the rest may be. */
    private boolean linearise(Node node) {
        for (Integer i : List.copyOf(node.nonlinear)) {
            Constraint q = problem.constraints().get(i);
            // One that no probe has changed may yet be met at a few points, so it proves nothing.
            if (variablesOf(i).findAny().isEmpty()) {
                continue;
            }
            if (variablesOf(i).allMatch(j -> node.lower[j] == node.upper[j])
                    && !set.meets(i, columns.toUser(node.lower))
                    && !set.meets(i, columns.toUser(node.upper))) {
                return false;
            }
            work.spend(20L * columns.count());
            columns.fit(q, node.lower, node.upper).ifPresent(plane -> {
                double least = q.isEquality() ? -plane.offset : Double.NEGATIVE_INFINITY;
                double terms =
                        10 * Math.max(Math.abs(plane.offset), set.dependence().size(i));
                node.rows.add(new Row(plane.slope, least, -plane.offset, 0, terms));
                node.nonlinear.remove(i);
            });
        }
        return true;
    }

    private IntStream variablesOf(int constraint) {
        return IntStream.range(0, wish.length).filter(j -> set.dependence().exists(constraint, j));
    }

    private List<Columns.Plane> directions(Node root) {
        double[] widths = new double[columns.count()];
        for (int j = 0; j < wish.length; j++) {
            if (columns.isWhole(j)) {
                Arrays.fill(widths, columns.first(j), columns.first(j + 1), columns.width(j) > 1 ? 1 : root.upper[j]);
            }
        }
        List<Row> rows = root.rows.stream()
                .filter(row ->
                        row.lower == row.upper && Arrays.stream(row.slope).anyMatch(a -> a != 0))
                .filter(row -> IntStream.range(0, widths.length).allMatch(c -> row.slope[c] == 0 || widths[c] > 0))
                .toList();
        List<double[]> equalities = rows.stream().map(row -> row.slope).toList();
        int[] used = IntStream.range(0, widths.length)
                .filter(c -> equalities.stream().anyMatch(slope -> slope[c] != 0))
                .toArray();
        if (used.length > MOST_LATTICE_COLUMNS) {
            return List.of();
        }
        UnaryOperator<double[]> select =
                whole -> Arrays.stream(used).mapToDouble(c -> whole[c]).toArray();
        List<double[]> directions = new ArrayList<>();
        for (double[] form : Lattice.directions(equalities.stream().map(select).toList(), select.apply(widths), work)) {
            double[] whole = new double[widths.length];
            IntStream.range(0, used.length).forEach(k -> whole[used[k]] = form[k]);
            directions.add(whole);
        }
        return Lattice.alongEqualities(
                directions,
                rows.stream()
                        .map(row -> new Columns.Plane(row.slope, -row.upper))
                        .toList());
    }

    /**
     * A point of the node's relaxation. Rounding can hide a lone point at a corner, so only a slightly wider box shows that there
     * is none. On the lattice a point well inside is better, since each branch moves every variable.
     */
    private Optional<double[]> relax(Node node, boolean prefersInside) {
        Optional<double[]> point = solve(node, 0);
        if (point.isEmpty()) {
            isEveryLeafRefuted &= node.branches.size() <= MOST_TRUSTED_DIRECTIONS;
            return solve(node, -WIDER);
        }
        return prefersInside
                ? solve(node, INSET).or(() -> solve(node, INSET / 4)).or(() -> point)
                : point;
    }

    /** With whole columns kept this share of their range from their bounds. It starts at the wish, and moves few from it. */
    private Optional<double[]> solve(Node node, double inset) {
        double[] lower = new double[columns.count()];
        double[] upper = new double[lower.length];
        for (int j = 0; j < wish.length; j++) {
            int first = columns.first(j);
            if (columns.width(j) > 1) {
                Arrays.fill(upper, first + (int) node.lower[j], first + (int) node.upper[j] + 1, 1);
            } else {
                lower[first] = node.lower[j];
                upper[first] = node.upper[j];
            }
        }
        double[] widths = Vectors.minus(upper, lower);
        double[] start = columns.toColumns(clip(node, j -> wish[j]));
        for (int j = 0; j < wish.length; j++) {
            for (int c = columns.first(j); c < columns.first(j + 1) && columns.isWhole(j); c++) {
                lower[c] += inset * widths[c];
                upper[c] -= inset * widths[c];
                start[c] = Math.max(lower[c], Math.min(upper[c], start[c]));
            }
        }
        GeneralSimplex simplex = new GeneralSimplex(lower, upper, widths, start);
        node.rows.forEach(row -> simplex.add(row.slope, row.lower, row.upper, row.terms));
        node.branches
                .values()
                .forEach(row -> simplex.add(
                        row.slope, row.lower - row.offset - MARGIN, row.upper - row.offset + MARGIN, row.terms));
        boolean isFeasible = simplex.makeFeasible().isEmpty();
        work.spend(1000 + 2 * simplex.work());
        return isFeasible ? Optional.of(simplex.point()) : Optional.empty();
    }

    private double[] clip(Node node, IntToDoubleFunction position) {
        return IntStream.range(0, wish.length)
                .mapToDouble(j -> Math.max(node.lower[j], Math.min(node.upper[j], position.applyAsDouble(j))))
                .toArray();
    }

    /** Fixes the first direction that is not whole at its nearest value, and leaves the two sides for later. */
    private boolean branchOnDirection(Node node, double[] y, List<Columns.Plane> directions) {
        if (directions.stream().allMatch(form -> isWhole(form.value(y)))) {
            return false;
        }
        for (int k = 0; k < directions.size(); k++) {
            Columns.Plane form = directions.get(k);
            Row range = node.branches.getOrDefault(
                    k, new Row(form.slope, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0));
            if (range.lower < range.upper) {
                double at = Math.max(range.lower, Math.min(range.upper, Math.rint(form.value(y))));
                for (double[] part : new double[][] {{range.lower, at - 1}, {at + 1, range.upper}, {at, at}}) {
                    if (part[0] <= part[1]) {
                        push(node)
                                .branches
                                .put(k, new Row(form.slope, part[0], part[1], form.offset, Math.abs(form.offset)));
                    }
                }
                return true;
            }
        }
        return false;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= WHOLE;
    }

    /** Splits the variable with the fewest levels among those that are between two. */
    private boolean branchOnFraction(Node node, double[] y) {
        Optional<Integer> chosen = narrowest(
                node,
                IntStream.range(0, wish.length)
                        .filter(j -> !Arrays.stream(y, columns.first(j), columns.first(j + 1))
                                .allMatch(BranchAndBound::isWhole)));
        chosen.ifPresent(j -> {
            double position = columns.positionAt(j, y);
            double below = Math.max(node.lower[j], Math.min(node.upper[j] - 1, Math.floor(position)));
            boolean isBelowFirst = position - below < 0.5;
            push(node, j, isBelowFirst ? below + 1 : node.lower[j], isBelowFirst ? node.upper[j] : below);
            push(node, j, isBelowFirst ? node.lower[j] : below + 1, isBelowFirst ? below : node.upper[j]);
        });
        return chosen.isPresent();
    }

    private Optional<Integer> narrowest(Node node, IntStream variables) {
        return variables
                .filter(j -> columns.isWhole(j) && node.lower[j] < node.upper[j])
                .boxed()
                .min(Comparator.comparingDouble(j -> node.upper[j] - node.lower[j]));
    }

    /** The constraints themselves judge a whole point. If they refuse it, a variable of those that it breaks is split. */
    private Optional<double[]> completeOrBranch(Node node, double[] y) {
        double[] at = clip(node, j -> columns.isWhole(j) ? Math.rint(columns.positionAt(j, y)) : y[columns.first(j)]);
        double[] point = columns.toUser(at);
        Optional<double[]> found = new Repair(set, List.of()).complete(set.toUnit(point));
        if (found.isEmpty()) {
            int count = problem.constraints().size();
            narrowest(
                            node,
                            IntStream.range(0, count)
                                    .filter(i -> !set.meets(i, point))
                                    .flatMap(this::variablesOf))
                    .or(() -> narrowest(node, IntStream.range(0, count).flatMap(this::variablesOf)))
                    .ifPresentOrElse(
                            j -> {
                                push(node, j, node.lower[j], at[j] - 1);
                                push(node, j, at[j] + 1, node.upper[j]);
                                push(node, j, at[j], at[j]);
                            },
                            () -> isEveryLeafRefuted = false);
        }
        return found;
    }

    private void push(Node parent, int variable, double lower, double upper) {
        if (lower <= upper) {
            Node child = push(parent);
            child.lower[variable] = lower;
            child.upper[variable] = upper;
        }
    }

    private Node push(Node parent) {
        Node child = new Node(parent.lower, parent.upper, parent.rows, parent.nonlinear, parent.branches);
        open.push(child);
        return child;
    }
}
