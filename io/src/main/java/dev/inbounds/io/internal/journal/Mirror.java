package dev.inbounds.io.internal.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * A journal and its backup, which hold the same bytes. When another program changes, moves or deletes one, it is
 * written again from whichever still has the right checksum. Only the length and the checksum are kept in memory.
 */
final class Mirror implements Closeable {
    private final Consumer<String> warn;
    private Replica journal;
    private Replica backup;
    private long length;
    private CRC32C checksum;
    private boolean warned;
    private boolean closed;

    /** Takes over two locked files, and fills the backup, which must hold a beginning of the journal. */
    Mirror(Replica journal, Replica backup, Consumer<String> warn) throws IOException {
        this.journal = journal;
        this.backup = backup;
        this.warn = warn;
        length = journal.length();
        backup.extendFrom(journal, length);
        checksum = backup.checksum(length);
    }

    /** Writes to both files or, after a failure, to neither. A file that others have changed is not written to. */
    synchronized void append(byte[] bytes) throws IOException {
        boolean toBackup = backup.length() == length;
        boolean toJournal = journal.length() == length;
        if (!toBackup && !toJournal) {
            repair(false);
            toBackup = backup.length() == length;
            toJournal = journal.length() == length;
        }
        if (!toBackup && !toJournal) {
            throw new IOException(journal.path() + ": Another program has changed it and its backup");
        }
        try {
            if (toBackup) {
                backup.append(bytes);
            }
            if (toJournal) {
                journal.append(bytes);
            }
        } catch (IOException e) {
            // Another worker's row must not land behind half of this one.
            if (toBackup) {
                backup.file().setLength(length);
            }
            if (toJournal) {
                journal.file().setLength(length);
            }
            throw e;
        }
        length += bytes.length;
        checksum.update(bytes);
    }

    /** Waits for the disk, while other workers go on writing. */
    void sync() throws IOException {
        for (Replica replica : replicas()) {
            try {
                replica.sync();
            } catch (IOException e) {
                // One that was replaced meanwhile is closed, and its successor is on the disk.
                if (replicas().contains(replica)) {
                    throw e;
                }
            }
        }
    }

    private synchronized List<Replica> replicas() {
        return List.of(backup, journal);
    }

    /** Repairs what a look at the names and lengths shows. A failure is told once, and the next look tries again. */
    synchronized void inspect() {
        try {
            if (!closed) {
                repair(false);
                warned = false;
            }
        } catch (IOException e) {
            if (!warned) {
                warned = true;
                warn.accept(journal.path() + " or its backup was changed during the run, and cannot be restored yet ("
                        + e.getMessage() + "). The run goes on, and will try again.");
            }
        }
    }

    private void repair(boolean byContent) throws IOException {
        boolean journalIsRight = isInPlace(journal) && (!byContent || holdsAll(journal));
        if (journalIsRight && isInPlace(backup)) {
            return;
        }
        if (!holdsAll(backup) && !holdsAll(journal)) {
            warn.accept("Both " + journal.path() + " and its backup were overwritten during the run, so earlier rows"
                    + " may be missing. Later rows are added to what is left.");
            length = journal.length();
            checksum = journal.checksum(length);
            backup.file().setLength(0);
            backup.extendFrom(journal, length);
        }
        // The backup comes first, as its lock keeps a second run out.
        if (!isInPlace(backup) || !holdsAll(backup)) {
            backup = restore(backup, holdsAll(backup) ? backup : journal, length, message -> {});
        }
        if (!isInPlace(journal) || !holdsAll(journal)) {
            journal = restore(journal, backup, length, warn);
        }
    }

    private boolean isInPlace(Replica replica) throws IOException {
        return replica.isAtItsPath() && replica.length() == length;
    }

    private boolean holdsAll(Replica replica) throws IOException {
        return replica.length() >= length && replica.checksum(length).getValue() == checksum.getValue();
    }

    /**
     * Writes a new file at the old one's path, and closes the old one. What is there is renamed, so an editor that is
     * still saving goes on into the renamed file.
     */
    static Replica restore(Replica old, Replica source, long length, Consumer<String> warn) throws IOException {
        Path path = old.path();
        Path folder = folderOf(path);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        boolean occupied = Files.exists(path);
        if (occupied) {
            Path aside = setAside(Files.isSymbolicLink(path) ? path.toRealPath() : path, "edited");
            warn.accept(path + " was changed by another program before its run had ended. That version is now " + aside
                    + ", and is not used.");
        }
        Replica fresh = new Replica(path);
        try {
            if (fresh.length() > 0 || isLockedByOthers(fresh)) {
                throw new IOException(path + ": Another program is writing to it");
            }
            fresh.extendFrom(source, length);
            fresh.sync();
        } catch (IOException e) {
            try (fresh) {
                // Or else each new attempt on a full disk would leave a fragment.
                if (fresh.isAtItsPath() && source.startsWith(fresh) && !isLockedByOthers(fresh)) {
                    Files.delete(path);
                }
                throw e;
            }
        }
        syncFolder(folder);
        old.close();
        warn.accept(
                path + (occupied ? "" : " was moved or deleted, and") + " has been restored, with every observation.");
        return fresh;
    }

    private static boolean isLockedByOthers(Replica replica) {
        try {
            return !replica.lock();
        } catch (IOException noLocksHere) {
            return false;
        }
    }

    /** Renames {@code a.csv} to {@code a.LABEL-1.csv}, or with the first number that is free. */
    static Path setAside(Path path, String label) throws IOException {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int k = 1; ; k++) {
            Path aside = path.resolveSibling(name.substring(0, dot) + "." + label + "-" + k + name.substring(dot));
            if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                return Files.move(path, aside);
            }
        }
    }

    static Path folderOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }

    /** A new file's name is in its folder, which a power cut could lose. */
    static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and has no need to.
        }
    }

    /** Deletes the backup, once the file at the journal's path is seen to hold every byte. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        boolean whole = false;
        try {
            repair(true);
            journal.sync();
            whole = true;
        } catch (IOException e) {
            warn.accept(journal.path() + " could not be restored (" + e.getMessage() + "). " + rescue());
        } finally {
            journal.close();
            backup.close();
        }
        if (whole) {
            Files.deleteIfExists(backup.path());
        }
    }

    private String rescue() throws IOException {
        if (isInPlace(backup)) {
            return "Every observation is in " + backup.path() + ", where the same command will find it.";
        }
        try (Replica elsewhere = new Replica(Files.createTempFile("inbounds-journal-", ".csv"))) {
            elsewhere.extendFrom(holdsAll(backup) ? backup : journal, length);
            elsewhere.sync();
            return "Every observation is in " + elsewhere.path() + ". Move it to a safe place, and resume from it.";
        }
    }
}
