package dev.inbounds.problems.internal.expression;

/**
 * A value on the tape.
 *
 * @param slot where it is kept
 * @param degree 0 for a constant, 1 if it is linear as written, otherwise 2
 * @param continuousDegree the same, with the discrete variables taken as constants
 */
record Term(int slot, int degree, int continuousDegree) {
    static final int CONSTANT = 0;
    static final int LINEAR = 1;
    static final int NONLINEAR = 2;

    boolean isConstant() {
        return degree == CONSTANT;
    }
}
