package dev.inbounds.lpbackends.internal;

/** The settings of the simplex that Commons Math and Hipparchus both have. */
final class TableauTolerances {
    // The libraries' defaults, which their constructors ask for again.
    static final double EPSILON = 1e-6;
    static final int ULPS = 10;

    /** At the default of 1e-10 they pivot on the difference of two nearly equal rows, and answer wrongly. */
    static final double LEAST_PIVOT = 1e-8;

    private TableauTolerances() {}
}
