package dev.inbounds.problems.internal.expression;

/** What one step of a tape does with its operands a, b and c. */
enum Op {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** a * b + c, rounded twice as if written out. Most terms of most formulas take this one step. */
    ADD_PRODUCT,
    /** c - a * b. */
    SUBTRACT_PRODUCT,
    DIVIDE,
    POWER,
    /** 1 if a equals b, otherwise 0. */
    INDICATOR,
    MIN,
    MAX,
    ABS,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    TAN,
    TANH,
    COSH,
    SIGMOID;

    /** The result. The arithmetic is kept apart from the rest so that it is small enough to be inlined. */
    double apply(double a, double b, double c) {
        if (this == ADD_PRODUCT) {
            return c + a * b;
        }
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case SUBTRACT_PRODUCT -> c - a * b;
            case DIVIDE -> a / b;
            case ABS -> Math.abs(a);
            default -> function(a, b);
        };
    }

    private double function(double a, double b) {
        return switch (this) {
            case POWER -> Double.isNaN(a) ? a : Math.pow(a, b); // Math.pow takes NaN^0 for 1.
            case INDICATOR -> a == b ? 1 : 0;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case TANH -> Math.tanh(a);
            case COSH -> Math.cosh(a);
            case SIGMOID -> 1 / (1 + Math.exp(-a));
            default -> throw new IllegalStateException(this + " is arithmetic.");
        };
    }

    /** Whether some finite operands make the exact result infinite. An overflow only stands for a large number. */
    boolean hasPole() {
        return this == DIVIDE || this == LOG || this == POWER;
    }

    /** Whether these operands are such: a / 0, log(0), or 0 to a negative power. */
    boolean isPole(double a, double b) {
        return switch (this) {
            case DIVIDE -> b == 0;
            case LOG -> a == 0;
            case POWER -> a == 0 && b < 0;
            default -> false;
        };
    }

    /** The derivative of the result in a. At a kink, abs takes 0, and min and max follow their first operand. */
    double slopeInA(double a, double b, double result) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY, ADD_PRODUCT -> b;
            case SUBTRACT_PRODUCT -> -b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case MIN, MAX -> result == a ? 1 : 0;
            case INDICATOR -> 0;
            case ABS -> Math.signum(a);
            case EXP -> result;
            case LOG -> 1 / a;
            case SQRT -> 0.5 / Math.abs(result); // The root of -0.0 is -0.0.
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + result * result;
            case TANH -> 1 / (Math.cosh(a) * Math.cosh(a));
            case COSH -> Math.sinh(a);
            case SIGMOID -> result / (1 + Math.exp(a));
        };
    }

    /** The derivative of the result in b. The derivative in c, where there is one, is 1. */
    double slopeInB(double a, double b, double result) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY, ADD_PRODUCT -> a;
            case SUBTRACT_PRODUCT -> -a;
            case DIVIDE -> -result / b;
            case POWER -> result == 0 ? 0 : result * Math.log(a);
            case MIN, MAX -> result == a ? 0 : 1;
            default -> 0;
        };
    }
}
