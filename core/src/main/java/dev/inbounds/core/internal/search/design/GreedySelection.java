package dev.inbounds.core.internal.search.design;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.step.Subproblem;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Selects, one at a time, the candidate with the largest V₀ + Σ λᵢ Vᵢ, for the outputs' {@link VarianceReduction}s V. */
final class GreedySelection {
    private final List<VarianceReduction> criteria = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    GreedySelection(
            Iterate iterate,
            List<double[]> samples,
            List<double[]> candidates,
            double replicates,
            Parameters parameters) {
        Subproblem subproblem = iterate.subproblem();
        double[] x = iterate.point();
        boolean isFinite = iterate.rivals().isPresent();
        double[] multipliers = subproblem.multipliers(iterate.ofMean());
        if (!iterate.posterior().isExact()) {
            criteria.add(new VarianceReduction(
                    subproblem.objective(), x, samples, candidates, replicates, isFinite, parameters));
            weights.add(1.0);
        } else if (Arrays.stream(multipliers).noneMatch(multiplier -> multiplier > 0)) {
            // Only the constraints are uncertain, and none is yet known to matter more.
            Arrays.fill(multipliers, 1);
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] > 0) {
                OutputPosterior output = subproblem.constraints().get(i).output();
                criteria.add(new VarianceReduction(output, x, samples, candidates, replicates, isFinite, parameters));
                weights.add(multipliers[i]);
            }
        }
    }

    /** Of the first {@code choices} candidates, the best, given those taken so far. */
    int best(int choices) {
        double[] sums = new double[choices];
        for (int k = 0; k < criteria.size(); k++) {
            Matrices.addRow(sums, weights.get(k), criteria.get(k).reductions(choices), 0, choices);
        }
        int best = 0;
        for (int c = 0; c < choices; c++) {
            best = sums[c] > sums[best] ? c : best;
        }
        return best;
    }

    void take(int candidate) {
        Cancellation.check();
        criteria.forEach(criterion -> criterion.take(candidate));
    }
}
