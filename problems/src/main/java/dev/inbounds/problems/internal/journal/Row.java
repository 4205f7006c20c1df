package dev.inbounds.problems.internal.journal;

import dev.inbounds.core.problem.Observation;
import java.util.Arrays;
import java.util.Comparator;

/** One line of a journal: an observation, its seed, and the run that took it. */
record Row(Observation observation, int seed, String run) {
    /** Workers finish in any order, and a run that builds on their rows must not depend on it. */
    static final Comparator<Row> BY_CONTENT = Comparator.comparingInt(Row::seed)
            .thenComparing(row -> row.observation().x(), Arrays::compare)
            .thenComparingDouble(row -> row.observation().outcome().value())
            .thenComparing(row -> row.observation().outcome().constraints(), Arrays::compare);
}
