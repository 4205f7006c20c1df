package dev.inbounds.io.internal.text;

import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;

/** The one place where a user's bytes become text: no byte-order mark, lines ended by LF, accents composed. */
public final class TextFile {
    private static final int MEGABYTE = 1 << 20;
    private static final int SAMPLE_BYTES = 1024;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** Zero-width spaces and marks of writing direction. */
    private static final String INVISIBLE = "\u200B\u2060\u200E\u200F";

    private TextFile() {}

    /** Reads a file, and refuses one past the limit without reading the rest. */
    public static String read(Path file, int limitInMegabytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file in it.");
        }
        int limit = limitInMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new BadInputException(file + " is larger than the limit of " + limitInMegabytes
                        + " MB. Check that it is the right file, or shorten it.");
            }
            return decode(bytes, file.toString());
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no file " + file + ". Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + " may not be read. Check its permissions.", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage() + ". Check the path.", e);
        }
    }

    /** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252. The origin names the bytes in a refusal. */
    public static String decode(byte[] bytes, String origin) {
        String text;
        try {
            text = characters(bytes);
        } catch (CharacterCodingException e) {
            throw new BadInputException(notText(origin), e);
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(notText(origin));
        }
        // Files joined end to end have marks in the middle, and DOS tools end a file with Ctrl-Z.
        text = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        if (text.endsWith("\u001A")) {
            text = text.substring(0, text.length() - 1);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Whether this is white space of any kind, the no-break and zero-width spaces of pasted text included. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0;
    }

    /** Whether this is a hyphen, or one of the dashes that word processors put for a minus sign. */
    public static boolean isMinus(int c) {
        return "-−–‐‑‒—﹣－".indexOf(c) >= 0;
    }

    /** The plain form of a dash, or of a full-width digit or symbol from an East Asian keyboard. Letters stay. */
    public static char plain(char c) {
        if (c < 128) {
            return c;
        }
        if (isMinus(c)) {
            return '-';
        }
        return c >= '！' && c <= '～' && !Character.isLetter(c) ? (char) (c - '！' + '!') : c;
    }

    /** The encoding of a file that is too long to hold, by the rules of {@link #decode}. */
    public static Charset charset(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(SAMPLE_BYTES);
            Optional<Charset> evident = evident(head);
            if (evident.isPresent()) {
                return evident.get();
            }
            if (new String(head, StandardCharsets.ISO_8859_1).indexOf('\0') >= 0) {
                throw new BadInputException(notText(file.toString()));
            }
        }
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS_1252;
        }
    }

    /** The encoding that the first bytes show, if any. */
    private static Optional<Charset> evident(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (oftenZero(bytes, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (oftenZero(bytes, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static String characters(byte[] bytes) throws CharacterCodingException {
        Optional<Charset> evident = evident(bytes);
        if (evident.isPresent()) {
            return strictly(evident.get(), bytes);
        }
        try {
            return strictly(StandardCharsets.UTF_8, bytes);
        } catch (CharacterCodingException notUtf8) {
            // Accented text in a one-byte code page is almost never valid UTF-8 by chance.
            return strictly(WINDOWS_1252, bytes);
        }
    }

    private static String strictly(Charset charset, byte[] bytes) throws CharacterCodingException {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** UTF-16 with no mark shows by the zero half of each digit, space and Latin letter. */
    private static boolean oftenZero(byte[] bytes, int parity) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int i = parity; i < sample; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > sample / 8;
    }

    private static String notText(String origin) {
        return origin + " is not text in UTF-8, UTF-16 or Windows-1252. Save it as plain text in UTF-8.";
    }
}
