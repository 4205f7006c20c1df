package dev.inbounds.bench.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
