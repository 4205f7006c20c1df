package dev.inbounds.io.internal.results;

import dev.inbounds.io.internal.text.Spreadsheets;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** How values are spelt in a cell. */
final class Cells {
    private static final CSVFormat NAMES =
            CSVFormat.DEFAULT.builder().setDelimiter(' ').get();

    private Cells() {}

    static String guard(String text) {
        return Spreadsheets.guard(text);
    }

    static String unguard(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    static String number(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    static String numbers(List<Double> values) {
        return values.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Separates names by spaces, and quotes those that hold one. */
    static String joinNames(List<String> names) {
        return NAMES.format(names.toArray());
    }

    static List<String> splitNames(String text) throws IOException {
        try (CSVParser parser = CSVParser.parse(text, NAMES)) {
            return parser.stream().flatMap(CSVRecord::stream).toList();
        }
    }
}
