package dev.inbounds.bench.internal.results;

import dev.inbounds.bench.internal.plugin.JarDigest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/** What the build stamped into this copy of Inbounds. */
public final class Build {
    private Build() {}

    /** The release, such as 0.1.0. */
    public static String version() {
        return stamp().getProperty("version");
    }

    /** The commit, with "-dirty" if files had been changed, or "unknown" if the source was not in Git. */
    static String commit() {
        return commit(stamp());
    }

    /** The commit and, in a jar, a digest that tells apart two builds with uncommitted changes. */
    static String identity() throws IOException {
        URL stamp = Objects.requireNonNull(Build.class.getResource("build.properties"));
        return stamp.openConnection() instanceof JarURLConnection jar
                ? commit() + " (" + JarDigest.of(Path.of(jar.getJarFile().getName())) + ")"
                : commit();
    }

    static String commit(Properties stamp) {
        String id = stamp.getProperty("commit");
        if (!id.matches("\\p{XDigit}+")) {
            return "unknown";
        }
        return Boolean.parseBoolean(stamp.getProperty("dirty")) ? id + "-dirty" : id;
    }

    private static Properties stamp() {
        try (InputStream in = Objects.requireNonNull(Build.class.getResourceAsStream("build.properties"))) {
            Properties stamp = new Properties();
            stamp.load(in);
            return stamp;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
