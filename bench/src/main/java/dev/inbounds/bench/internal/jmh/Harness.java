package dev.inbounds.bench.internal.jmh;

/** The benchmark classes, in the order in which they run. */
enum Harness {
    LINE_SEARCH("LineSearchBenchmark"),
    DIRECTION_LP("DirectionLpBenchmark"),
    CONVERGENCE("ConvergenceBenchmark"),
    ROUND("RoundBenchmark");

    private final String simpleName;

    Harness(String simpleName) {
        this.simpleName = simpleName;
    }

    boolean isClass(String qualifiedName) {
        return qualifiedName.endsWith("." + simpleName);
    }
}
