package dev.inbounds.reports.internal.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Values on a rectangular grid, and their level sets by marching squares. A cell with an unknown corner is skipped. */
public final class Field {
    private final double[] xs;
    private final double[] ys;
    private final double[][] values;

    /** Takes increasing coordinates, and {@code values[x index][y index]}. */
    public Field(double[] xs, double[] ys, double[][] values) {
        this.xs = xs.clone();
        this.ys = ys.clone();
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    /** The part of a cell above a level, and the pieces of the contour that cut it off. */
    private record Cut(List<Point2D> above, List<Line2D> contour) {}

    public List<Line2D> contour(double level) {
        List<Line2D> segments = new ArrayList<>();
        for (int j = 0; j + 1 < ys.length; j++) {
            for (int i = 0; i + 1 < xs.length; i++) {
                segments.addAll(cut(i, j, level).contour());
            }
        }
        return segments;
    }

    /** Polygons that tile the region above a level. Whole cells side by side become one. */
    public List<List<Point2D>> above(double level) {
        List<List<Point2D>> polygons = new ArrayList<>();
        for (int j = 0; j + 1 < ys.length; j++) {
            boolean afterWhole = false;
            for (int i = 0; i + 1 < xs.length; i++) {
                Cut cut = cut(i, j, level);
                boolean whole = cut.contour().isEmpty() && !cut.above().isEmpty();
                if (whole && afterWhole) {
                    List<Point2D> strip = polygons.get(polygons.size() - 1);
                    strip.set(1, cut.above().get(1));
                    strip.set(2, cut.above().get(2));
                } else if (!cut.above().isEmpty()) {
                    polygons.add(cut.above());
                }
                afterWhole = whole;
            }
        }
        return polygons;
    }

    /** Walks round the cell. The contour joins each place where the walk drops below the level to the next one. */
    private Cut cut(int i, int j, double level) {
        int[] across = {i, i + 1, i + 1, i, i};
        int[] up = {j, j, j + 1, j + 1, j};
        List<Point2D> above = new ArrayList<>();
        List<Integer> exits = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            double from = values[across[k]][up[k]] - level;
            double to = values[across[k + 1]][up[k + 1]] - level;
            if (!Double.isFinite(from)) {
                return new Cut(List.of(), List.of());
            }
            double x = xs[across[k]];
            double y = ys[up[k]];
            if (from > 0) {
                above.add(new Point2D.Double(x, y));
            }
            if ((from > 0) != (to > 0)) {
                if (from > 0) {
                    exits.add(above.size());
                }
                double t = from / (from - to);
                above.add(new Point2D.Double(x + t * (xs[across[k + 1]] - x), y + t * (ys[up[k + 1]] - y)));
            }
        }
        return new Cut(
                above,
                exits.stream()
                        .<Line2D>map(k -> new Line2D.Double(above.get(k), above.get((k + 1) % above.size())))
                        .toList());
    }
}
