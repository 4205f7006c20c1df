package dev.inbounds.cli.internal.console;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private static final int GUTTER = 2;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    public Table row(String... cells) {
        rows.add(List.of(cells));
        // The last cell of a row pushes nothing aside, so it may be as long as it likes.
        for (int k = 0; k < cells.length - 1; k++) {
            if (k == widths.size()) {
                widths.add(0);
            }
            widths.set(k, Math.max(widths.get(k), cells[k].length()));
        }
        return this;
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public void print(PrintStream out, String indent) {
        for (List<String> cells : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int k = 0; k < cells.size() - 1; k++) {
                String cell = cells.get(k);
                line.append(cell).append(" ".repeat(widths.get(k) - cell.length() + GUTTER));
            }
            out.println(line.append(cells.get(cells.size() - 1)).toString().stripTrailing());
        }
    }
}
