package dev.inbounds.reports.internal.page;

import dev.inbounds.reports.internal.chart.Drawing;
import dev.inbounds.reports.internal.chart.Pen;
import java.util.List;

/** A chart, the question that it answers, how to read it, and the file that it is drawn from. */
public record Figure(String question, Drawing drawing, List<Key> legend, String note, String data) {
    /** A line of a legend. */
    public record Key(String name, Pen pen) {}
}
