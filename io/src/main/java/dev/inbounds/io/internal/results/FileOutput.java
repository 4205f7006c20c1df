package dev.inbounds.io.internal.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import org.apache.commons.io.output.ProxyOutputStream;

/** Writes files with failures that name the file. The system's message for a full disk names none. */
public final class FileOutput {
    private FileOutput() {}

    /** As {@link Files#newOutputStream}. */
    public static OutputStream stream(Path file, OpenOption... options) throws IOException {
        return new ProxyOutputStream(Files.newOutputStream(file, options)) {
            @Override
            protected void handleIOException(IOException e) throws IOException {
                IOException named = new FileSystemException(file.toString(), null, e.getMessage());
                named.initCause(e);
                throw named;
            }
        };
    }

    /** Buffered UTF-8. Unlike {@link Files#newBufferedWriter}, it does not throw on half a surrogate pair. */
    public static Writer writer(Path file, OpenOption... options) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(stream(file, options), StandardCharsets.UTF_8));
    }

    /** As {@link Files#write(Path, byte[], OpenOption...)}. */
    public static Path write(Path file, byte[] bytes, OpenOption... options) throws IOException {
        try (OutputStream out = stream(file, options)) {
            out.write(bytes);
        }
        return file;
    }
}
