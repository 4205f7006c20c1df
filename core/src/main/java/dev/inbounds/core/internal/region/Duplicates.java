package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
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
final class Duplicates {
    /** Rows that agree to this share are one row however they were typed, since elimination cannot tell them apart. */
    private static final double INDISTINCT = 1e-9;

    /** The rounding of other rows explains at most this share of a number, however large their multiples. */
    private static final double MOST_INHERITED = 0.01;

    /** A few units in the last place of a double. */
    private static final double ARITHMETIC = 2e-15;

    /** The limits that a row repeats, and |r|: its terms at a point bound the row's miss there. */
    record Merge(List<Limit> into, Affine residual, boolean exact) {}

    final Map<Limit, Merge> merged = new LinkedHashMap<>();

    /** Inequalities that became equalities, because their opposites were merged into them. */
    private final Set<Limit> closed = new HashSet<>();

    private final Bounds bounds;
    private final int n;
    private final List<Limit> kept = new ArrayList<>();
    private final List<TypedRow> keptRows = new ArrayList<>();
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

    Duplicates(List<Limit> limits, Bounds bounds) {
        this.bounds = bounds;
        n = bounds.size();
        Map<Limit, TypedRow> equalities = new LinkedHashMap<>();
        limits.stream()
                .filter(limit -> limit.kind == Binding.Kind.EQUALITY)
                .forEach(limit -> equalities.put(limit, new TypedRow(limit.linear.orElseThrow(), bounds)));
        // The most precise come first, so that it is the rounded copy that gives way.
        equalities.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().coarseness))
                .forEach(entry -> mergeOrKeep(entry.getKey(), entry.getValue()));
        List<Limit> inequalities = limits.stream()
                .filter(limit -> limit.kind == Binding.Kind.CONSTRAINT && limit.linear.isPresent())
                .toList();
        Affine[] planes =
                inequalities.stream().map(limit -> limit.linear.orElseThrow()).toArray(Affine[]::new);
        for (int i = 0; i < planes.length; i++) {
            closeIfOpposed(i, inequalities, planes);
        }
        for (Limit limit : kept.isEmpty() ? List.<Limit>of() : inequalities) {
            if (!closed.contains(limit)) {
                TypedRow row = new TypedRow(limit.linear.orElseThrow(), bounds);
                match(row, reduce(row), false)
                        .filter(merge -> !merge.exact)
                        .ifPresent(merge -> merged.put(limit, merge));
            }
        }
    }

    private void mergeOrKeep(Limit limit, TypedRow row) {
        Echelon reduced = reduce(row);
        Optional<Merge> merge = match(row, reduced, limit.kind == Binding.Kind.EQUALITY);
        if (merge.isPresent()) {
            merged.put(limit, merge.get());
        } else if (reduced.rest[reduced.pivot] != 0) {
            double[] multiples = Arrays.copyOf(reduced.multiples, kept.size() + 1);
            multiples[kept.size()] = -1;
            echelon.add(new Echelon(reduced.rest, multiples, reduced.pivot));
            kept.add(limit);
            keptRows.add(row);
        }
    }

    /** Two inequalities that face each other at an angle of rounding error are one equality. A parallel pair is a band. */
    private void closeIfOpposed(int index, List<Limit> inequalities, Affine[] planes) {
        Limit limit = inequalities.get(index);
        Affine one = planes[index];
        int pivot = pivot(one.slope);
        for (int i = index + 1; i < planes.length; i++) {
            Affine other = planes[i];
            double factor = -other.slope[pivot] / one.slope[pivot];
            if (factor > 0
                    && cancels(factor * one.offset, other.offset, INDISTINCT)
                    && cancel(factor, one.slope, other.slope, INDISTINCT)
                    && !cancel(factor, one.slope, other.slope, Affine.ROUNDING / 10)
                    && !closed.contains(inequalities.get(i))
                    && closed.add(limit)) {
                mergeOrKeep(limit, new TypedRow(one, bounds));
            }
        }
    }

    private boolean cancel(double factor, double[] one, double[] other, double share) {
        return IntStream.range(0, n).allMatch(j -> cancels(factor * one[j], other[j], share));
    }

    private static boolean cancels(double one, double other, double share) {
        return Math.abs(one + other) <= share * Math.abs(other);
    }

    private int pivot(double[] row) {
        int pivot = 0;
        for (int j = 1; j < n; j++) {
            pivot = Math.abs(row[j]) * bounds.width(j) > Math.abs(row[pivot]) * bounds.width(pivot) ? j : pivot;
        }
        return pivot;
    }

    private Echelon reduce(TypedRow row) {
        double[] rest = row.numbers.clone();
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
    private Optional<Merge> match(TypedRow row, Echelon reduced, boolean asTyped) {
        int m = kept.size();
        int largest = pivot(row.numbers);
        if (m == 0 || row.numbers[largest] == 0) {
            return Optional.empty();
        }
        double effect = Math.abs(row.numbers[largest]) * bounds.width(largest);
        if (Math.abs(reduced.rest[reduced.pivot]) * bounds.width(reduced.pivot) > effect / 2) {
            return Optional.empty();
        }
        Bounds any = new Bounds(Frame.filled(m, Double.NEGATIVE_INFINITY), Frame.filled(m, Double.POSITIVE_INFINITY));
        double[] scales = keptRows.stream()
                .mapToDouble(other -> 1 / Vectors.norm(other.numbers))
                .toArray();
        Simplex program = new Simplex(any, scales, new double[m]);
        double[] terms = new double[n + 1];
        for (int j = 0; j <= n; j++) {
            double own = Math.abs(row.numbers[j]);
            double inherited = 0;
            terms[j] = own;
            for (int k = 0; k < m; k++) {
                double term = Math.abs(reduced.multiples[k] * keptRows.get(k).numbers[j]);
                terms[j] += term;
                inherited +=
                        INDISTINCT * term + (asTyped ? Math.abs(reduced.multiples[k]) * keptRows.get(k).errors[j] : 0);
            }
            double unit = j < n ? effect / Math.max(bounds.width(j), Double.MIN_NORMAL) : effect;
            double allowed = (asTyped ? row.errors[j] : 0)
                    + INDISTINCT * Math.max(own, Math.min(unit, Math.abs(row.numbers[largest])))
                    + Math.min(inherited, MOST_INHERITED * (own > 0 ? own : unit));
            // A constant that was recovered far from zero carries the rounding of every term there.
            allowed += j < n ? 0 : ARITHMETIC * new Affine(Arrays.copyOf(terms, n), 0).terms(bounds.anchor());
            program.add(column(j), reduced.rest[j] - allowed, reduced.rest[j] + allowed, 0);
        }
        return program.repair().isEmpty()
                ? Optional.of(merge(reduced, program.point(), terms, effect))
                : Optional.empty();
    }

    private Merge merge(Echelon reduced, double[] correction, double[] terms, double effect) {
        double[] residual = new double[n + 1];
        boolean exact = true;
        for (int j = 0; j <= n; j++) {
            double left = Math.abs(reduced.rest[j] - Vectors.dot(column(j), correction));
            exact &= left <= Affine.ROUNDING / 10 * terms[j];
            residual[j] = left + ARITHMETIC * terms[j];
        }
        List<Limit> into = IntStream.range(0, kept.size())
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
        return keptRows.stream().mapToDouble(row -> row.numbers[j]).toArray();
    }

    /** Whether the limit was written as an equality, or became one here. */
    boolean isEquality(Limit limit) {
        return limit.kind == Binding.Kind.EQUALITY || closed.contains(limit);
    }

    /** The most that merging adds to this limit's miss, where the variables are no larger than these. */
    double discrepancy(Limit limit, double[] sizes) {
        Merge merge = merged.get(limit);
        return merge == null ? 0 : merge.residual.terms(sizes);
    }
}
