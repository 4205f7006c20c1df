package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.Elimination;
import dev.inbounds.core.internal.lp.GeneralSimplex;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the linear constraints that repeat equalities to within rounding: a = Σ λₖ aₖ + r, with each entry of r no more
 * than the rounding of the numbers it came from. Solving such a row would cut the set by its rounding errors alone.
 */
final class DependentRows {
    /** Rows that agree to this share are one row however they were typed, since elimination cannot tell them apart. */
    private static final double INDISTINCT = 1e-9;

    /** The rounding of other rows explains at most this share of a number, however large their multiples. */
    private static final double MOST_INHERITED = 0.01;

    /** A few units in the last place of a double. */
    private static final double ARITHMETIC = 2e-15;

    /** The rows that a row repeats, and |r|: its terms at a point bound the row's residual there. */
    record Merge(List<Row> into, Affine residual, boolean exact) {}

    final Map<Row, Merge> merged = new LinkedHashMap<>();

    /** Inequalities that became equalities, because their opposites were merged into them. */
    private final Set<Row> closed = new HashSet<>();

    private final Bounds bounds;
    private final int n;
    private final List<Row> kept = new ArrayList<>();
    private final List<DecimalRow> keptRows = new ArrayList<>();
    private final List<Echelon> echelon = new ArrayList<>();

    /** What elimination leaves of a row: the row less these multiples of the kept ones. */
    private static final class Echelon {
        final double[] rest;
        final double[] multiples;
        final int pivot;

        Echelon(double[] rest, double[] multiples, int pivot) {
            this.rest = rest;
            this.multiples = multiples;
            this.pivot = pivot;
        }
    }

