package dev.inbounds.io.internal.results;

import java.util.List;

/** Everything in a result folder. A file that is absent gives an empty list. */
public record Results(
        Manifest manifest,
        List<ProblemRow> problems,
        List<RunRow> runs,
        List<ProgressRow> progress,
        List<PathRow> paths,
        List<ContourRow> contours,
        List<LpRow> solves,
        List<Timing> timings) {}
