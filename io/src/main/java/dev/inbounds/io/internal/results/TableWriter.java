package dev.inbounds.io.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Appends rows to a table. The file appears with its first row. */
final class TableWriter<R> implements Closeable {
    static final CSVFormat CSV =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Path file;
    private final Table<R> table;
    private @Nullable CSVPrinter printer;

    TableWriter(Path folder, Table<R> table) throws IOException {
        this(folder, table, false);
    }

    TableWriter(Path folder, Table<R> table, boolean keepRows) throws IOException {
        this.file = folder.resolve(table.file());
        this.table = table;
        if (!keepRows) {
            Files.deleteIfExists(file);
        }
    }

    void append(List<R> rows) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        if (printer == null) {
            boolean isNew = !Files.exists(file);
            printer = CSV.print(FileOutput.writer(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
            if (isNew) {
                printer.printRecord(table.header());
            }
        }
        for (R row : rows) {
            printer.printRecord(table.cells(row));
        }
        printer.flush();
    }

    @Override
    public void close() throws IOException {
        if (printer != null) {
            printer.close();
        }
    }
}
