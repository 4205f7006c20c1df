package dev.inbounds.problems.internal.expression;

/**
 * A value on the tape.
 *
 * @param slot where it is kept
 * @param degree 0 for a constant, 1 if it is linear as written, otherwise 2
 */
record Term(int slot, int degree) {
    static final int CONSTANT = 0;
    static final int LINEAR = 1;
    static final int NONLINEAR = 2;

    boolean isConstant() {
        return degree == CONSTANT;
    }
}
