package dev.inbounds.reports.internal.folder;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a folder's results were made.
 *
 * @param command the command line that makes them again
 * @param created an ISO 8601 instant
 * @param campaign null in a folder that holds no runs
 */
public record Manifest(
        int format,
        String command,
        String created,
        String commit,
        String jvm,
        String os,
        String cpu,
        int cores,
        Map<String, String> libraries,
        @Nullable Campaign campaign) {
    /** The version of the folder's format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    /**
     * What was asked for.
     *
     * @param seeds replicates of each problem, solver and backend
     * @param runs the number of runs planned, from which the report tells that a campaign was cut short
     * @param settings all that decides the results; only a campaign with the same settings may resume
     */
    public record Campaign(long baseSeed, int seeds, long runs, Map<String, String> settings) {
        public Campaign {
            // A manifest need not have them, and then JSON gives null.
            settings = Collections.unmodifiableMap(settings == null ? Map.of() : new TreeMap<>(settings));
        }

        /** A campaign that cannot be resumed. */
        public Campaign(long baseSeed, int seeds, long runs) {
            this(baseSeed, seeds, runs, Map.of());
        }
    }

    public Manifest {
        libraries = Collections.unmodifiableMap(new TreeMap<>(libraries));
    }
}
