package dev.inbounds.io.internal.sheet;

import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.io.internal.text.Spreadsheets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches the cells of a column to a variable's labels: by their text if possible, and else by the number they show. */
final class LabelColumn {
    /** Spaces, invisible marks, also as a journal spells them, and the apostrophes that keep a cell from being a formula. */
    private static final Pattern STRAY = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}'’]|<U\\+\\p{XDigit}{4}>");

    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    private final List<String> labels;
    private final int column;
    private final List<Numeral> numerals;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, List<Integer>> loose = new HashMap<>();

    LabelColumn(List<String> labels, int column) {
        this.labels = labels;
        this.column = column;
        numerals = labels.stream()
                .map(label -> Numeral.of(new Row(0, List.of(Cells.trim(label))), 0))
                .toList();
        for (int k = 0; k < labels.size(); k++) {
            exact.putIfAbsent(lower(Cells.trim(labels.get(k))), k);
            exact.put(lower(Cells.trim(Spreadsheets.guardLabel(labels.get(k)))), k);
            loose.computeIfAbsent(key(labels.get(k)), unused -> new ArrayList<>())
                    .add(k);
        }
    }

    /** Whether the row has a label here, even one such as "none" or "mean", which otherwise means something else. */
    boolean isIn(Row row) {
        return !matches(row).isEmpty();
    }

    /** The label's position. If there is not just one, the error is made from a sentence that follows the cell's text. */
    int read(Row row, Function<String, RuntimeException> fault) {
        List<Integer> matches = matches(row);
        if (matches.isEmpty()) {
            throw fault.apply("is not one of the variable's labels. " + Spelling.remedy(row.cell(column), labels));
        }
        if (matches.size() > 1) {
            throw fault.apply(matches.stream()
                    .map(k -> Spelling.quote(labels.get(k)))
                    .collect(Collectors.joining(
                            " or ", "may be the label ", ". Write it as text, exactly as the problem does.")));
        }
        return matches.get(0);
    }

    private List<Integer> matches(Row row) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            return List.of();
        }
        // A stored number has lost its spelling: 1 may have been typed as 01 or 1.0.
        if (!row.stored().contains(column)) {
            Integer same = exact.get(lower(cell));
            List<Integer> alike = same == null ? loose.get(key(cell)) : List.of(same);
            if (alike != null) {
                return alike;
            }
        }
        Numeral numeral = Numeral.of(row, column);
        return IntStream.range(0, labels.size())
                .filter(k -> mayBeEqual(numeral, numerals.get(k)))
                .boxed()
                .toList();
    }

    /** Under either decimal mark, as a spreadsheet saves the label 1.5 as 1,5 in much of the world. */
    private static boolean mayBeEqual(Numeral cell, Numeral label) {
        return cell.percent() == label.percent()
                && (cell.withPoint() == label.value() || cell.withComma() == label.value());
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Upper case first, so that ß meets SS. */
    private static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return lower(DASH.matcher(STRAY.matcher(plain).replaceAll("")).replaceAll("-"));
    }
}
