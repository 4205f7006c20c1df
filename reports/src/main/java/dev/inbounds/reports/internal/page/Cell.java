package dev.inbounds.reports.internal.page;

import dev.inbounds.reports.internal.chart.Pen;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a table.
 *
 * @param detail small print under the text, such as an interval
 * @param mark a word for a cell that stands out as good, so that colour is not the only sign
 * @param alert small print for what went wrong
 */
public record Cell(
        String text,
        String detail,
        String mark,
        String alert,
        @Nullable String anchor,
        @Nullable Pen pen) {
    public static Cell of(String text) {
        return of(text, "");
    }

    public static Cell of(String text, String detail) {
        return new Cell(text, detail, "", "", null, null);
    }

    public Cell marked(String word) {
        return new Cell(text, detail, word, alert, anchor, pen);
    }

    public Cell alerting(String words) {
        return new Cell(text, detail, mark, alert.isEmpty() ? words : alert + ", " + words, anchor, pen);
    }

    public Cell linkedTo(String target) {
        return new Cell(text, detail, mark, alert, target, pen);
    }

    public Cell keyed(Pen key) {
        return new Cell(text, detail, mark, alert, anchor, key);
    }
}
