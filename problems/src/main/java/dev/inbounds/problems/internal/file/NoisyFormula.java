package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.problems.internal.expression.Formula;
import dev.inbounds.problems.internal.expression.Formulas;
import java.util.List;
import java.util.function.Function;

/**
 * A test problem's objective, or one of its noisy constraints.
 *
 * @param mean its exact mean
 * @param draw takes one observation of it
 * @param noise the kind of its noise
 */
record NoisyFormula(Formula mean, Objective draw, String noise) {
    /** Reads a table's mean, noise and sd. The function writes a point for a message. */
    static NoisyFormula read(Section section, Formulas formulas, Function<double[], String> describe) {
        String text = section.formula("mean");
        Formula mean = section.at("mean", () -> formulas.compile(text));
        String noise = section.word("noise").orElse(section.has("sd") ? "gaussian" : "");
        return switch (noise) {
            case "gaussian", "normal" ->
                new NoisyFormula(mean, gaussian(section, mean, formulas, describe), "gaussian");
            case "bernoulli" -> new NoisyFormula(mean, bernoulli(section, mean, describe), "bernoulli");
            case "" ->
                throw section.fault(
                        "noise",
                        "It is missing. Add noise = \"bernoulli\", or noise = \"gaussian\" with an sd (0 for none).");
            default -> throw section.unknownChoice("noise", noise, List.of("gaussian", "bernoulli"));
        };
    }

    private static Objective gaussian(
            Section section, Formula mean, Formulas formulas, Function<double[], String> describe) {
        String text = section.formula("sd");
        Formula sd = section.at("sd", () -> formulas.compile(text));
        String place = section.place("sd");
        String remedy = ". Make it finite and 0 or more at every feasible point.";
        if (sd.constant().orElse(0) < 0) {
            throw section.fault("sd", "It is " + sd.constant().getAsDouble() + remedy);
        }
        String placeOfMean = section.place("mean");
        return (x, random) -> {
            double centre = mean.value(x);
            if (!Double.isFinite(centre)) {
                throw new BadInputException(placeOfMean + "It is " + centre + " at " + describe.apply(x)
                        + ". Correct it, or keep away from such points with bounds or a constraint.");
            }
            double spread = sd.value(x);
            if (!(spread >= 0 && Double.isFinite(spread))) {
                throw new BadInputException(place + "It is " + spread + " at " + describe.apply(x) + remedy);
            }
            return centre + spread * random.nextGaussian();
        };
    }

    private static Objective bernoulli(Section section, Formula mean, Function<double[], String> describe) {
        if (section.has("sd")) {
            throw section.fault("sd", "Bernoulli noise has no sd to set. Remove it, or make the noise gaussian.");
        }
        String place = section.place("mean");
        return (x, random) -> {
            double chance = mean.value(x);
            if (!(chance >= 0 && chance <= 1)) {
                throw new BadInputException(
                        place + "It is " + chance + " at " + describe.apply(x)
                                + ", but a Bernoulli mean is a probability. Keep it between 0 and 1, for example with sigmoid.");
            }
            return random.nextDouble() < chance ? 1 : 0;
        };
    }
}
