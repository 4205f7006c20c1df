package dev.inbounds.bench.internal.jmh;

import dev.inbounds.core.Optimizer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which cases are measured, and for how long. Each has three forks or more, since its error comes from their spread. */
public enum JmhPreset {
    /** The main job's: few cases, as a fork costs a second or more before it measures anything. */
    QUICK,
    /** The long job's. */
    FULL,
    /** Every case, at length. */
    ALL;

    /** Every case that there is, at this preset's effort. */
    List<Case> candidates() {
        return Stream.of(Harness.values())
                .flatMap(harness -> Cases.of(harness, effort(harness)).stream())
                .toList();
    }

    /** Whether the preset measures this case. A name that the user chose takes the place of the preset's own. */
    boolean includes(Case one, Selection chosen) {
        if (this == ALL) {
            return true;
        }
        boolean quick = this == QUICK;
        String size = one.param("size");
        String backend = one.param("backend");
        return switch (one.harness()) {
            case LINE_SEARCH -> true;
            case DIRECTION_LP ->
                quick
                        ? size.equals("20x41")
                        : !size.isEmpty() || one.param("variables").equals("20");
            case CONVERGENCE ->
                one.param("target").equals("0.1")
                        && (one.solvesNoLp() || !chosen.backends().isEmpty() || backend.equals(usualBackend()))
                        && (!quick || one.param("problem").equals(firstTimed(chosen.problems())));
            case ROUND -> !quick;
        };
    }

    private Effort effort(Harness harness) {
        return switch (this) {
            case QUICK ->
                switch (harness) {
                    case LINE_SEARCH -> new Effort(3, 5, 4, 100, true);
                    case DIRECTION_LP -> new Effort(3, 1, 3, 100, true);
                    case CONVERGENCE, ROUND -> new Effort(3, 4, 3, 200, false);
                };
            case FULL ->
                switch (harness) {
                    case LINE_SEARCH -> new Effort(5, 4, 4, 250, true);
                    case DIRECTION_LP -> new Effort(3, 2, 5, 100, true);
                    case CONVERGENCE, ROUND -> new Effort(3, 3, 3, 500, false);
                };
            case ALL ->
                switch (harness) {
                    case LINE_SEARCH -> new Effort(6, 4, 4, 500, true);
                    case DIRECTION_LP -> new Effort(4, 4, 6, 250, true);
                    case CONVERGENCE, ROUND -> new Effort(4, 4, 4, 500, false);
                };
        };
    }

    private static String firstTimed(List<String> problems) {
        return problems.stream()
                .filter(Set.of("drug-2", "drug-5", "fuel-control")::contains)
                .findFirst()
                .orElse("drug-2");
    }

    private static String usualBackend() {
        return Optimizer.withBudget(1).build().backend().name();
    }
}
