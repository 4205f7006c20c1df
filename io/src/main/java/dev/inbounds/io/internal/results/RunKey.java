package dev.inbounds.io.internal.results;

import java.util.function.Function;

/**
 * The coordinates that name a run in every table.
 *
 * @param backend {@link #NO_BACKEND} for a solver that solves no LP
 * @param seed the replicate's number, from 1
 */
public record RunKey(String problem, String solver, String backend, long budget, long seed) {
    public static final String NO_BACKEND = "none";

    static RunKey read(RowReader row) {
        return new RunKey(
                row.name("problem"), row.name("solver"), row.name("backend"), row.count("budget"), row.count("seed"));
    }

    static <R> Table.Builder<R> columns(String file, Function<R, RunKey> key) {
        return Table.<R>named(file)
                .text("problem", row -> key.apply(row).problem())
                .text("solver", row -> key.apply(row).solver())
                .text("backend", row -> key.apply(row).backend())
                .count("budget", row -> key.apply(row).budget())
                .count("seed", row -> key.apply(row).seed());
    }
}
