package dev.inbounds.bench.internal.campaign;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads result tables without the product's reader. */
final class Tables {
    private Tables() {}

    static List<Map<String, String>> rows(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(in).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }
    }

    static List<Map<String, String>> untimed(Path file) throws IOException {
        var rows = rows(file);
        rows.forEach(row -> row.keySet().removeAll(List.of("seconds", "solver_seconds")));
        return rows;
    }
}
