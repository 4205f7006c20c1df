package dev.inbounds.reports.internal.compare;

import java.util.List;

/**
 * The comparison of one kind of result.
 *
 * @param compared how many tests were made, or pairs of verdicts compared
 * @param notes what was left out, or may bias the result
 */
public record Part(int compared, List<Finding> findings, List<String> notes) {
    static final Part EMPTY = new Part(0, List.of(), List.of());

    public long regressions() {
        return findings.stream().filter(Finding::worse).count();
    }
}
