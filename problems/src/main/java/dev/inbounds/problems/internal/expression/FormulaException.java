package dev.inbounds.problems.internal.expression;

/** A fault in a formula. The message gives the cause and the remedy; the caller adds the file and the line. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FormulaException(String message) {
        super(message);
    }
}
