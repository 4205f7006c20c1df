package dev.inbounds.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A colour and a line style. */
public record Pen(int rgb, float width, List<Integer> dashes) {
    public static final Pen INK = new Pen(0x22272E, 1.2f, List.of());
    public static final Pen GREY = new Pen(0x8C959F, 1.2f, List.of());
    public static final Pen FAINT = new Pen(0xC3CAD2, 0.8f, List.of());

    /** Okabe and Ito's palette for colour-blind readers, less its yellow, which is lost on white. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333);

    private static final List<List<Integer>> DASHES = List.of(
            List.of(), List.of(6, 3), List.of(2, 2), List.of(8, 2, 2, 2), List.of(14, 3), List.of(7, 2, 2, 2, 2, 2));

    /**
     * Seven colours and six styles have no common factor, so the first 42 pens all differ. Among the first twelve, the
     * two blues never share a style, and nor do the two oranges.
     */
    public static Pen numbered(int index) {
        return new Pen(COLOURS.get(index % COLOURS.size()), 1.8f, DASHES.get(index % DASHES.size()));
    }

    public Pen solid(float newWidth) {
        return new Pen(rgb, newWidth, List.of());
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** SVG's stroke-dasharray, or null for a solid line. */
    public @Nullable String dashArray() {
        return dashes.isEmpty() ? null : dashes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    Color colour(double opacity) {
        return new Color(rgb | (int) Math.round(255 * opacity) << 24, true);
    }

    BasicStroke stroke() {
        float[] pattern = new float[dashes.size()];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = dashes.get(i);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.isEmpty() ? null : pattern, 0);
    }

    static Pen of(Color colour, BasicStroke stroke) {
        float[] pattern = stroke.getDashArray();
        List<Integer> dashes = pattern == null
                ? List.of()
                : IntStream.range(0, pattern.length)
                        .mapToObj(i -> Math.round(pattern[i]))
                        .toList();
        return new Pen(colour.getRGB() & 0xFFFFFF, stroke.getLineWidth(), dashes);
    }
}
