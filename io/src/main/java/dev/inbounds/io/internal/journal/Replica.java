package dev.inbounds.io.internal.journal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One open copy of a journal, which stays readable when its path is taken from it. It writes through no channel, which
 * an interrupted thread would close.
 */
class Replica implements Closeable {
    private static final int BLOCK = 1 << 16;

    private final Path path;
    private final RandomAccessFile file;

    /** In append mode, so that a row never overwrites what an editor is saving. */
    private final FileOutputStream end;

    private final @Nullable Object inode;
    private boolean locked;

    /** Opens the file, or creates it. */
    Replica(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            inode = inodeAt(path);
            end = new FileOutputStream(path.toFile(), true);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private static @Nullable Object inodeAt(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    Path path() {
        return path;
    }

    RandomAccessFile file() {
        return file;
    }

    long length() throws IOException {
        return file.length();
    }

    /** Locks a byte past any content, since on Windows a lock would also keep out the second handle. */
    boolean lock() throws IOException {
        try {
            locked = locked || file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
            return locked;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Whether the path still leads to this file. */
    boolean isAtItsPath() {
        try {
            return Objects.equals(inode, inodeAt(path));
        } catch (IOException gone) {
            return false;
        }
    }

    void append(byte[] bytes) throws IOException {
        try {
            end.write(bytes);
        } catch (IOException e) {
            throw named(path, e);
        }
    }

    /** Appends the source's bytes from this file's length up to {@code length}. */
    void extendFrom(Replica source, long length) throws IOException {
        for (long at = length(); at < length; at += BLOCK) {
            if (length() != at) {
                throw new FileSystemException(path.toString(), null, "Another program is writing to it");
            }
            append(source.block(at, length));
        }
    }

    /** The checksum of the first bytes. */
    CRC32C checksum(long length) throws IOException {
        CRC32C sum = new CRC32C();
        for (long at = 0; at < length; at += BLOCK) {
            sum.update(block(at, length));
        }
        return sum;
    }

    boolean startsWith(Replica other) throws IOException {
        long length = other.length();
        boolean same = length() >= length;
        for (long at = 0; same && at < length; at += BLOCK) {
            same = Arrays.equals(block(at, length), other.block(at, length));
        }
        return same;
    }

    /** Shorter than asked for if the file is. */
    private byte[] block(long from, long limit) throws IOException {
        byte[] bytes = new byte[(int) Math.min(BLOCK, limit - from)];
        file.seek(from);
        int filled = 0;
        while (filled < bytes.length) {
            int read = file.read(bytes, filled, bytes.length - filled);
            if (read < 0) {
                return Arrays.copyOf(bytes, filled);
            }
            filled += read;
        }
        return bytes;
    }

    void sync() throws IOException {
        try {
            file.getFD().sync();
        } catch (IOException e) {
            throw named(path, e);
        }
    }

    /** The system's message for a failed write names no file. */
    static IOException named(Path path, IOException e) {
        if (e instanceof FileSystemException) {
            return e;
        }
        IOException named = new FileSystemException(path.toString(), null, e.getMessage());
        named.initCause(e);
        return named;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            end.close();
        }
    }
}
