package dev.inbounds.io.internal.results;

/** A convergence rate and the ends of its interval, each NaN if there is none. It is derived from the runs. */
public record RateRow(
        String problem,
        String solver,
        String backend,
        long fromBudget,
        long toBudget,
        double rate,
        double lower,
        double upper) {
    static final Table<RateRow> TABLE = Table.<RateRow>named("rates.csv")
            .text("problem", RateRow::problem)
            .text("solver", RateRow::solver)
            .text("backend", RateRow::backend)
            .count("from_budget", RateRow::fromBudget)
            .count("to_budget", RateRow::toBudget)
            .number("rate", RateRow::rate)
            .number("lower", RateRow::lower)
            .number("upper", RateRow::upper)
            .readBy(row -> new RateRow(
                    row.name("problem"),
                    row.name("solver"),
                    row.name("backend"),
                    row.count("from_budget"),
                    row.count("to_budget"),
                    row.number("rate"),
                    row.number("lower"),
                    row.number("upper")));
}