    DependentRows(List<Row> rows, Bounds bounds) {
        this.bounds = bounds;
        n = bounds.size();
        Map<Row, DecimalRow> equalities = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.kind == Binding.Kind.EQUALITY)
                .forEach(row -> equalities.put(row, new DecimalRow(row.linear.orElseThrow(), bounds)));
        // The most precise come first, so that it is the rounded copy that gives way.
        equalities.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().coarseness))
                .forEach(entry -> mergeOrKeep(entry.getKey(), entry.getValue()));
        List<Row> inequalities = rows.stream()
                .filter(row -> row.kind == Binding.Kind.CONSTRAINT && row.linear.isPresent())
                .toList();
        Affine[] linear =
                inequalities.stream().map(row -> row.linear.orElseThrow()).toArray(Affine[]::new);
        for (int i = 0; i < linear.length; i++) {
            closeIfOpposed(i, inequalities, linear);
        }
        for (Row row : kept.isEmpty() ? List.<Row>of() : inequalities) {
            if (!closed.contains(row)) {
                DecimalRow typed = new DecimalRow(row.linear.orElseThrow(), bounds);
                match(typed, reduce(typed), false)
                        .filter(merge -> !merge.exact)
                        .ifPresent(merge -> merged.put(row, merge));
            }
        }
    }

    private void mergeOrKeep(Row row, DecimalRow typed) {
        Echelon reduced = reduce(typed);
        Optional<Merge> merge = match(typed, reduced, row.kind == Binding.Kind.EQUALITY);
        if (merge.isPresent()) {
            merged.put(row, merge.get());
        } else if (reduced.rest[reduced.pivot] != 0) {
            double[] multiples = Arrays.copyOf(reduced.multiples, kept.size() + 1);
            multiples[kept.size()] = -1;
            echelon.add(new Echelon(reduced.rest, multiples, reduced.pivot));
            kept.add(row);
            keptRows.add(typed);
        }
    }

    /** Two inequalities that face each other at an angle of rounding error are one equality. A parallel pair is a band. */
    private void closeIfOpposed(int index, List<Row> inequalities, Affine[] linear) {
        Row row = inequalities.get(index);
        Affine one = linear[index];
        int pivot = pivot(one.slope);
        for (int i = index + 1; i < linear.length; i++) {
            Affine other = linear[i];
            double factor = -other.slope[pivot] / one.slope[pivot];
            if (factor > 0
                    && cancels(factor * one.offset, other.offset, INDISTINCT)
                    && cancel(factor, one.slope, other.slope, INDISTINCT)
                    && !cancel(factor, one.slope, other.slope, Elimination.ROUNDING / 10)
                    && !closed.contains(inequalities.get(i))
                    && closed.add(row)) {
                mergeOrKeep(row, new DecimalRow(one, bounds));
            }
        }
    }

    private boolean cancel(double factor, double[] one, double[] other, double share) {
        return IntStream.range(0, n).allMatch(j -> cancels(factor * one[j], other[j], share));
    }

    private static boolean cancels(double one, double other, double share) {
        return Math.abs(one + other) <= share * Math.abs(other);
    }

    private int pivot(double[] typed) {
        int pivot = 0;
        for (int j = 1; j < n; j++) {
            pivot = Math.abs(typed[j]) * bounds.width(j) > Math.abs(typed[pivot]) * bounds.width(pivot) ? j : pivot;
        }
        return pivot;
    }

    private Echelon reduce(DecimalRow typed) {
        double[] rest = typed.numbers.clone();
        double[] multiples = new double[kept.size()];
        for (Echelon earlier : echelon) {
            double factor = rest[earlier.pivot] / earlier.rest[earlier.pivot];
            Matrices.addRow(rest, -factor, earlier.rest, 0, n + 1);
            Matrices.addRow(multiples, -factor, earlier.multiples, 0, earlier.multiples.length);
            rest[earlier.pivot] = 0;
        }
        return new Echelon(rest, multiples, pivot(rest));
    }

    /** Elimination gives λ roughly, and a linear program then looks for a correction that brings all of r within range. */
    private Optional<Merge> match(DecimalRow typed, Echelon reduced, boolean asTyped) {
        int m = kept.size();
        int largest = pivot(typed.numbers);
        if (m == 0 || typed.numbers[largest] == 0) {
            return Optional.empty();
        }
        double effect = Math.abs(typed.numbers[largest]) * bounds.width(largest);
        if (Math.abs(reduced.rest[reduced.pivot]) * bounds.width(reduced.pivot) > effect / 2) {
            return Optional.empty();
        }
        double[] scales = keptRows.stream()
                .mapToDouble(other -> 1 / Vectors.norm(other.numbers))
                .toArray();
        GeneralSimplex program = GeneralSimplex.free(scales);
        double[] terms = new double[n + 1];
        for (int j = 0; j <= n; j++) {
            double own = Math.abs(typed.numbers[j]);
            double inherited = 0;
            terms[j] = own;
            for (int k = 0; k < m; k++) {
                double term = Math.abs(reduced.multiples[k] * keptRows.get(k).numbers[j]);
                terms[j] += term;
                inherited +=
                        INDISTINCT * term + (asTyped ? Math.abs(reduced.multiples[k]) * keptRows.get(k).errors[j] : 0);
            }
            double unit = j < n ? effect / Math.max(bounds.width(j), Double.MIN_NORMAL) : effect;
            double allowed = (asTyped ? typed.errors[j] : 0)
                    + INDISTINCT * Math.max(own, Math.min(unit, Math.abs(typed.numbers[largest])))
                    + Math.min(inherited, MOST_INHERITED * (own > 0 ? own : unit));
            // A constant that was recovered far from zero carries the rounding of every term there.
            allowed += j < n ? 0 : ARITHMETIC * new Affine(Arrays.copyOf(terms, n), 0).terms(bounds.anchor());
            program.add(column(j), reduced.rest[j] - allowed, reduced.rest[j] + allowed, 0);
        }
        return program.makeFeasible().isEmpty()
                ? Optional.of(merge(reduced, program.point(), terms, effect))
                : Optional.empty();
    }

    private Merge merge(Echelon reduced, double[] correction, double[] terms, double effect) {
        double[] residual = new double[n + 1];
        boolean exact = true;
        for (int j = 0; j <= n; j++) {
            double left = Math.abs(reduced.rest[j] - Vectors.dot(column(j), correction));
            exact &= left <= Elimination.ROUNDING / 10 * terms[j];
            residual[j] = left + ARITHMETIC * terms[j];
        }
        List<Row> into = IntStream.range(0, kept.size())
                .filter(k -> {
                    double[] other = keptRows.get(k).numbers;
                    int j = pivot(other);
                    return Math.abs((reduced.multiples[k] + correction[k]) * other[j]) * bounds.width(j)
                            > MOST_INHERITED * effect / kept.size();
                })
                .mapToObj(kept::get)
                .toList();
        return new Merge(into, new Affine(Arrays.copyOf(residual, n), residual[n]), exact);
    }

    private double[] column(int j) {
        return keptRows.stream().mapToDouble(typed -> typed.numbers[j]).toArray();
    }

    /** Whether the row was written as an equality, or became one here. */
    boolean isEquality(Row row) {
        return row.kind == Binding.Kind.EQUALITY || closed.contains(row);
    }

    /** The most that merging adds to this row's residual, where the variables are no larger than these. */
    double discrepancy(Row row, double[] sizes) {
        Merge merge = merged.get(row);
        return merge == null ? 0 : merge.residual.terms(sizes);
    }
}
