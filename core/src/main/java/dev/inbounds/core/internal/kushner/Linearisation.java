package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Kinks;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The bounds and constraints about one point, as rows of a direction LP.
 *
 * <p>Departure: (A2) asks for smooth constraints, which the paper's own fuel limit is not, and one subgradient jams at a
 * kink. So after each solve the constraints are linearised again a little way along h. Where that shows a kink whose
 * other side cuts h off, its row joins the LP. Smooth constraints add nothing, and give the paper's LP.
 */
final class Linearisation {
    /**
     * (3) adds constraint values to slopes, so its answer depends on units. Here the box G stands for steps of this
     * length in the unit box; with longer ones, far-off bounds would bend the direction.
     */
    private static final double BOX_RADIUS = 0.1;

    /** Constraint rows count this many times as much as the objective's, so h leaves a boundary at a shallow angle. */
    private static final double WEIGHT = 8;

    /**
     * A constraint is ε-active within this many times ε of the point, in the unit box. With a smaller factor, constraints
     * left out of (10) cut segments too short to search; with a larger one, the iterates stop short of the boundary.
     */
    private static final double ACTIVE_DISTANCE = 0.1;

    /** Where to look for kinks along h, from the edge of G to next to the point. */
    private static final double[] REACHES = {BOX_RADIUS, BOX_RADIUS / 8, BOX_RADIUS / 64, BOX_RADIUS / 4096};

    private static final int KINK_ROWS_PER_VARIABLE = 6;
    private static final double ROUNDING = 1e-12;

    private final FeasibleSet set;
    private final DirectionOracle oracle;
    private final double[] x;
    private final List<Row> rows = new ArrayList<>();
    private final double[][] slopes;
    private int kinkRowsLeft;

    Linearisation(FeasibleSet set, DirectionOracle oracle, double[] x) {
        this.set = set;
        this.oracle = oracle;
        this.x = x;
        kinkRowsLeft = KINK_ROWS_PER_VARIABLE * x.length;
        for (int j = 0; j < x.length; j++) {
            rows.add(boundRow(j, -1, -x[j]));
            rows.add(boundRow(j, 1, x[j] - 1));
        }
        slopes = new double[set.constraintCount()][];
        for (int i = 0; i < slopes.length; i++) {
            Row row = rowThrough(i, x);
            slopes[i] = row.slope();
            if (row.guides()) {
                rows.add(row);
            }
        }
    }

    /** The LP (3), over every row. Returns its value, or nothing if the backend failed. */
    OptionalDouble overAll(List<Row> objective, double[] h) {
        return solve(objective, Optional::of, h);
    }

    /** The LP (10), over the slopes of the &epsilon;-active rows. */
    OptionalDouble overActive(double epsilon, List<Row> objective, double[] h) {
        double least = -epsilon * ACTIVE_DISTANCE * WEIGHT / BOX_RADIUS;
        return solve(
                objective, row -> row.offset() >= least ? Optional.of(new Row(0, row.slope())) : Optional.empty(), h);
    }

    private OptionalDouble solve(List<Row> objective, Function<Row, Optional<Row>> entry, double[] h) {
        while (true) {
            List<Row> chosen = new ArrayList<>(objective);
            rows.forEach(row -> entry.apply(row).ifPresent(chosen::add));
            DirectionLp lp = DirectionLp.of(
                    chosen.stream().mapToDouble(Row::offset).toArray(),
                    chosen.stream().map(Row::slope).toArray(double[][]::new));
            if (!oracle.solve(lp, h)) {
                return OptionalDouble.empty();
            }
            double value = lp.valueAt(h);
            if (value >= 0 || !addKinkRows(entry, h, value)) {
                return OptionalDouble.of(value);
            }
        }
    }

    private boolean addKinkRows(Function<Row, Optional<Row>> entry, double[] h, double value) {
        int before = rows.size();
        // A row that takes less than a tenth of the descent away is not worth another solve.
        double tolerated = 0.9 * value + ROUNDING;
        for (int i = 0; i < slopes.length && kinkRowsLeft > 0; i++) {
            for (double reach : REACHES) {
                Row beyond = rowAlong(i, reach, h);
                boolean cutsOff = beyond.guides()
                        && entry.apply(beyond)
                                .filter(row -> row.valueAt(h) > tolerated)
                                .isPresent();
                if (cutsOff
                        && Kinks.between(slopes[i], rowAlong(i, reach / 2, h).slope(), beyond.slope())) {
                    rows.add(beyond);
                    kinkRowsLeft--;
                    break;
                }
            }
        }
        return rows.size() > before;
    }

    private Row rowAlong(int constraint, double reach, double[] h) {
        double[] y = new double[x.length];
        Vectors.along(x, reach, h, y);
        return rowThrough(constraint, y);
    }

    /** The tangent at y, seen from x. That of a concave piece can pass above zero, but x is feasible. */
    private Row rowThrough(int constraint, double[] y) {
        double[] slope = new double[x.length];
        set.gradient(constraint, y, slope);
        double value = set.value(constraint, y);
        for (int j = 0; j < x.length; j++) {
            value += slope[j] * (x[j] - y[j]);
        }
        Vectors.scale(slope, WEIGHT);
        return new Row(Math.min(0, value) * WEIGHT / BOX_RADIUS, slope);
    }

    private Row boundRow(int variable, int side, double value) {
        double[] slope = new double[x.length];
        slope[variable] = side * WEIGHT;
        return new Row(value * WEIGHT / BOX_RADIUS, slope);
    }
}
