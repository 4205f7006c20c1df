package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells how much the observations at each candidate would narrow the doubt about which point is best: the
 * standard deviations of the loss at each rival less that at the incumbent. The model's miss counts as noise that
 * replicates do not lessen, which is what keeps the picks from straying too far.
 */
final class Design {
    /** The last question is the loss at the incumbent itself, for the answer's interval. This is its share of the doubt. */
    private static final double LEVEL_WEIGHT = 0.1;

    /** A noisy constraint's level sets how far the answer stands back, so it weighs this much for each rival. */
    private static final double CAP_LEVEL_WEIGHT = 0.6;

    /** The miss is taken as larger than it seems: unlike noise, it is much the same at points that lie close together. */
    private static final double MISS_WEIGHT = 3;

    private final double[][] doubts;
    private final double[] variances;
    private final double[] noises;
    private final double[] misses;
    private final double[] counts;
    private final double[][] covariances;
    private final double[] questionVariances;
    private final List<double[]> lessons = new ArrayList<>();
    private final boolean repeatsTeach;
    private final double replicates;

    Design(Forecast forecast, double[] incumbent, List<double[]> rivals, List<double[]> candidates, double replicates) {
        Model model = forecast.model();
        Table table = forecast.table();
        this.replicates = replicates;
        repeatsTeach = !table.isNoiseFree();
        doubts = model.doubts(candidates);
        variances = Matrices.columnSquares(doubts);
        noises = candidates.stream().mapToDouble(model::noise).toArray();
        misses = candidates.stream()
                .mapToDouble(x -> MISS_WEIGHT * model.miss(x, incumbent) + model.missOnWall(x))
                .toArray();
        counts = candidates.stream()
                .mapToDouble(x -> (double) table.at(x).count())
                .toArray();
        double[] here = model.doubt(incumbent);
        covariances = new double[rivals.size() + 1][];
        questionVariances = new double[covariances.length];
        double allDoubt = 0;
        for (int s = 0; s < covariances.length; s++) {
            double[] question = s < rivals.size() ? Vectors.minus(model.doubt(rivals.get(s)), here) : here.clone();
            if (s == rivals.size() && allDoubt > 0) {
                Vectors.scale(
                        question,
                        forecast.isLoss() ? LEVEL_WEIGHT * allDoubt / Vectors.norm(question) : CAP_LEVEL_WEIGHT * s);
            }
            allDoubt += Vectors.norm(question);
            covariances[s] = Matrices.combine(question, doubts);
            questionVariances[s] = Vectors.dot(question, question);
        }
    }

    /** How much each of the first {@code choices} candidates would teach, given those taken so far. */
    double[] gains(int choices) {
        double[] gains = new double[choices];
        for (int s = 0; s < covariances.length; s++) {
            double weight = questionVariances[s] > 0 ? 1 / Math.sqrt(questionVariances[s]) : 0;
            double[] row = covariances[s];
            for (int c = 0; c < gains.length; c++) {
                gains[c] += weight * row[c] * row[c];
            }
        }
        for (int c = 0; c < gains.length; c++) {
            gains[c] /= variances[c] + error(c);
        }
        return gains;
    }

    /** Updates every covariance as if this candidate had been observed, which does not depend on what is seen. */
    void take(int candidate) {
        double perDeviation = 1 / Math.sqrt(variances[candidate] + error(candidate));
        double[] lesson = Matrices.combine(column(doubts, candidate, 1), doubts);
        double[][] earlier = lessons.toArray(double[][]::new);
        Matrices.addRows(lesson, column(earlier, candidate, -1), earlier, 0, earlier.length, 0, lesson.length);
        Vectors.scale(lesson, perDeviation);
        for (int s = 0; s < covariances.length; s++) {
            double learnt = covariances[s][candidate] * perDeviation;
            Matrices.addRow(covariances[s], -learnt, lesson, 0, lesson.length);
            questionVariances[s] -= learnt * learnt;
        }
        for (int c = 0; c < lesson.length; c++) {
            variances[c] = Math.max(0, variances[c] - lesson[c] * lesson[c]);
        }
        lessons.add(lesson);
        counts[candidate] += replicates;
    }

    /** The variance of one new measurement that would add as much as more replicates here do. */
    private double error(int candidate) {
        if (counts[candidate] > 0 && !repeatsTeach) {
            return Double.POSITIVE_INFINITY;
        }
        double noise = noises[candidate];
        double before = noise + counts[candidate] * misses[candidate];
        return before / noise * (before / replicates + misses[candidate]);
    }

    private static double[] column(double[][] matrix, int index, double sign) {
        double[] column = new double[matrix.length];
        Arrays.setAll(column, k -> sign * matrix[k][index]);
        return column;
    }
}
