package dev.inbounds.reports.internal.page;

import dev.inbounds.reports.internal.text.Latex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as a LaTeX tabular that looks as it does on the page. */
final class LatexTable {
    private static final String STACK =
            "\\providecommand{\\stacked}[2]{\\begin{tabular}[t]{@{}#1@{}}#2\\end{tabular}}\n";

    private LatexTable() {}

    static String of(Grid grid) {
        return "% " + Latex.escape(grid.note()) + "\n" + STACK
                + "\\begin{tabular}{l" + "r".repeat(grid.header().size() - 1) + "}\n\\hline\n"
                + row(grid.header()) + "\\hline\n"
                + grid.rows().stream().map(LatexTable::row).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n";
    }

    private static String row(List<Cell> cells) {
        List<String> parts = new ArrayList<>();
        cells.forEach(cell -> parts.add(cell(cell, parts.isEmpty() ? "l" : "r")));
        return String.join(" & ", parts) + " \\\\\n";
    }

    private static String cell(Cell cell, String alignment) {
        String text = Latex.escape(cell.text());
        String main = cell.mark().isEmpty()
                ? text
                : "{\\scriptsize " + Latex.escape(cell.mark()) + "} \\textbf{" + text + "}";
        String smallPrint = Stream.of(cell.detail(), cell.alert())
                .filter(line -> !line.isEmpty())
                .map(line -> "\\\\\\scriptsize " + Latex.escape(line))
                .collect(Collectors.joining());
        return smallPrint.isEmpty() ? main : "\\stacked{" + alignment + "}{" + main + smallPrint + "}";
    }
}
