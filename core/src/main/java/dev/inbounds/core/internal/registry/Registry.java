package dev.inbounds.core.internal.registry;

import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * The implementations of one interface on the thread's class path, by name.
 *
 * @param <T> the interface
 */
public final class Registry<T> {
    private final String kind;
    private final Map<String, T> byName = new LinkedHashMap<>();

    private Registry(String kind, Class<T> type, Function<T, String> nameOf) {
        this.kind = kind;
        for (T found : ServiceLoader.load(type)) {
            T earlier = byName.putIfAbsent(nameOf.apply(found), found);
            if (earlier != null) {
                throw new BadInputException("Both " + earlier.getClass().getName() + " and "
                        + found.getClass().getName() + " are the " + kind + " '" + nameOf.apply(found)
                        + "'. Rename one.");
            }
        }
    }

    /** Every solver. */
    public static Registry<Solver> solvers() {
        return new Registry<>("solver", Solver.class, Solver::name);
    }

    /** Every LP backend, whether or not it can run here. */
    public static Registry<LpBackend> backends() {
        return new Registry<>("LP backend", LpBackend.class, LpBackend::name);
    }

    /** Why a backend cannot run here. It is started to find out, since natives that are present may yet fail to link. */
    public static Optional<String> obstacleTo(LpBackend backend) {
        try {
            if (backend.unavailableReason().isEmpty()) {
                backend.newSolver();
            }
            return backend.unavailableReason();
        } catch (RuntimeException | LinkageError e) {
            return backend.unavailableReason().or(() -> Optional.of("it failed to start (" + e + ")"));
        }
    }

    /** All of them, in class-path order. */
    public List<T> all() {
        return List.copyOf(byName.values());
    }

    /** The one with this name, or a refusal that lists the names there are. */
    public T named(String name) {
        T found = byName.get(name);
        if (found == null) {
            String remedy = byName.isEmpty()
                    ? "None is on the class path."
                    : "Choose one of: " + String.join(", ", byName.keySet()) + ".";
            throw new BadInputException("There is no " + kind + " named '" + name + "'. " + remedy);
        }
        return found;
    }
}
