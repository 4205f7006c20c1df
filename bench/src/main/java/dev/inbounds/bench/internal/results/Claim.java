package dev.inbounds.bench.internal.results;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.reports.internal.folder.Manifest;
import dev.inbounds.reports.internal.folder.ResultFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** One command's sole use of a result folder. Nothing that was there is overwritten, and nothing is mixed in. */
public final class Claim implements Closeable {
    /** The manifest moves last, so that a folder left half moved is still known for a result folder. */
    private static final List<String> RESULT_FILES = List.of(
            "index.html",
            "runs.csv",
            "progress.csv",
            "problems.csv",
            "paths.csv",
            "contours.csv",
            "lp.csv",
            "jmh.json",
            "unscored.json",
            "manifest.json");

    private final ResultFolder folder;
    private final FileChannel lock;

    private Claim(Path path, FileChannel lock) {
        this.folder = new ResultFolder(path);
        this.lock = lock;
    }

    /**
     * Takes the folder, making it if need be, and writes its manifest.
     *
     * @param replace whether earlier results are moved into a subfolder, rather than refused
     */
    public static Claim of(Path path, Manifest manifest, boolean replace, PrintStream log) throws IOException {
        Claim claim = new Claim(path, openLock(path));
        try {
            claim.acquire();
            claim.makeRoom(replace, log);
            claim.folder.writeManifest(manifest);
            return claim;
        } catch (IOException | RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    /** The folder, which at first holds no results. */
    public ResultFolder folder() {
        return folder;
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

    private void acquire() throws IOException {
        String busy = folder.path() + " is in use by another inbounds command. Wait for it, or choose another --out.";
        try {
            if (lock.tryLock() == null) {
                throw new BadInputException(busy);
            }
        } catch (OverlappingFileLockException e) {
            throw new BadInputException(busy, e);
        }
    }

    private void makeRoom(boolean replace, PrintStream log) throws IOException {
        Path path = folder.path();
        List<String> present = RESULT_FILES.stream()
                .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (present.isEmpty()) {
            return;
        }
        if (!folder.hasManifest()) {
            throw new BadInputException(path + " is not a result folder, yet it holds " + present.get(0)
                    + ", which would be overwritten. Choose another --out.");
        }
        Manifest earlier = folder.readManifest();
        if (!replace) {
            throw new BadInputException(path + " already holds results, from " + earlier.created()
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
    }
}
