package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Kushner's Example 1: choose the doses, under a cap on their cost, at which a drug most often works with no toxic
 * reaction. One observation is one patient: 1 for a success, otherwise 0.
 */
final class DrugTrial {
    private static final double TWO_INGREDIENT_CAP = 2.5;
    private static final double FIVE_INGREDIENT_CAP = 3;
    private static final double TOXICITY_CAP = 0.1;
    private static final Pattern OTHER_CAP = Pattern.compile("drug-([25])-cap-(\\d{1,6}(?:\\.\\d{1,6})?)");

    private DrugTrial() {}

    /** A trial under another cap on cost, such as {@code drug-2-cap-1.5}. */
    static Optional<NamedProblem> find(String name) {
        Matcher member = OTHER_CAP.matcher(name);
        if (!member.matches()) {
            return Optional.empty();
        }
        double cap = Double.parseDouble(member.group(2));
        return Optional.of(member.group(1).equals("2") ? twoIngredients(name, cap) : fiveIngredients(name, cap));
    }

    /** The catalogue's {@code drug-2}, whose cost cap is 2.5. */
    static NamedProblem twoIngredients() {
        return twoIngredients("drug-2", TWO_INGREDIENT_CAP);
    }

    /** Two ingredients under this cap. The optimum is stated for the catalogue's cap only. */
    private static NamedProblem twoIngredients(String name, double costCap) {
        Constraint cost = Constraint.atMostZero("cost", x -> x[0] * (3 + 2 * x[0]) + x[1] * (2 + x[1]) - costCap)
                .withGradient((x, gradient) -> {
                    gradient[0] = 3 + 4 * x[0];
                    gradient[1] = 2 + 2 * x[1];
                });
        Problem problem =
                doses(2, 0.1).constraint(cost).maximize((x, random) -> patient(successOfTwo(x), random.nextDouble()));
        NamedProblem.Builder trial = trial(name, problem, DrugTrial::successOfTwo, costCap)
                .description("Chance that a two-ingredient drug works without a toxic reaction, under a cap on cost.");
        if (costCap == TWO_INGREDIENT_CAP) {
            trial.optimum(0.6665967484).optimalPoint(0.371297272158, 0.452716371114);
        }
        return trial.build();
    }

    /** The catalogue's {@code drug-5}, whose cost cap is 3. */
    static NamedProblem fiveIngredients() {
        return fiveIngredients("drug-5", FIVE_INGREDIENT_CAP);
    }

    /** Five ingredients under this cap. The optimum is stated for the catalogue's cap only. */
    private static NamedProblem fiveIngredients(String name, double costCap) {
        Constraint cost = Constraint.atMostZero("cost", x -> costOfFive(x) - costCap)
                .withGradient((x, gradient) -> {
                    gradient[0] = 3 + 4 * x[0];
                    gradient[1] = 2 + 2 * x[1];
                    gradient[2] = 1 + 2 * x[2];
                    gradient[3] = 4;
                    gradient[4] = 2.5;
                });
        Constraint interaction = Constraint.atMostZero("interaction", x -> x[1] + x[2] - 0.7)
                .withGradient((x, gradient) -> {
                    gradient[0] = 0;
                    gradient[1] = 1;
                    gradient[2] = 1;
                    gradient[3] = 0;
                    gradient[4] = 0;
                });
        Problem problem = doses(5, 0.05)
                .constraint(cost)
                .constraint(interaction)
                .maximize((x, random) -> patient(successOfFive(x), random.nextDouble()));
        NamedProblem.Builder trial = trial(name, problem, DrugTrial::successOfFive, costCap)
                .description("Five ingredients, one not worth its cost, under a cap on cost and a cap on two"
                        + " ingredients together.");
        if (costCap == FIVE_INGREDIENT_CAP) {
            trial.optimum(0.683882258).optimalPoint(0.267448177758, 0.367385467778, 0.328492887971, 0, 0.299381971297);
        }
        return trial.build();
    }

    /**
     * The catalogue's {@code drug-toxicity}: the two ingredients at any cost, with the chance of a toxic reaction capped at
     * 10%. Each patient gives two independent outcomes of 0 or 1: benefit, which is maximised, and toxicity.
     */
    static NamedProblem cappedToxicity() {
        ToDoubleFunction<double[]> benefit = x -> sigmoid(benefitOfTwo(x));
        ToDoubleFunction<double[]> toxicity = x -> sigmoid(toxicityOfTwo(x));
        Problem problem = doses(2, 0.1)
                .noisyConstraint("toxicity", TOXICITY_CAP)
                .simulate(
                        Sense.MAXIMIZE,
                        (x, random) -> Outcome.of(
                                patient(benefit.applyAsDouble(x), random.nextDouble()),
                                patient(toxicity.applyAsDouble(x), random.nextDouble())));
        return NamedProblem.builder("drug-toxicity", problem)
                .description("Chance that a two-ingredient drug works, under a cap on the chance of a toxic reaction.")
                .source("After Kushner (1974), Example 1, with dose-response curves chosen for Inbounds")
                .mean(benefit)
                .noisyMean(toxicity)
                .optimum(0.776274388442)
                .optimalPoint(0.4076379232392, 0.5224537430438)
                .convex(false)
                .smooth(true)
                .build();
    }

    private static Problem.Builder doses(int ingredients, double start) {
        Problem.Builder builder = Problem.builder();
        for (int j = 1; j <= ingredients; j++) {
            builder.variable("x" + j, 0, 1, start);
        }
        return builder;
    }

    private static NamedProblem.Builder trial(
            String name, Problem problem, ToDoubleFunction<double[]> success, double costCap) {
        return NamedProblem.builder(name, problem)
                .source("Kushner (1974), Example 1, with dose-response curves chosen for Inbounds")
                .definition("drug-" + problem.variables().size() + " cap " + Double.toHexString(costCap))
                .mean(success)
                .convex(false)
                .smooth(true);
    }

    private static double patient(double chanceOfSuccess, double uniform) {
        return uniform < chanceOfSuccess ? 1 : 0;
    }

    private static double successOfTwo(double[] x) {
        return success(benefitOfTwo(x), toxicityOfTwo(x));
    }

    private static double benefitOfTwo(double[] x) {
        return -3 + 4 * x[0] / (0.4 + x[0]) + 3 * x[1] / (0.3 + x[1]) + 1.5 * x[0] * x[1];
    }

    private static double toxicityOfTwo(double[] x) {
        return -4 + 2.5 * x[0] + 1.5 * x[1];
    }

    private static double sigmoid(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    private static double successOfFive(double[] x) {
        double benefit = -3.5
                + 3 * x[0] / (0.4 + x[0])
                + 2.5 * x[1] / (0.3 + x[1])
                + 2 * x[2] / (0.5 + x[2])
                + 0.4 * x[3] / (0.6 + x[3])
                + 2 * x[4] / (0.25 + x[4])
                + x[0] * x[1];
        return success(benefit, -4 + 2 * x[0] + x[1] + 1.5 * x[2] + x[3] + 0.5 * x[4]);
    }

    private static double costOfFive(double[] x) {
        return x[0] * (3 + 2 * x[0]) + x[1] * (2 + x[1]) + x[2] * (1 + x[2]) + 4 * x[3] + 2.5 * x[4];
    }

    /** sigmoid(benefit) * (1 - sigmoid(toxicity)), with one division. */
    private static double success(double benefit, double toxicity) {
        return 1 / ((1 + Math.exp(-benefit)) * (1 + Math.exp(toxicity)));
    }
}
