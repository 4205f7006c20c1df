package dev.inbounds.problems.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inbounds.core.problem.BadInputException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A journal on disk, locked while it is open. It writes through no channel, which an interrupted thread would close. */
final class JournalFile implements Closeable {
    private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    private final RandomAccessFile file;
    private long length;
    private volatile long lastSync = System.nanoTime();

    /** Takes over an open file. */
    JournalFile(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    static JournalFile open(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(path + " is a folder or a device. Name a file for the journal.");
        }
        try {
            return new JournalFile(path, new RandomAccessFile(path.toFile(), "rw"));
        } catch (FileNotFoundException e) {
            throw new BadInputException(
                    "The journal cannot be opened: " + e.getMessage() + ". Check its folder and permissions.", e);
        }
    }

    /** Locks and reads the file, and only then makes it ready for more rows. */
    synchronized List<Row> claim(Layout layout, Consumer<String> warn) throws IOException {
        if (!lock()) {
            throw new BadInputException(path + " is in use by another run. Wait for that to end, or name a new file.");
        }
        Contents contents = Contents.read(file, path, layout);
        byte[] unended = contents.unended();
        length = file.length();
        if (contents.isTorn()) {
            Path aside = Path.of(path + ".torn");
            Files.write(aside, unended, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            Files.writeString(aside, "\n", StandardOpenOption.APPEND);
            length -= unended.length;
            file.setLength(length);
            warn.accept("The last line of " + path + " was torn, and has been set aside in " + aside + ".");
        }
        file.seek(length);
        if (length == 0) {
            append(layout.header(), true);
            syncFolder();
        } else if (unended.length > 0 && !contents.isTorn()) {
            append("", true);
        }
        return contents.rows();
    }

    private boolean lock() throws IOException {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** A new file's name is in its folder, which a power cut could lose. */
    private void syncFolder() {
        try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and has no need to.
        }
    }

    /** Hands a line to the system, where it outlives this process. A {@code precious} one goes on to the disk at once. */
    void append(String line, boolean precious) throws IOException {
        write((line + "\n").getBytes(UTF_8));
        if (precious || System.nanoTime() - lastSync > SYNC_INTERVAL) {
            lastSync = System.nanoTime();
            file.getFD().sync();
        }
    }

    private synchronized void write(byte[] bytes) throws IOException {
        try {
            file.write(bytes);
            length += bytes.length;
        } catch (IOException e) {
            // Another worker's row must not land behind half of this one.
            file.setLength(length);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            file.getFD().sync();
        }
    }
}
