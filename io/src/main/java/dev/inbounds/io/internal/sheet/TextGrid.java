package dev.inbounds.io.internal.sheet;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text, split at a separator. */
record TextGrid(Path file, Charset charset, char separator) implements Grid {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_MEGABYTES = 512;

    /** The file at each separator that people use. */
    static List<Grid> candidates(Path file) throws IOException {
        if (Files.size(file) > (long) MOST_MEGABYTES * MEGABYTE) {
            throw new BadInputException(file + " is larger than the limit of " + MOST_MEGABYTES
                    + " MB. Remove the columns that are not needed.");
        }
        Charset charset = TextFile.charset(file);
        return ",;\t|"
                .chars()
                .<Grid>mapToObj(c -> new TextGrid(file, charset, (char) c))
                .toList();
    }

    @Override
    public void scan(Predicate<Row> reader) throws IOException {
        // Strict about quotes: one left open would swallow the rows below it.
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long number = 0;
        try (Reader text = Files.newBufferedReader(file, charset)) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            for (CSVRecord record : CSVParser.parse(text, format)) {
                List<String> cells = new ArrayList<>(record.size());
                for (String cell : record.values()) {
                    cells.add(Cells.trim(cell));
                }
                if (!reader.test(new Row(++number, cells))) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new BadInputException(
                        file + ", row " + (number + 1) + ": a quotation mark is not closed, or text follows it."
                                + " Close it at the end of its cell, or remove it.",
                        e);
            }
            throw e.getCause();
        }
    }

    /** Counts the line ends outside quotation marks, which open only at the start of a cell. */
    @Override
    public boolean hasMoreRowsThan(long limit) throws IOException {
        char[] buffer = new char[1 << 16];
        long rows = 0;
        boolean quoted = false;
        boolean mayOpen = true;
        char last = 0;
        try (Reader text = Files.newBufferedReader(file, charset)) {
            for (int n = text.read(buffer); n >= 0 && rows <= limit; n = text.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    char c = buffer[i];
                    if (c == '"') {
                        quoted = !quoted && mayOpen;
                    } else if (!quoted) {
                        rows += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
                        mayOpen = c == separator || c == '\r' || c == '\n' || (mayOpen && (c == ' ' || c == '\t'));
                    }
                    last = c;
                }
            }
        }
        return rows > limit;
    }

    @Override
    public String origin() {
        return file.toString();
    }
}
