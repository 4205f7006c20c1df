package dev.inbounds.reports.internal.chart;

import de.erichseifert.vectorgraphics2d.intermediate.commands.Command;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.FillShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetColorCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetStrokeCommand;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns recorded drawing commands into few, short SVG paths.
 *
 * <p>XChart draws a curve one segment at a time. VectorGraphics2D's own SVG has an element for each, in full
 * precision, and starts the dashes afresh on each. Here neighbours in one style become one path, to a tenth of a pixel.
 */
final class SvgPaths {
    private record Style(Pen pen, boolean filled, int alpha) {}

    private final List<Drawing.Stroke> done = new ArrayList<>();
    private final StringBuilder path = new StringBuilder();
    private Style style = new Style(Pen.INK, false, 0);
    private String position = "";

    void addAll(Iterable<Command<?>> commands, AffineTransform placement) {
        Color colour = Color.BLACK;
        BasicStroke stroke = new BasicStroke();
        for (Command<?> command : commands) {
            if (command instanceof SetColorCommand set) {
                colour = set.getValue();
            } else if (command instanceof SetStrokeCommand set && set.getValue() instanceof BasicStroke basic) {
                stroke = basic;
            } else if (command instanceof DrawShapeCommand draw) {
                add(draw.getValue(), placement, new Style(Pen.of(colour, stroke), false, colour.getAlpha()));
            } else if (command instanceof FillShapeCommand fill) {
                add(fill.getValue(), placement, new Style(Pen.of(colour, new BasicStroke()), true, colour.getAlpha()));
            }
        }
    }

    List<Drawing.Stroke> finish() {
        flush();
        return List.copyOf(done);
    }

    private void add(Shape shape, AffineTransform placement, Style next) {
        if (next.alpha() == 0) {
            return;
        }
        if (!next.equals(style)) {
            flush();
            style = next;
        }
        double[] at = new double[6];
        for (PathIterator steps = shape.getPathIterator(placement); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> go("M", point(at, 0));
                case PathIterator.SEG_LINETO -> go("L", point(at, 0));
                case PathIterator.SEG_QUADTO -> go("Q" + point(at, 0) + " ", point(at, 1));
                case PathIterator.SEG_CUBICTO -> go("C" + point(at, 0) + " " + point(at, 1) + " ", point(at, 2));
                default -> go("Z", "");
            }
        }
    }

    private void go(String command, String to) {
        if (!to.equals(position)) {
            path.append(command).append(to);
            position = to;
        }
    }

    private void flush() {
        if (path.length() > 0) {
            done.add(new Drawing.Stroke(
                    path.toString(),
                    style.pen(),
                    style.filled(),
                    Double.toString(Math.round(style.alpha() / 2.55) / 100.0)));
        }
        path.setLength(0);
        position = "";
    }

    private static String point(double[] coordinates, int index) {
        return tenths(coordinates[2 * index]) + " " + tenths(coordinates[2 * index + 1]);
    }

    private static String tenths(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
