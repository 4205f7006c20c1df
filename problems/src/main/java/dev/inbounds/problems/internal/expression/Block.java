package dev.inbounds.problems.internal.expression;

import java.util.BitSet;
import java.util.List;

/** The steps of one written formula, shared by every formula that needs it, and what they read from outside. */
final class Block {
    private final Step[] steps;
    private final Step[] stepsWithPoles;
    private final BitSet variables;
    private final int[] blocks;

    Block(List<Step> steps, BitSet variables, int[] blocks) {
        this.steps = steps.toArray(Step[]::new);
        this.stepsWithPoles = steps.stream().filter(step -> step.op().hasPole()).toArray(Step[]::new);
        this.variables = variables;
        this.blocks = blocks;
    }

    /** The variables that it reads, itself or through earlier blocks. */
    BitSet variables() {
        return variables;
    }

    /** The earlier blocks whose results this one reads. */
    int[] blocks() {
        return blocks;
    }

    void forward(double[] values) {
        for (Step step : steps) {
            values[step.result()] = step.op().apply(values[step.a()], values[step.b()], values[step.c()]);
        }
    }

    /** Whether the forward sweep that left these values met a pole. */
    boolean metPole(double[] values) {
        for (Step step : stepsWithPoles) {
            if (step.op().isPole(values[step.a()], values[step.b()])) {
                return true;
            }
        }
        return false;
    }

    /** Passes each result's adjoint to its operands and clears it for the next sweep. */
    void backward(double[] values, double[] adjoints) {
        for (int i = steps.length - 1; i >= 0; i--) {
            Step step = steps[i];
            double adjoint = adjoints[step.result()];
            // A branch that min or max passed over has no say, even if its slope is infinite.
            if (adjoint != 0) {
                adjoints[step.result()] = 0;
                double a = values[step.a()];
                double b = values[step.b()];
                double result = values[step.result()];
                adjoints[step.a()] += chain(adjoint, step.op().slopeInA(a, b, result));
                adjoints[step.b()] += chain(adjoint, step.op().slopeInB(a, b, result));
                adjoints[step.c()] += adjoint;
            }
        }
    }

    /** Takes infinity times zero as zero, which gives sqrt(x^2 + y^2) a subgradient at the origin. */
    private static double chain(double adjoint, double slope) {
        return slope == 0 ? 0 : adjoint * slope;
    }
}
