package dev.inbounds.cli.internal.lab;

import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.sheet.Layout;
import dev.inbounds.io.internal.text.Spreadsheets;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Prints experiments as rows to fill in, in the layout of the sheet that they will join. */
final class SheetText {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    /** A spreadsheet that splits at another separator than ours would begin a cell with a formula here. */
    private static final Pattern BEFORE_A_FORMULA = Pattern.compile("(?<=[,;|\\p{Cc}])(?=[\\s\"]*+[-=+@])");

    private SheetText() {}

    static void print(Layout layout, List<Values> values, List<double[]> points, PrintStream out) {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setDelimiter(layout.separator()).get();
        out.println(
                format.format(layout.header().stream().map(SheetText::heading).toArray()));
        for (double[] x : points) {
            String[] cells = new String[layout.header().size()];
            Arrays.fill(cells, "");
            for (int j = 0; j < x.length; j++) {
                cells[layout.columns().get(j)] =
                        values.get(j).isLabels() ? label(values.get(j).format(x[j])) : number(x[j], layout);
            }
            out.println(line(cells, layout.separator()));
        }
    }

    private static String heading(String name) {
        return Spreadsheets.guard(BEFORE_A_FORMULA.matcher(name).replaceAll("'"));
    }

    private static String label(String text) {
        return Spreadsheets.guardLabel(BEFORE_A_FORMULA.matcher(text).replaceAll("'"));
    }

    /** Quotes only where they are needed, so that an empty first cell stays empty. */
    private static String line(String[] cells, char separator) {
        return String.join(
                String.valueOf(separator),
                Arrays.stream(cells)
                        .map(cell -> cell.chars().anyMatch(c -> c == separator || c == '"' || c < ' ')
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .toList());
    }

    /** Outside plain CSV, 1.234 gets a last 0, so that nobody can take it for a thousand and more. */
    private static String number(double value, Layout layout) {
        String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        boolean plain = layout.separator() == ',' && layout.decimalMark() == '.';
        return (!plain && LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text)
                .replace('.', layout.decimalMark());
    }
}
