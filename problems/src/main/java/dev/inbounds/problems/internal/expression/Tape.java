package dev.inbounds.problems.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Records the steps of all the formulas of one problem. Every variable, constant and result has a slot, the variables
 * first. Arithmetic on constants is done at once.
 */
final class Tape {
    /** Whole powers up to this one are multiplied out, which is several times faster than Math.pow. */
    private static final int LARGEST_MULTIPLIED_POWER = 8;

    private final Term zero;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final BitSet variablesRead = new BitSet();
    private final Set<Integer> blocksRead = new TreeSet<>();
    private final Workspace.Pool workspaces = new Workspace.Pool();
    private double[] constants;
    private int slots;

    Tape(int variableCount) {
        slots = variableCount;
        constants = new double[variableCount + 1];
        zero = constant(0);
    }

    Term constant(double value) {
        int slot = newSlot();
        constants[slot] = value;
        return new Term(slot, Term.CONSTANT, Term.CONSTANT);
    }

    /** Whether this is anything but a constant that is infinite or NaN. */
    boolean isDefined(Term term) {
        return Double.isFinite(constants[term.slot()]);
    }

    Term variable(int index, boolean isContinuous) {
        variablesRead.set(index);
        return new Term(index, Term.LINEAR, isContinuous ? Term.LINEAR : Term.CONSTANT);
    }

    /** Notes that the open block reads the result of an earlier one. */
    void dependOn(int block) {
        blocksRead.add(block);
        variablesRead.or(blocks.get(block).variables());
    }

    Term apply(Op op, Term a) {
        return apply(op, a, zero);
    }

    Term apply(Op op, Term a, Term b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(op.apply(constants[a.slot()], constants[b.slot()], 0));
        }
        if (op == Op.POWER && b.isConstant()) {
            double power = constants[b.slot()];
            if (power >= 1 && power <= LARGEST_MULTIPLIED_POWER && power == Math.rint(power)) {
                return multiplyOut(a, (int) power);
            }
        }
        int result = newSlot();
        steps.add(new Step(op, a.slot(), b.slot(), zero.slot(), result));
        return new Term(
                result, degree(op, a.degree(), b.degree()), degree(op, a.continuousDegree(), b.continuousDegree()));
    }

    private static int degree(Op op, int a, int b) {
        return switch (op) {
            case ADD, SUBTRACT -> Math.max(a, b);
            case MULTIPLY -> Math.min(a + b, Term.NONLINEAR);
            case DIVIDE -> b == Term.CONSTANT ? a : Term.NONLINEAR;
            default -> Math.max(a, b) == Term.CONSTANT ? Term.CONSTANT : Term.NONLINEAR;
        };
    }

    /** Adds or subtracts a term that nothing else reads, in one step with it if it is a product. */
    Term accumulate(Op op, Term sum, Term term) {
        int last = steps.size() - 1;
        if (last < 0 || steps.get(last).op() != Op.MULTIPLY || steps.get(last).result() != term.slot()) {
            return apply(op, sum, term);
        }
        Step product = steps.get(last);
        Op fused = op == Op.ADD ? Op.ADD_PRODUCT : Op.SUBTRACT_PRODUCT;
        steps.set(last, new Step(fused, product.a(), product.b(), sum.slot(), term.slot()));
        return new Term(
                term.slot(),
                Math.max(sum.degree(), term.degree()),
                Math.max(sum.continuousDegree(), term.continuousDegree()));
    }

    /** Ends the open block, and returns its number. */
    int endBlock() {
        blocks.add(new Block(
                steps,
                (BitSet) variablesRead.clone(),
                blocksRead.stream().mapToInt(Integer::intValue).toArray()));
        steps.clear();
        variablesRead.clear();
        blocksRead.clear();
        workspaces.publish(constants, slots);
        return blocks.size() - 1;
    }

    /** The formula for a result of this block, which runs each block that it needs once and no other. */
    Formula formula(int block, Term result) {
        return new Formula(
                new Schedule(blocks, block),
                blocks.get(block).variables().stream().toArray(),
                result,
                slots - 1,
                workspaces);
    }

    private Term multiplyOut(Term base, int power) {
        if (power == 1) {
            return base;
        }
        Term half = multiplyOut(base, power / 2);
        Term square = apply(Op.MULTIPLY, half, half);
        return power % 2 == 0 ? square : apply(Op.MULTIPLY, square, base);
    }

    private int newSlot() {
        if (slots == constants.length) {
            constants = Arrays.copyOf(constants, 2 * slots);
        }
        return slots++;
    }
}
