package dev.inbounds.io.internal.results;

import java.util.List;

/** An iterate of a run on a problem with two variables. */
public record PathRow(RunKey key, long observations, List<Double> x) {
    static final Table<PathRow> TABLE = RunKey.columns("paths.csv", PathRow::key)
            .count("observations", PathRow::observations)
            .numbers("x", PathRow::x)
            .readBy(row -> new PathRow(RunKey.read(row), row.count("observations"), row.numbers("x", 2)));

    public PathRow {
        x = List.copyOf(x);
    }
}
