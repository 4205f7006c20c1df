package dev.inbounds.cli.internal.answer;

import dev.inbounds.core.Result;
import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.NoisyEstimate;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One noisy constraint at an answer.
 *
 * @param estimate empty if the run ended before it could tell
 * @param exactMean known only for a test problem
 */
public record NoisyFinding(
        NoisyConstraint constraint, Relation relation, Optional<NoisyEstimate> estimate, Optional<Double> exactMean) {
    public static List<NoisyFinding> of(NamedProblem named, Result result) {
        List<NoisyConstraint> constraints = named.problem().noisyConstraints();
        return IntStream.range(0, constraints.size())
                .mapToObj(i -> new NoisyFinding(
                        constraints.get(i),
                        named.problem().relations().get(i),
                        Optional.ofNullable(
                                result.noisyConstraints().get(constraints.get(i).name())),
                        named.noisyMeans().isEmpty()
                                ? Optional.empty()
                                : Optional.of(named.noisyMeans().get(i).applyAsDouble(result.x()))))
                .toList();
    }

    Optional<Estimate> mean() {
        return estimate.map(NoisyEstimate::mean);
    }

    Optional<Estimate> multiplier() {
        return estimate.flatMap(NoisyEstimate::multiplier);
    }

    boolean isShownMet() {
        return estimate.filter(NoisyEstimate::isShownMet).isPresent();
    }

    /** How far the exact mean is beyond the limit; 0 if it is within. */
    Optional<Double> violation() {
        return exactMean.map(mean -> Math.max(0, relation.excess(mean, constraint.limit())));
    }

    /** Whether the exact mean is known to break the limit, or has no value. */
    boolean isBroken() {
        return violation().filter(excess -> excess != 0).isPresent();
    }
}
