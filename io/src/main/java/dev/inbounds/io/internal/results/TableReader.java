package dev.inbounds.io.internal.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table by its columns' names. Other columns are ignored, so a later release can add some. */
final class TableReader {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TableReader() {}

    static <R> List<R> read(Path folder, Table<R> table) {
        return parse(folder.resolve(table.file()), table, table.reader());
    }

    /** Also refuses a repeated row, which would count twice in every statistic. */
    static <R, K> List<R> readDistinct(Path folder, Table<R> table, Function<R, K> identity) {
        Set<K> seen = new HashSet<>();
        return parse(folder.resolve(table.file()), table, cells -> {
            R row = table.reader().apply(cells);
            if (!seen.add(identity.apply(row))) {
                throw cells.damaged("it repeats an earlier row");
            }
            return row;
        });
    }

    private static <R> List<R> parse(Path file, Table<R> table, Function<RowReader, R> reader) {
        List<R> rows = new ArrayList<>();
        scan(file, table, cells -> rows.add(reader.apply(cells)));
        return Collections.unmodifiableList(rows);
    }

    /** Hands over one row at a time. */
    static void scan(Path file, Table<?> table, Consumer<RowReader> action) {
        if (!Files.exists(file)) {
            return;
        }
        try (BufferedReader text = Files.newBufferedReader(file, StandardCharsets.UTF_8);
                CSVParser parser = CSVFormat.RFC4180.parse(skipByteOrderMark(text))) {
            Iterator<CSVRecord> records = parser.stream()
                    .filter(record -> !record.stream().allMatch(String::isBlank))
                    .iterator();
            List<String> header = records.hasNext()
                    ? records.next().stream().map(String::strip).toList()
                    : List.of();
            Map<String, Integer> columns = columns(file, table, header);
            requireWholeLastLine(file);
            while (records.hasNext()) {
                CSVRecord record = records.next();
                RowReader cells = new RowReader(file, columns, record);
                if (record.size() != header.size()) {
                    throw cells.damaged("it has " + record.size() + " cells, and the header has " + header.size());
                }
                action.accept(cells);
            }
        } catch (IOException e) {
            throw Damage.at(file, describe(e));
        } catch (UncheckedIOException e) {
            throw Damage.at(file, describe(e.getCause() == null ? e : e.getCause()));
        }
    }

    private static Map<String, Integer> columns(Path file, Table<?> table, List<String> header) {
        if (header.size() <= 1) {
            throw Damage.at(file, "its first row is not a header of names separated by commas, in UTF-8");
        }
        for (Table.Column<?> column : table.columns()) {
            String name = column.name();
            int count = Collections.frequency(header, name);
            if (count > 1 || (count == 0 && column.required())) {
                throw Damage.at(file, "the header has " + (count == 0 ? "no" : "more than one") + " column " + name);
            }
        }
        return table.header().stream().collect(Collectors.toMap(name -> name, header::indexOf));
    }

    /** A number cut short, such as 1.5 from 1.5E-7, would otherwise read as a good one. */
    private static void requireWholeLastLine(Path file) throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            bytes.seek(bytes.length() - 1);
            int last = bytes.read();
            if (last != '\n' && last != '\r') {
                throw Damage.at(file, "the last row has no line break, so it may have been cut short");
            }
        }
    }

    private static BufferedReader skipByteOrderMark(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    private static String describe(Exception e) {
        return e instanceof CharacterCodingException
                ? "it is not UTF-8 text"
                : "it cannot be read as CSV (" + e.getMessage() + ")";
    }
}
