package dev.inbounds.cli.internal.options;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.problems.Catalogue;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The names that shell completion offers. Each list is looked up only when it is read, to keep start-up short. */
public final class Candidates {
    private Candidates() {}

    /** A plug-in's names go into a script, so any that a shell could take for code is left out. */
    public static Iterator<String> plain(Stream<String> names) {
        return names.filter(name -> name.matches("[\\w.+-]+")).iterator();
    }

    public static final class Problems implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return plain(Catalogue.load().names().stream());
        }
    }

    public static final class Solvers implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return plain(Registry.solvers().all().stream().map(Solver::name));
        }
    }

    public static final class Backends implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return plain(Registry.backends().all().stream().map(LpBackend::name));
        }
    }

    public static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("problems", "solvers", "backends").iterator();
        }
    }

    public static final class Presets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("quick", "full").iterator();
        }
    }
}
