package dev.inbounds.problems;

import dev.inbounds.core.problem.BadInputException;
import java.util.List;
import java.util.ServiceLoader;

/** Every problem on the class path, by name, and problem files, by path. */
public final class Catalogue {
    private static final List<String> STANDARD_SUITE = List.of(
            "drug-2", "drug-5", "fuel-10", "hs29", "hs35", "hs43", "hs64", "hs65", "hs100", "hs110", "hs113",
            "logcosh-20", "rosenbrock-disk");

    private final List<ProblemProvider> providers;

    Catalogue(List<ProblemProvider> providers) {
        this.providers = List.copyOf(providers);
    }

    /** The problems of every {@link ProblemProvider} on the thread's class path. */
    public static Catalogue load() {
        return new Catalogue(ServiceLoader.load(ProblemProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** The names of the thirteen problems on which solvers are compared. */
    public static List<String> standardSuite() {
        return STANDARD_SUITE;
    }

    /** Every listed name. */
    public List<String> names() {
        return providers.stream()
                .flatMap(provider -> provider.names().stream())
                .distinct()
                .toList();
    }

    /** The problem with this name. */
    public NamedProblem resolve(String nameOrPath) {
        return providers.stream()
                .flatMap(provider -> provider.find(nameOrPath).stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no problem named '" + nameOrPath + "'."));
    }
}
