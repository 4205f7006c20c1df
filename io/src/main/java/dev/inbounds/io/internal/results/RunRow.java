package dev.inbounds.io.internal.results;

import java.util.List;

/**
 * One finished run. Here and in the other rows, NaN stands for an empty cell.
 *
 * @param status why the run stopped, or {@link #FAILED} or {@link #SKIPPED}
 * @param gap NaN if the run failed, or if the problem has no exact mean or no known optimum
 * @param violation how far {@code x} truly is from meeting the noisy constraints, or NaN if there are none
 * @param mean the exact mean at {@code x} in the user's sign, or NaN
 * @param solverSeconds the part of {@code seconds} spent outside the objective, or NaN
 * @param message the cause of a failure or the reason for a skip, otherwise empty
 */
public record RunRow(
        RunKey key,
        String status,
        Counts counts,
        double gap,
        double violation,
        double mean,
        double seconds,
        double solverSeconds,
        List<Double> x,
        String message) {
    public static final String FAILED = "failed";

    /** The pairing cannot run, so the run never began. It is no failure, and no sample. */
    public static final String SKIPPED = "skipped";

    static final Table<RunRow> TABLE = RunKey.columns("runs.csv", RunRow::key)
            .text("status", RunRow::status)
            .count("observations", row -> row.counts().observations())
            .count("infeasible_observations", row -> row.counts().infeasibleObservations())
            .count("lp_solves", row -> row.counts().lpSolves())
            .count("lp_failures", row -> row.counts().lpFailures())
            .number("gap", RunRow::gap)
            .number("violation", RunRow::violation)
            .optional()
            .number("mean", RunRow::mean)
            .number("seconds", RunRow::seconds)
            .number("solver_seconds", RunRow::solverSeconds)
            .optional()
            .numbers("x", RunRow::x)
            .text("message", RunRow::message)
            .readBy(row -> new RunRow(
                    RunKey.read(row),
                    row.name("status"),
                    new Counts(
                            row.count("observations"),
                            row.count("infeasible_observations"),
                            row.count("lp_solves"),
                            row.count("lp_failures")),
                    row.number("gap"),
                    row.number("violation"),
                    row.number("mean"),
                    row.number("seconds"),
                    row.number("solver_seconds"),
                    row.numbers("x"),
                    row.text("message")));

    /** What a run spent. */
    public record Counts(long observations, long infeasibleObservations, long lpSolves, long lpFailures) {}

    public RunRow {
        x = List.copyOf(x);
    }

    public static RunRow skipped(RunKey key, String reason) {
        return new RunRow(
                key,
                SKIPPED,
                new Counts(0, 0, 0, 0),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                List.of(),
                reason);
    }

    public static RunRow failed(RunKey key, Counts counts, double seconds, String message) {
        return new RunRow(
                key, FAILED, counts, Double.NaN, Double.NaN, Double.NaN, seconds, Double.NaN, List.of(), message);
    }

    public RunRow withGap(double scored) {
        return new RunRow(key, status, counts, scored, violation, mean, seconds, solverSeconds, x, message);
    }

    /** Whether the answer truly breaks a noisy constraint, whatever its status says. */
    public boolean violates() {
        return violation > 0;
    }

    public boolean hasAnswer() {
        return !hasFailed() && !wasSkipped();
    }

    public boolean wasSkipped() {
        return status.equals(SKIPPED);
    }

    public boolean hasFailed() {
        return status.equals(FAILED);
    }
}
