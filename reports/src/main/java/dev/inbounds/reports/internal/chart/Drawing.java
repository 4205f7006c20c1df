package dev.inbounds.reports.internal.chart;

import java.util.List;

/** A finished chart: what goes inside an SVG element's view box. */
public record Drawing(int width, int height, List<Stroke> shapes, List<Label> labels) {
    /** An SVG path, filled with the pen's colour or drawn with its line. */
    public record Stroke(String path, Pen pen, boolean filled, String opacity) {}

    /** A piece of text. The anchor is SVG's: start, middle or end. */
    public record Label(long x, long y, String anchor, String text, boolean strong) {}
}
