package dev.inbounds.core.internal.search.step;

import static dev.inbounds.core.internal.search.parameters.Parameter.FEWEST_SAMPLES;
import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_SAMPLES;
import static dev.inbounds.core.internal.search.parameters.Parameter.SAMPLE_ITERATIONS;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.LocalMinimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.WeightedSum;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The minimiser of a posterior draw (Thompson, 1933): a point that might turn out to be the optimum.
 *
 * @param draw g₀ + Σ λᵢ (gᵢ − mᵢ): a draw of the objective, plus the noisy constraints' errors at their multipliers
 * @param minimum where that function is least
 * @param shortfalls mᵢ − gᵢ there, for each output i
 */
public record ThompsonSample(SmoothFunction draw, Minimum minimum, Map<Integer, Double> shortfalls) {
    /** Samples in antithetic pairs. Each is sought in the box, from the minimum of the objective's mean there. */
    static List<ThompsonSample> draw(
            Subproblem subproblem,
            LocalMinimiser minimiser,
            Box box,
            Minimum ofMean,
            RandomGenerator random,
            Parameters parameters) {
        List<OutputPosterior> outputs = Stream.concat(
                        Stream.of(subproblem.objective()),
                        subproblem.constraints().stream().map(ConstraintSurrogate::output))
                .toList();
        double[] multipliers = subproblem.multipliers(ofMean);
        int count =
                Math.min(parameters.count(MOST_SAMPLES), parameters.count(FEWEST_SAMPLES) + subproblem.from().length);
        List<ThompsonSample> samples = new ArrayList<>();
        while (samples.size() < count) {
            List<List<SmoothFunction>> pairs = new ArrayList<>();
            outputs.forEach(output -> pairs.add(output.posterior().drawPair(random)));
            for (int side = 0; side < 2; side++) {
                WeightedSum draw = WeightedSum.of(pairs.get(0).get(side));
                for (int i = 0; i < multipliers.length; i++) {
                    draw = draw.plus(multipliers[i], pairs.get(i + 1).get(side))
                            .plus(
                                    -multipliers[i],
                                    outputs.get(i + 1).posterior().mean());
                }
                Minimum minimum = minimiser.minimise(draw, box, ofMean, parameters.count(SAMPLE_ITERATIONS));
                double[] x = minimum.point();
                Map<Integer, Double> shortfalls = new HashMap<>();
                for (int k = 0; k < outputs.size(); k++) {
                    OutputPosterior output = outputs.get(k);
                    shortfalls.put(
                            output.output(),
                            output.posterior().mean().value(x)
                                    - pairs.get(k).get(side).value(x));
                }
                samples.add(new ThompsonSample(draw, minimum, shortfalls));
            }
        }
        return samples;
    }
}
