package dev.inbounds.io.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inbounds.core.problem.BadInputException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A journal on disk: locked, backed up and watched while it is open. */
final class JournalFile implements Closeable {
    /** Opens or creates one of the two files. */
    interface Opener {
        Replica open(Path path) throws IOException;
    }

    private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);
    private static final long WATCH_MILLIS = 50;

    private final Path path;
    private final Layout layout;
    private final Consumer<String> warn;
    private final Rows rows;
    private final Mirror mirror;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(job -> {
        Thread thread = new Thread(job, "inbounds-journal");
        thread.setDaemon(true);
        return thread;
    });
    private volatile long lastSync = System.nanoTime();

    /** Locks and reads the file, and only then makes it ready for more rows. */
    @SuppressWarnings("FutureReturnValueIgnored") // An inspection reports its own failures.
    JournalFile(Path path, Opener opener, Layout layout, Consumer<String> warn) throws IOException {
        this.path = path;
        this.layout = layout;
        this.warn = warn;
        Replica journal = open(path, opener);
        Replica backup = null;
        try {
            backup = openBackup(opener);
            if (!(lock(backup) && lock(journal))) {
                throw new BadInputException(
                        path + " is in use by another run. Wait for that to end, or name a new file.");
            }
            boolean differs = !journal.startsWith(backup);
            boolean recovers = differs && isOfThisProblem(backup);
            if (recovers) {
                journal = recover(journal, backup);
            }
            Contents contents = Contents.read(journal.file(), path, layout);
            if (differs && !recovers) {
                backup.close();
                warn.accept("The backup that an earlier run left is damaged or of another problem. It is now "
                        + Mirror.setAside(backup.path(), "unused") + ".");
                backup = openBackup(opener);
                lock(backup);
            }
            mend(journal, contents);
            backup.file().setLength(Math.min(backup.length(), journal.length()));
            rows = contents.rows();
            mirror = new Mirror(journal, backup, warn);
        } catch (IOException | RuntimeException e) {
            abandon(journal, backup);
            throw e;
        }
        Mirror.syncFolder(Mirror.folderOf(path));
        watcher.scheduleWithFixedDelay(mirror::inspect, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static Replica open(Path path, Opener opener) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(path + " is a folder or a device. Name a file for the journal.");
        }
        try {
            return opener.open(path);
        } catch (FileNotFoundException e) {
            throw new BadInputException(
                    "The journal cannot be opened: " + e.getMessage() + ". Check its folder and permissions.", e);
        }
    }

    private Replica openBackup(Opener opener) throws IOException {
        try {
            return opener.open(Path.of(path + ".inbounds-backup"));
        } catch (FileNotFoundException e) {
            Path elsewhere = Files.createTempFile("inbounds-journal-", ".csv");
            warn.accept("No backup can be kept beside " + path + ", so it is in " + elsewhere + " during the run.");
            return opener.open(elsewhere);
        }
    }

    private boolean lock(Replica replica) {
        try {
            return replica.lock();
        } catch (IOException e) {
            if (replica.path().equals(path)) {
                warn.accept(path + " cannot be locked (" + e.getMessage() + "). Start no second run on it.");
            }
            return true;
        }
    }

    /** Leaves no backup that adds nothing to the journal, unless it is another run's. */
    private void abandon(Replica journal, @Nullable Replica backup) throws IOException {
        boolean spare;
        try (journal;
                backup) {
            spare = backup != null && backup.isAtItsPath() && lock(backup) && journal.startsWith(backup);
        }
        if (spare && backup != null) {
            Files.deleteIfExists(backup.path());
        }
    }

    private boolean isOfThisProblem(Replica backup) throws IOException {
        try {
            Contents.read(backup.file(), backup.path(), layout);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** A run that was killed leaves its backup, which holds just what it wrote. */
    private Replica recover(Replica journal, Replica backup) throws IOException {
        if (!backup.startsWith(journal)) {
            return Mirror.restore(journal, backup, backup.length(), warn);
        }
        journal.extendFrom(backup, backup.length());
        warn.accept(path + " lacked rows of a run that was killed. They have been restored from its backup.");
        return journal;
    }

    /** Leaves a header, and whole lines only. */
    private void mend(Replica journal, Contents contents) throws IOException {
        byte[] unended = contents.unended();
        if (contents.isTorn()) {
            Path aside = Path.of(path + ".torn");
            try {
                Files.write(aside, unended, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                Files.writeString(aside, "\n", StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw Replica.named(aside, e);
            }
            journal.file().setLength(journal.length() - unended.length);
            warn.accept("The last line of " + path + " was torn, and has been set aside in " + aside + ".");
        }
        if (journal.length() == 0) {
            journal.append((layout.header() + "\n").getBytes(UTF_8));
        } else if (unended.length > 0 && !contents.isTorn()) {
            journal.append(new byte[] {'\n'});
        }
        journal.sync();
        if (contents.repeatedHeaders() > 0) {
            warn.accept("The header of " + path + " comes again among its rows, and is skipped there.");
        }
    }

    /** What the file held when it was opened. */
    Rows rows() {
        return rows;
    }

    /** Hands a line to the system, where it outlives this process. A {@code precious} one goes on to the disk at once. */
    void append(String line, boolean precious) throws IOException {
        mirror.append((line + "\n").getBytes(UTF_8));
        if (precious || System.nanoTime() - lastSync > SYNC_INTERVAL) {
            lastSync = System.nanoTime();
            mirror.sync();
        }
    }

    @Override
    public void close() throws IOException {
        watcher.shutdown();
        mirror.close();
    }
}
