package dev.inbounds.reports.internal.page;

import dev.inbounds.reports.internal.chart.Pen;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a table.
 *
 * @param detail small print under the text, such as an interval
 * @param mark a word for a cell that stands out as good, so that colour is not the only sign
 * @param alert small print for what went wrong
 * @param data the numbers behind the text and the detail, which stand for them in CSV
 * @param isLabel whether the text is a user's label, which stays text even if it looks like a number
 */
public record Cell(
        String text,
        String detail,
        String mark,
        String alert,
        @Nullable String anchor,
        @Nullable Pen pen,
        List<Datum> data,
        boolean isLabel) {
    /** A number in full precision. It is named by what follows the column's heading, which for the text is nothing. */
    public record Datum(String name, double value) {}

    public static Cell of(String text) {
        return of(text, "");
    }

    public static Cell of(String text, String detail) {
        return new Cell(text, detail, "", "", null, null, List.of(), false);
    }

    public static Cell label(String text) {
        return new Cell(text, "", "", "", null, null, List.of(), true);
    }

    public Cell marked(String word) {
        return new Cell(text, detail, word, alert, anchor, pen, data, isLabel);
    }

    public Cell alerting(String words) {
        return new Cell(text, detail, mark, alert.isEmpty() ? words : alert + ", " + words, anchor, pen, data, isLabel);
    }

    public Cell linkedTo(String target) {
        return new Cell(text, detail, mark, alert, target, pen, data, isLabel);
    }

    public Cell keyed(Pen key) {
        return new Cell(text, detail, mark, alert, anchor, key, data, isLabel);
    }

    public Cell approximate() {
        return new Cell("≈" + text, detail, mark, alert, anchor, pen, data, isLabel);
    }

    public Cell backedBy(String name, double value) {
        List<Datum> more =
                Stream.concat(data.stream(), Stream.of(new Datum(name, value))).toList();
        return new Cell(text, detail, mark, alert, anchor, pen, more, isLabel);
    }

    /** Whether the text is a sentence or more, which must wrap. */
    public boolean isProse() {
        return text.length() > 40;
    }
}
