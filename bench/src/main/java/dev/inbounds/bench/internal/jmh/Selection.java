package dev.inbounds.bench.internal.jmh;

import java.util.List;

/** The names to which a study is confined. An empty list leaves that choice to the preset. */
public record Selection(List<String> problems, List<String> solvers, List<String> backends) {
    /** Leaves every choice to the preset. */
    public static final Selection ANY = new Selection(List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Selection {
        problems = List.copyOf(problems);
        solvers = List.copyOf(solvers);
        backends = List.copyOf(backends);
    }

    /** The line search is timed whatever the study, since it belongs to no one solver or backend. */
    boolean admits(Case one) {
        return switch (one.harness()) {
            case DIRECTION_LP -> allows(backends, one.param("backend"));
            case CONVERGENCE ->
                allows(problems, one.param("problem"))
                        && allows(solvers, one.param("solver"))
                        && (one.solvesNoLp() || allows(backends, one.param("backend")));
            case ROUND -> allows(problems, one.param("problem")) && allows(solvers, "default");
            case LINE_SEARCH -> true;
        };
    }

    private static boolean allows(List<String> chosen, String name) {
        return chosen.isEmpty() || chosen.contains(name);
    }
}
