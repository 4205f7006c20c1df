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
 * precision, and starts the dashes afresh on each. Here neighbours in one style become one path, in
 * steps from the last point, to a tenth of a pixel. Points are rounded before they are subtracted, so no error adds up.
 */
final class SvgPaths {
    private record Style(Pen pen, boolean filled, int alpha) {}

    private final List<Drawing.Stroke> done = new ArrayList<>();
    private final StringBuilder path = new StringBuilder();
    private Style style = new Style(Pen.INK, false, 0);
    private char lastCommand;

    /** Where the pen is, in tenths of a pixel. */
    private long x;

    private long y;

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
                case PathIterator.SEG_MOVETO -> move(tenths(at[0]), tenths(at[1]));
                case PathIterator.SEG_LINETO -> step('l', at, 1);
                case PathIterator.SEG_QUADTO -> step('q', at, 2);
                case PathIterator.SEG_CUBICTO -> step('c', at, 3);
                default -> command('z');
            }
        }
    }

    private void move(long toX, long toY) {
        if (path.isEmpty() || lastCommand == 'z' || toX != x || toY != y) {
            command('M');
            number(toX);
            number(toY);
            x = toX;
            y = toY;
        }
    }

    private void step(char kind, double[] at, int points) {
        long toX = tenths(at[2 * points - 2]);
        long toY = tenths(at[2 * points - 1]);
        if (toX == x && toY == y) {
            return;
        }
        if (kind != lastCommand) {
            command(kind);
        }
        for (int i = 0; i < points; i++) {
            number(tenths(at[2 * i]) - x);
            number(tenths(at[2 * i + 1]) - y);
        }
        x = toX;
        y = toY;
    }

    private void command(char letter) {
        path.append(letter);
        lastCommand = letter;
    }

    /** A letter or a minus sign is enough to part two numbers. */
    private void number(long tenths) {
        if (tenths >= 0 && Character.isDigit(path.charAt(path.length() - 1))) {
            path.append(' ');
        }
        path.append(tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0));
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
    }

    private static long tenths(double value) {
        return Math.round(10 * value);
    }
}
