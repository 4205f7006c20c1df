package dev.inbounds.reports.internal.page;

import dev.inbounds.io.internal.text.Spreadsheets;
import dev.inbounds.io.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** A table as CSV. What the page stacks in one cell gets a column each, so that a program can read the numbers. */
final class CsvTable {
    private static final String MAIN = "";

    private CsvTable() {}

    static String of(Grid grid) {
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i <= grid.rows().size(); i++) {
            lines.add(new ArrayList<>());
        }
        for (int column = 0; column < grid.header().size(); column++) {
            addColumn(grid, column, lines);
        }
        String csv = lines.stream()
                .map(line -> CSVFormat.RFC4180.format(line.toArray()) + "\n")
                .collect(Collectors.joining());
        // Without a byte order mark, Excel takes the file to be in the system's old code page.
        return StandardCharsets.US_ASCII.newEncoder().canEncode(csv) ? csv : "\uFEFF" + csv;
    }

    private static void addColumn(Grid grid, int column, List<List<String>> lines) {
        List<Map<String, String>> cells = grid.rows().stream()
                .map(row -> fields(row.get(column), column == 0))
                .toList();
        String heading = grid.header().get(column).text();
        cells.stream().flatMap(cell -> cell.keySet().stream()).distinct().forEach(field -> {
            lines.get(0).add(text(field.equals(MAIN) ? heading : heading + " " + field));
            for (int row = 0; row < cells.size(); row++) {
                lines.get(row + 1).add(cells.get(row).getOrDefault(field, ""));
            }
        });
    }

    private static Map<String, String> fields(Cell cell, boolean isName) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (cell.isLabel()) {
            fields.put(MAIN, Spreadsheets.guardLabel(cell.text()));
        } else {
            fields.put(MAIN, isName ? text(cell.text()) : value(cell.text()));
        }
        cell.data().forEach(datum -> fields.put(datum.name(), number(datum.value())));
        if (!cell.detail().isEmpty() && cell.data().isEmpty()) {
            fields.put("detail", text(cell.detail()));
        }
        if (!cell.mark().isEmpty()) {
            fields.put("mark", text(cell.mark()));
        }
        if (!cell.alert().isEmpty()) {
            fields.put("note", text(cell.alert()));
        }
        return fields;
    }

    private static String value(String printed) {
        return printed.equals(Words.NONE) ? "" : Words.plainNumber(printed).orElseGet(() -> text(printed));
    }

    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private static String text(String text) {
        return Spreadsheets.guard(text.replace('\u00A0', ' '));
    }
}
