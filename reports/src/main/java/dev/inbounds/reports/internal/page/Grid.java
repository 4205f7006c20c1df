package dev.inbounds.reports.internal.page;

import java.util.Arrays;
import java.util.List;

/** A table, how to read it, and the file that it is drawn from. Each row's first cell is its heading. */
public record Grid(List<Cell> header, List<List<Cell>> rows, String note, String data) {
    public static List<Cell> headings(String... names) {
        return Arrays.stream(names).map(Cell::of).toList();
    }

    /** Whether it must be set tightly to fit a laptop's screen. */
    public boolean isWide() {
        return header.size() > 8;
    }

    /** The size class by which the style sheet decides on which screens the rows are stacked as cards. */
    public String size() {
        int columns = header.size();
        return columns <= 3 ? "few" : columns <= 8 ? "some" : columns <= 13 ? "many" : "most";
    }
}
