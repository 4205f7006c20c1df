package dev.inbounds.bench.internal.results;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.Manifest;
import dev.inbounds.io.internal.results.ResultFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One command's sole use of a result folder. Nothing that was there is overwritten, and nothing is mixed in. */
public final class FolderLock implements Closeable {
    /** The manifest moves last, so that a folder left half moved is still known for a result folder. */
    private static final List<String> RESULT_FILES = List.of(
            "index.html",
            "rates.csv",
            "runs.csv",
            "progress.csv",
            "problems.csv",
            "paths.csv",
            "contours.csv",
            "lp.csv",
            "jmh.json",
            "unscored",
            "manifest.json");

    private static final int MOST_DIFFERENCES = 3;

    /** What becomes of results that are in the folder already. */
    public enum Earlier {
        /** The same campaign resumes, and anything else is refused. */
        RESUME,
        /** The same campaign resumes if it never got its report. Anything else moves into a subfolder. */
        RESUME_UNFINISHED,
        /** They move into a subfolder. */
        REPLACE,
        /** They are refused, even if they are the same campaign's. */
        REFUSE
    }

    private final ResultFolder folder;
    private final FileChannel lock;

    private FolderLock(Path path, FileChannel lock) {
        this.folder = new ResultFolder(path);
        this.lock = lock;
    }

    /** Takes the folder, making it if need be, and writes its manifest unless its campaign resumes. */
    public static FolderLock of(Path path, Manifest manifest, Earlier policy, PrintStream log) throws IOException {
        return of(path, openLock(path), manifest, policy, log);
    }

    static FolderLock of(Path path, FileChannel lock, Manifest manifest, Earlier policy, PrintStream log)
            throws IOException {
        FolderLock held = new FolderLock(path, lock);
        try {
            held.acquire(log);
            if (held.makeRoom(manifest, policy, log)) {
                held.folder.writeManifest(manifest);
            }
            return held;
        } catch (IOException | RuntimeException e) {
            held.close();
            throw e;
        }
    }

    /** The folder, which at first holds no results but those of the campaign that resumes. */
    public ResultFolder folder() {
        return folder;
    }

    /** Deletes the results that were written under this lock, which must not have resumed any. */
    public void discard() throws IOException {
        for (String name : RESULT_FILES) {
            Path path = folder.path().resolve(name);
            if (Files.exists(path)) {
                try (Stream<Path> tree = Files.walk(path)) {
                    for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** The system releases the lock however the process ends. The file stays, as deleting it would open a race. */
    private static FileChannel openLock(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadInputException(path + " is a file. Give --out a folder.");
        }
        try {
            Path folder = Files.isDirectory(path) ? path : Files.createDirectories(path);
            return FileChannel.open(
                    folder.resolve(".inbounds-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new BadInputException(
                    path + " cannot be written (" + e.getMessage() + "). Give --out a folder that you can write to.",
                    e);
        }
    }

    private void acquire(PrintStream log) {
        String busy = folder.path() + " is in use by another inbounds command. Wait for it, or choose another --out.";
        try {
            if (lock.tryLock() == null) {
                throw new BadInputException(busy);
            }
        } catch (OverlappingFileLockException e) {
            throw new BadInputException(busy, e);
        } catch (IOException e) {
            // Many clusters' file systems have no locks.
            log.println("Warning: " + folder.path() + " cannot be locked (" + e.getMessage()
                    + "). Going on without a lock: give no other command this --out until this one ends.");
        }
    }

    /** Returns false if the results stay, to be resumed. */
    private boolean makeRoom(Manifest manifest, Earlier policy, PrintStream log) throws IOException {
        Path path = folder.path();
        List<String> present = RESULT_FILES.stream()
                .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (present.isEmpty()) {
            return true;
        }
        if (!folder.hasManifest()) {
            throw new BadInputException(path + " is not a result folder, yet it holds " + present.get(0)
                    + ", which would be overwritten. Choose another --out.");
        }
        Manifest earlier = folder.readManifest();
        List<String> differences = differences(settings(earlier), settings(manifest), "%s was %s and is now %s");
        boolean same = !settings(manifest).isEmpty() && settings(manifest).equals(settings(earlier));
        if (same && (policy == Earlier.RESUME || (policy == Earlier.RESUME_UNFINISHED && !folder.hasPage()))) {
            return false;
        }
        if (policy == Earlier.RESUME || policy == Earlier.REFUSE) {
            throw new BadInputException(path + " already holds results, from " + earlier.created()
                    + (differences.isEmpty() ? "" : ", made with other settings: " + String.join("; ", differences))
                    + ". Choose another --out, or add --replace to move them into a subfolder.");
        }
        int number = 1;
        while (Files.exists(path.resolve("earlier-" + number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        Path aside = Files.createDirectory(path.resolve("earlier-" + number));
        for (String name : present) {
            Files.move(path.resolve(name), aside.resolve(name));
        }
        log.println("Moved the earlier results to " + aside);
        return true;
    }

    private static Map<String, String> settings(Manifest manifest) {
        Manifest.Campaign campaign = manifest.campaign();
        if (campaign == null) {
            return Map.of();
        }
        Map<String, String> settings = new TreeMap<>(campaign.settings());
        Manifest.Shard shard = campaign.shard();
        if (shard != null) {
            settings.put("--shard", shard.label());
        }
        return settings;
    }

    /** The first few settings that differ, each worded by a format that takes its name and its two values. */
    public static List<String> differences(Map<String, String> there, Map<String, String> here, String format) {
        if (there.isEmpty() || here.isEmpty()) {
            return List.of();
        }
        return Stream.concat(there.keySet().stream(), here.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(there.get(name), here.get(name)))
                .limit(MOST_DIFFERENCES)
                .map(name ->
                        format.formatted(name, there.getOrDefault(name, "absent"), here.getOrDefault(name, "absent")))
                .toList();
    }
}
