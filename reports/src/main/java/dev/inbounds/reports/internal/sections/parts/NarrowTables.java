package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a table by columns, so that each piece fits a printed page. */
public final class NarrowTables {
    /** Besides the column of row headings. */
    public static final int MOST_COLUMNS = 4;

    private NarrowTables() {}

    /** Pieces of nearly equal width, which repeat the row headings. The last has the note. */
    public static List<Grid> of(List<Cell> header, List<List<Cell>> rows, String note, String file) {
        int columns = header.size() - 1;
        int pieces = (columns + MOST_COLUMNS - 1) / MOST_COLUMNS;
        return IntStream.range(0, pieces)
                .mapToObj(piece -> {
                    int from = 1 + piece * columns / pieces;
                    int to = 1 + (piece + 1) * columns / pieces;
                    return new Grid(
                            slice(header, from, to),
                            rows.stream().map(row -> slice(row, from, to)).toList(),
                            piece == pieces - 1 ? note : "",
                            file);
                })
                .toList();
    }

    private static List<Cell> slice(List<Cell> row, int from, int to) {
        return Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream())
                .toList();
    }
}
