package dev.inbounds.io.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** Typed cells of one CSV row. A cell that is not what its column holds is refused with its place. */
final class RowReader {
    /** Stricter than {@link Double#parseDouble}, which takes "1d" and hexadecimal. */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|Infinity|NaN)");

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int LONGEST_QUOTED = 40;

    private final Path file;
    private final Map<String, Integer> columns;
    private final CSVRecord row;

    RowReader(Path file, Map<String, Integer> columns, CSVRecord row) {
        this.columns = columns;
        this.file = file;
        this.row = row;
    }

    String text(String column) {
        return Cells.unguard(cell(column));
    }

    /** Stray spaces are dropped, or they would split one solver into two. Those that belong come guarded. */
    private String trimmed(String column) {
        String cell = cell(column);
        return cell.startsWith("'") ? Cells.unguard(cell) : cell.strip();
    }

    String name(String column) {
        String name = trimmed(column);
        if (name.isEmpty()) {
            throw refuse(column, "a name");
        }
        return name;
    }

    String oneOf(String column, List<String> choices) {
        String name = name(column);
        if (!choices.contains(name)) {
            throw refuse(column, String.join(" or ", choices));
        }
        return name;
    }

    /** False for an empty cell. A spreadsheet may have saved true as TRUE. */
    boolean flag(String column) {
        String cell = cell(column).strip();
        if (!cell.isEmpty() && !cell.equalsIgnoreCase("true") && !cell.equalsIgnoreCase("false")) {
            throw refuse(column, "true or false");
        }
        return Boolean.parseBoolean(cell);
    }

    List<String> names(String column) {
        try {
            return Cells.splitNames(trimmed(column));
        } catch (IOException | UncheckedIOException e) {
            throw refuse(column, "names separated by spaces");
        }
    }

    /** A spreadsheet may have saved 100000 as 1E+05 or 100000.0. */
    long count(String column) {
        String cell = cell(column).strip();
        try {
            long count = cell.length() > LONGEST_QUOTED ? -1 : new BigDecimal(cell).longValueExact();
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw refuse(column, "a whole number");
        }
        throw refuse(column, "a whole number, 0 or more");
    }

    /** NaN for an empty cell. */
    double number(String column) {
        String cell = cell(column).strip();
        return cell.isEmpty() ? Double.NaN : parse(column, cell);
    }

    double finite(String column) {
        double value = number(column);
        if (!Double.isFinite(value)) {
            throw refuse(column, "a finite number");
        }
        return value;
    }

    List<Double> numbers(String column) {
        String cell = cell(column).strip();
        return cell.isEmpty()
                ? List.of()
                : SPACES.splitAsStream(cell).map(part -> parse(column, part)).toList();
    }

    List<Double> numbers(String column, int size) {
        List<Double> values = numbers(column);
        if (values.size() != size) {
            throw refuse(column, size + " numbers separated by spaces");
        }
        return values;
    }

    /** The cells as they are spelt. */
    List<String> cells(List<String> header) {
        return header.stream().map(this::cell).toList();
    }

    private String cell(String column) {
        int index = Objects.requireNonNull(columns.get(column), column);
        return index < 0 ? "" : row.get(index);
    }

    private double parse(String column, String number) {
        if (!NUMBER.matcher(number).matches()) {
            throw refuse(column, "a number such as 0.25 or 1e-3");
        }
        return Double.parseDouble(number);
    }

    private BadResultsException refuse(String column, String expected) {
        String cell = cell(column);
        String shown = cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "..." : cell;
        return damaged("column " + column + " holds \"" + shown + "\", but needs " + expected);
    }

    BadResultsException damaged(String cause) {
        // The header is row 1, as in a spreadsheet.
        return Damage.at(file + ", row " + row.getRecordNumber(), cause);
    }
}
