package dev.inbounds.io.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Cuts off the part of a row that a killed process left at the end of a table. */
final class TornTail {
    private static final int BUFFER_BYTES = 1 << 16;

    private TornTail() {}

    /** It works on bytes, as the cut may have split a character. A line break in quotation marks ends no row. */
    static void cut(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        long whole = 0;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            boolean quoted = false;
            long offset = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    quoted ^= buffer[i] == '"';
                    if (buffer[i] == '\n' && !quoted) {
                        whole = offset + i + 1;
                    }
                }
                offset += count;
            }
        }
        if (whole == 0) {
            Files.delete(file);
            return;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(whole);
        }
    }
}
