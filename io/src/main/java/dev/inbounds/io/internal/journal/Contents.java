package dev.inbounds.io.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.BoundedInputStream;

/** What a journal holds. Reading changes nothing, so a file that is refused stays as it was. */
final class Contents {
    /** Far more than any row of a journal takes. */
    private static final int LONGEST_LINE = 1 << 20;

    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setTrim(true).get();

    private final Layout layout;
    private final Rows rows;
    private int repeatedHeaders;
    private List<String> header = List.of();
    private byte[] unended = new byte[0];
    private boolean torn;
    private boolean isPastHeader;
    private long line = 1;

    private Contents(Layout layout) {
        this.layout = layout;
        this.rows = layout.newRows();
    }

    /** Reads through the open file, since closing a second handle would give up the lock. */
    static Contents read(RandomAccessFile file, Path path, Layout layout) throws IOException {
        Contents contents = new Contents(layout);
        try {
            if (file.length() > 0) {
                contents.unended = afterLastLineEnd(file);
                contents.readLines(file);
                contents.readUnended();
                layout.requireHeader(contents.header);
            }
            return contents;
        } catch (BadInputException e) {
            String place = !contents.isPastHeader && contents.line <= 2 ? "" : ", line " + contents.line;
            throw new BadInputException(path + place + ": " + e.getMessage(), e);
        }
    }

    Rows rows() {
        return rows;
    }

    /** How often the header came again, as it does when one journal is pasted under another. */
    int repeatedHeaders() {
        return repeatedHeaders;
    }

    /** The last line, if nothing ends it. */
    byte[] unended() {
        return unended.clone();
    }

    /** Whether that line is only part of a row. An editor may save a whole one without its end. */
    boolean isTorn() {
        return torn;
    }

    private static byte[] afterLastLineEnd(RandomAccessFile file) throws IOException {
        byte[] end = new byte[(int) Math.min(file.length(), LONGEST_LINE)];
        file.seek(file.length() - end.length);
        file.readFully(end);
        int from = end.length;
        while (from > 0 && end[from - 1] != '\n' && end[from - 1] != '\r') {
            from--;
        }
        if (end.length - from == LONGEST_LINE) {
            throw new BadInputException("It is not a journal, as its last line is over 1 MB. Name a new file.");
        }
        return Arrays.copyOfRange(end, from, end.length);
    }

    private void readLines(RandomAccessFile file) throws IOException {
        file.seek(0);
        BoundedInputStream lines = BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(file.getChannel()))
                .setMaxCount(file.length() - unended.length)
                .setPropagateClose(false)
                .get();
        try (CSVParser parser = CSV.parse(new InputStreamReader(lines, UTF_8))) {
            for (CSVRecord cells : parser) {
                line = parser.getCurrentLineNumber();
                take(cells.toList());
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e;
            }
            layout.requireHeader(header);
            line++;
            throw new BadInputException("A quotation mark is out of place. Correct the line, or delete it.", e);
        }
    }

    private void readUnended() throws IOException {
        List<String> cells;
        try (CSVParser parser = CSVParser.parse(new String(unended, UTF_8), CSV)) {
            cells = parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (UncheckedIOException cutInsideQuotes) {
            cells = List.of();
        }
        boolean zeroed = unended.length > 0 && unended[unended.length - 1] == 0;
        if (header.isEmpty() || (layout.isWhole(cells) && !zeroed)) {
            line++;
            take(cells);
        } else {
            torn = unended.length > 0;
        }
    }

    private void take(List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        if (header.isEmpty()) {
            header = withoutByteOrderMark(cells);
            return;
        }
        if (cells.get(cells.size() - 1).equals(header.get(header.size() - 1))
                && withoutByteOrderMark(cells).equals(header)) {
            repeatedHeaders++;
            return;
        }
        if (rows.isEmpty()) {
            Layout.requireKnownFormat(header, cells);
            layout.requireHeader(header);
            isPastHeader = true;
        }
        rows.append(layout.row(cells));
    }

    /** After a byte-order mark, the parser takes the first cell's quotes for text. */
    private static List<String> withoutByteOrderMark(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceFirst("^\uFEFF(\"(.*)\"$)?", "$2"))
                .toList();
    }
}
