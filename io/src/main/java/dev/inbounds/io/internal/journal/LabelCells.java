package dev.inbounds.io.internal.journal;

import dev.inbounds.io.internal.text.Spreadsheets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** One variable's labels as cells of a journal: each on one line, and text to a spreadsheet. */
final class LabelCells {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    /** Some spreadsheets split at semicolons, even in quotes, and what follows could then be a formula. */
    private static final Pattern BEFORE_A_FORMULA = Pattern.compile(";(?=[\\s\"]*+[-=+@'＝＋－＠])");

    private static final Pattern TRUTH_VALUE = Pattern.compile("(?i)true|false");

    private final List<String> cells = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    LabelCells(List<String> labels) {
        for (int k = 0; k < labels.size(); k++) {
            String line = CONTROL.matcher(labels.get(k))
                    .replaceAll(control ->
                            String.format("<U+%04X>", (int) control.group().charAt(0)));
            String text = asText(BEFORE_A_FORMULA.matcher(line).replaceAll(";'"));
            cells.add(CSVFormat.DEFAULT.format(text));
            positions.put(key(text), k);
            // A spreadsheet may save a cell without its apostrophe.
            positions.putIfAbsent(key(labels.get(k)), k);
        }
    }

    /** The label at this position, quoted for CSV where it must be. */
    String cell(int position) {
        return cells.get(position);
    }

    /** The position of the label that a cell holds, in any letter case. */
    Optional<Integer> position(String cell) {
        return Optional.ofNullable(positions.get(key(cell)));
    }

    private static String asText(String label) {
        return TRUTH_VALUE.matcher(label).matches() ? "'" + label : Spreadsheets.guardLabel(label);
    }

    private static String key(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
