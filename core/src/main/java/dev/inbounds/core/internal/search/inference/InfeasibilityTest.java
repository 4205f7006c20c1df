package dev.inbounds.core.internal.search.inference;

import static dev.inbounds.core.internal.search.parameters.Parameter.FEWEST_TO_GIVE_UP;
import static dev.inbounds.core.internal.search.parameters.Parameter.INFEASIBLE_FACTOR;

import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.ConstraintSurrogate;
import dev.inbounds.core.internal.search.step.Iterate;
import dev.inbounds.core.internal.search.step.LocalSearch;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.step.Subproblem;
import dev.inbounds.core.internal.statistics.Moments;

/**
 * Tells a noisy constraint that cannot be met from one that has only not been met yet. The search is minimising the constraint,
 * and the test is whether its lower confidence bound exceeds the limit by many times the improvement still expected.
 *
 * @param data the observations
 * @param search the search, at its end
 * @param risk the chance that the lower bound fails
 * @param parameters the constants
 */
record InfeasibilityTest(Observations data, LocalSearch search, double risk, Parameters parameters) {
    boolean passes() {
        boolean isExact = data.isNoiseFree() && !data.hasConstantViolation();
        if (!isExact
                && data.losses().all().count() < parameters.count(FEWEST_TO_GIVE_UP) * (search.centre().length + 1L)) {
            return false;
        }
        return data.hasConstantViolation()
                || search.iterate()
                        .filter(iterate -> !iterate.minimisesLoss() && isStuck(iterate))
                        .isPresent();
    }

    private boolean isStuck(Iterate iterate) {
        Subproblem subproblem = iterate.subproblem();
        OutputPosterior objective = subproblem.objective();
        double[] x = iterate.point();
        double attainable = parameters.get(INFEASIBLE_FACTOR) * iterate.expectedImprovement();
        double[] multipliers = subproblem.multipliers(iterate.ofMean());
        for (int i = 0; i < multipliers.length; i++) {
            // The other constraints may be looser than they look.
            ConstraintSurrogate other = subproblem.constraints().get(i);
            attainable += multipliers[i]
                    * other.cut().unit()
                    * (excess(other, risk, x) - other.cut().value(x));
        }
        ConstraintSurrogate broken =
                search.posteriors().constraint(objective.output() - 1).orElseThrow();
        Moments own = objective.table().at(x);
        return broken.cut().unit() * excess(broken, 1 - risk, x) > attainable
                && (own.count() == 0
                        || own.mean()
                                > objective
                                        .posterior()
                                        .link()
                                        .toLoss(broken.cut().level()));
    }

    private double excess(ConstraintSurrogate constraint, double chanceAbove, double[] x) {
        return Quantile.chanceConstraint(constraint, chanceAbove, 0, 0, parameters)
                .value(x);
    }
}
