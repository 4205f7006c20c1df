package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;

/**
 * A lower bound on an LP's optimum. Weights &mu; on the rows that add up to 1 prove the bound &Sigma;&mu;b -
 * |&Sigma;&mu;g|<sub>1</sub>. Only the weights come from the tableau, so its errors can weaken the bound but not falsify it.
 */
final class DualBound {
    private final SortedRows rows;
    private final LevelProgram program;
    private double[] slopes = {};
    private double total;
    private boolean floorIsBetter;

    DualBound(SortedRows rows, LevelProgram program) {
        this.rows = rows;
        this.program = program;
    }

    /** The box's rows get the weights that cancel what they can of the dense rows' combined slope. */
    double evaluate(DirectionLp lp) {
        int n = lp.variables();
        if (n > slopes.length) {
            slopes = new double[n];
        }
        for (int j = 0; j < n; j++) {
            slopes[j] = 0;
        }
        total = 0;
        double sum = 0;
        for (int c = 0; c <= n; c++) {
            int row = ~program.tableau.columnLabels[c];
            if (row >= 0) {
                double weight = weightOf(c, row);
                total += weight;
                sum += weight * lp.offset(row);
                for (int j = 0; j < n; j++) {
                    slopes[j] += weight * lp.gradient(row, j);
                }
            }
        }
        for (int j = 0; j < n; j++) {
            double weight = rows.boxed ? boxWeightOf(j) : 0;
            total += weight;
            sum += weight > 0 ? weight * lp.offset(rows.rowOf(j, -slopes[j])) : -Math.abs(slopes[j]);
        }
        floorIsBetter = !(sum / total > rows.floor);
        return floorIsBetter ? rows.floor : sum / total;
    }

    /** The weights behind the last bound, for a reader who trusts none of this. */
    double[] weights(DirectionLp lp) {
        double[] weights = new double[lp.rows()];
        if (rows.denseCount == 0 || floorIsBetter) {
            weights[rows.floorRow] = rows.floorPartner < 0 ? 1 : rows.norms[rows.floorPartner];
            if (rows.floorPartner >= 0) {
                weights[rows.floorPartner] = rows.norms[rows.floorRow];
            }
        } else {
            for (int c = 0; c <= lp.variables(); c++) {
                int row = ~program.tableau.columnLabels[c];
                if (row >= 0) {
                    weights[row] = weightOf(c, row);
                }
                if (c < lp.variables() && boxWeightOf(c) > 0) {
                    weights[rows.rowOf(c, -slopes[c])] = boxWeightOf(c);
                }
            }
        }
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private double weightOf(int column, int row) {
        return Math.max(0, program.tableau.entries[0][column]) / program.slackUnits[row];
    }

    private double boxWeightOf(int variable) {
        return Math.abs(slopes[variable]) * rows.growth(variable, -slopes[variable], program.level);
    }
}
