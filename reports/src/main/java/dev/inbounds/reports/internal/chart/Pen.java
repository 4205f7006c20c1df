package dev.inbounds.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A colour, a line style and a marker. */
public record Pen(int rgb, float width, List<Integer> dashes, Symbol symbol) {
    public static final Pen INK = new Pen(0x22272E, 1.2f, List.of());
    public static final Pen GREY = new Pen(0x8C959F, 1.2f, List.of());
    public static final Pen FAINT = new Pen(0xC3CAD2, 0.8f, List.of());

    private static final Pen FIRST = new Pen(0x000000, 1.8f, List.of(), Symbol.CIRCLE);

    /** Okabe and Ito's palette for colour-blind readers, less its yellow, which is lost on white. */
    private static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xE69F00);

    private static final List<List<Integer>> DASHES =
            List.of(List.of(7, 3), List.of(2, 2), List.of(9, 2, 2, 2), List.of(15, 3), List.of(4, 4));

    private static final List<Symbol> SYMBOLS = List.of(
            Symbol.SQUARE,
            Symbol.TRIANGLE_UP,
            Symbol.DIAMOND,
            Symbol.TRIANGLE_DOWN,
            Symbol.CROSS,
            Symbol.CIRCLE,
            Symbol.PLUS);

    public Pen(int rgb, float width, List<Integer> dashes) {
        this(rgb, width, dashes, Symbol.NONE);
    }

    /**
     * The first pen alone is black and solid. Six colours, five dashes and seven markers have no common factor, so the
     * next 30 differ in colour or dashes, and the next 210 in one of the three.
     */
    public static Pen numbered(int index) {
        int next = index - 1;
        return index == 0
                ? FIRST
                : new Pen(
                        COLOURS.get(next % COLOURS.size()),
                        1.8f,
                        DASHES.get(next % DASHES.size()),
                        SYMBOLS.get(next % SYMBOLS.size()));
    }

    /** A sample of the line with its marker, 32 wide and 10 high, for a legend. */
    public List<Drawing.Stroke> sample() {
        return Stream.concat(
                        Stream.of(new Drawing.Stroke("M0 5H32", this, false, "1")), symbol.at(16, 5, this).stream())
                .toList();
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
