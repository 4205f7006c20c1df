package dev.inbounds.reports.internal.page;

import dev.inbounds.reports.internal.text.Latex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as LaTeX that fits the page of the article class and needs no package.
 *
 * <p>Columns are shares of the line's width, in which text wraps. A table that is too wide or too long becomes several
 * tabulars, each with the headings, so that a page can break between them.
 */
final class LatexTable {
    /** The article class's text is 345 by 550 points. */
    private static final double LINE = 345;

    private static final double PAGE = 500;
    private static final double BASELINE = 9.5;

    /** The width of a character at footnote size, taken on the large side, and the space around a cell. */
    private static final double CHARACTER = 4.6;

    private static final double PADDING = 6;

    /** In characters: a longer word may break anywhere, and longer text wraps. */
    private static final int LONGEST_WORD = 18;

    private static final int LONGEST_LINE = 28;

    private final Grid grid;
    private final double[] widths;

    private LatexTable(Grid grid) {
        this.grid = grid;
        widths = IntStream.range(0, grid.header().size())
                .mapToDouble(column -> Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                        .mapToDouble(row -> PADDING + CHARACTER * characters(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    static String of(Grid grid) {
        LatexTable table = new LatexTable(grid);
        return "% " + Latex.escape(grid.note()) + "\n\\begingroup\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
                + table.blocks().stream().map(table::tabulars).collect(Collectors.joining()) + "\\endgroup\n";
    }

    /** Runs of columns that fit a line, each led by the first column. */
    private List<List<Integer>> blocks() {
        List<List<Integer>> blocks = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        double used = widths[0];
        for (int column = 1; column < widths.length; column++) {
            if (used + widths[column] > LINE) {
                blocks.add(new ArrayList<>(List.of(0)));
                used = widths[0];
            }
            blocks.get(blocks.size() - 1).add(column);
            used += widths[column];
        }
        return blocks;
    }

    private String tabulars(List<Integer> columns) {
        String shape = columns.stream()
                .map(column -> String.format(
                        Locale.ROOT,
                        "p{\\dimexpr%.3f\\linewidth-2\\tabcolsep\\relax}",
                        Math.floor(1000 * widths[column] / LINE) / 1000))
                .collect(Collectors.joining());
        String head =
                "\\par\\noindent\\begin{tabular}{" + shape + "}\n\\hline\n" + row(grid.header(), columns) + "\\hline\n";
        String foot = "\\hline\n\\end{tabular}\\par\\medskip\n";
        StringBuilder latex = new StringBuilder(head);
        double used = height(grid.header(), columns);
        for (List<Cell> row : grid.rows()) {
            if (used + height(row, columns) > PAGE) {
                latex.append(foot).append(head);
                used = height(grid.header(), columns);
            }
            latex.append(row(row, columns));
            used += height(row, columns);
        }
        return latex.append(foot).toString();
    }

    /** Wrapping leaves part of each line empty, so the lines are counted generously. */
    private double height(List<Cell> row, List<Integer> columns) {
        return BASELINE
                * columns.stream()
                        .mapToDouble(column -> lines(row.get(column))
                                .mapToDouble(line -> Math.ceil(1.3 * CHARACTER * line.length() / widths[column]))
                                .sum())
                        .max()
                        .orElse(1);
    }

    private static Stream<String> lines(Cell cell) {
        return Stream.of((cell.mark() + " " + cell.text()).strip(), cell.detail(), cell.alert());
    }

    /** Small print may wrap sooner than the text does. */
    private static int characters(Cell cell) {
        int word = lines(cell)
                .flatMap(line -> Stream.of(line.split("(?<=[ -])", -1)))
                .mapToInt(part -> Math.min(LONGEST_WORD, part.length() + 1))
                .max()
                .orElse(1);
        int text = cell.isProse()
                ? LONGEST_LINE
                : Math.min(12, cell.mark().length() + cell.text().length() + 1);
        return Math.max(Math.max(word, text), Math.min(13, cell.detail().length()));
    }

    private static String row(List<Cell> cells, List<Integer> columns) {
        return columns.stream()
                .map(column -> (column == 0 || cells.get(column).isProse() ? "\\raggedright " : "\\raggedleft ")
                        + cell(cells.get(column)))
                .collect(Collectors.joining(" & ", "", " \\tabularnewline\n"));
    }

    private static String cell(Cell cell) {
        String text = breakable(cell.text());
        String main =
                cell.mark().isEmpty() ? text : "{\\scriptsize " + breakable(cell.mark()) + "} \\textbf{" + text + "}";
        return Stream.of(cell.detail(), cell.alert())
                .filter(line -> !line.isEmpty())
                .map(line -> "\\par{\\scriptsize " + breakable(line) + "}")
                .collect(Collectors.joining("", main, ""));
    }

    private static String breakable(String text) {
        return Stream.of(text.split("(?<=[ -])(?!-)", -1))
                .map(word -> word.length() < LONGEST_WORD
                        ? Latex.escape(word)
                        : word.codePoints()
                                .mapToObj(letter -> Latex.escape(Character.toString(letter)))
                                .collect(Collectors.joining("\\allowbreak{}")))
                .collect(Collectors.joining());
    }
}
