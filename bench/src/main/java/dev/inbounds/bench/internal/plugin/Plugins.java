package dev.inbounds.bench.internal.plugin;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.ProblemProvider;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's jars, on the class path of this thread, of the threads that it starts and of JMH's forks, until closed. */
public final class Plugins implements Closeable {
    /** JMH starts its forks with this property as their class path. */
    private static final String CLASS_PATH = "java.class.path";

    private static final List<String> SERVICES = Stream.of(Solver.class, ProblemProvider.class, LpBackend.class)
            .map(type -> "META-INF/services/" + type.getName())
            .toList();

    private final ClassLoader earlierLoader = Thread.currentThread().getContextClassLoader();
    private final String earlierPath = System.getProperty(CLASS_PATH);
    private final Loader loader;

    private Plugins(List<Path> jars) throws IOException {
        List<URL> urls = new ArrayList<>();
        List<String> digests = new ArrayList<>();
        StringBuilder path = new StringBuilder(earlierPath);
        for (Path jar : jars) {
            digests.add(digest(jar));
            urls.add(jar.toUri().toURL());
            path.append(File.pathSeparator).append(jar.toAbsolutePath());
        }
        loader = new Loader(urls, earlierLoader, digests);
        Thread.currentThread().setContextClassLoader(loader);
        System.setProperty(CLASS_PATH, path.toString());
    }

    /** Adds the jars, and refuses them now if what they declare cannot be made. Some may be the others' libraries. */
    public static Plugins load(List<Path> jars) throws IOException {
        Plugins plugins = new Plugins(jars);
        String names = jars.stream().map(Path::toString).collect(Collectors.joining(", "));
        try {
            if (SERVICES.stream().allMatch(service -> plugins.loader.findResource(service) == null)) {
                throw new BadInputException("No solver, problem or backend is declared. Name the class in one of: "
                        + String.join(", ", SERVICES) + ".");
            }
            Registry.solvers();
            Registry.backends();
            Catalogue.load().names();
            return plugins;
        } catch (BadInputException e) {
            plugins.close();
            throw new BadInputException(names + ": " + e.getMessage(), e);
        } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
            plugins.close();
            throw new BadInputException(
                    names + ": a class cannot be loaded (" + e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause())
                            + "). Make it public with a public constructor that takes nothing, compile it for Java "
                            + Runtime.version().feature()
                            + " or lower, and give each library that it needs a --plugin.",
                    e);
        }
    }

    /** The digests of the jars that this thread has, sorted. */
    public static List<String> digests() {
        return Thread.currentThread().getContextClassLoader() instanceof Loader active ? active.digests : List.of();
    }

    @Override
    public void close() throws IOException {
        Thread.currentThread().setContextClassLoader(earlierLoader);
        System.setProperty(CLASS_PATH, earlierPath);
        loader.close();
    }

    private static String digest(Path jar) {
        if (!Files.exists(jar)) {
            throw new BadInputException("There is no plug-in file " + jar + ". Check its name and folder.");
        }
        if (jar.toAbsolutePath().toString().contains(File.pathSeparator)) {
            throw new BadInputException(jar.toAbsolutePath() + " has '" + File.pathSeparator
                    + "' in its path, which Java takes for the end of it. Move or rename the jar.");
        }
        try {
            return JarDigest.of(jar);
        } catch (IOException e) {
            throw new BadInputException(
                    jar + " cannot be read as a jar (" + e.getMessage()
                            + "). Give --plugin a file made by jar or Maven.",
                    e);
        }
    }

    private static final class Loader extends URLClassLoader {
        private final List<String> digests;

        Loader(List<URL> urls, ClassLoader parent, List<String> digests) {
            super(urls.toArray(URL[]::new), parent);
            this.digests = digests.stream().distinct().sorted().toList();
        }
    }
}
