package dev.inbounds.reports.internal.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The marker at a line's points, which tells lines apart where colour cannot. */
public enum Symbol {
    NONE,
    CIRCLE,
    SQUARE,
    TRIANGLE_UP,
    DIAMOND,
    TRIANGLE_DOWN,
    CROSS,
    PLUS;

    static final int SIZE = 8;

    Marker marker() {
        return switch (this) {
            case NONE -> SeriesMarkers.NONE;
            case CIRCLE -> SeriesMarkers.CIRCLE;
            case SQUARE -> SeriesMarkers.SQUARE;
            case TRIANGLE_UP -> SeriesMarkers.TRIANGLE_UP;
            case DIAMOND -> SeriesMarkers.DIAMOND;
            case TRIANGLE_DOWN -> SeriesMarkers.TRIANGLE_DOWN;
            case CROSS -> SeriesMarkers.CROSS;
            case PLUS -> SeriesMarkers.PLUS;
        };
    }

    /** The marker alone, centred on a point. */
    List<Drawing.Stroke> at(double x, double y, Pen pen) {
        VectorGraphics2D recorder = new VectorGraphics2D();
        recorder.setColor(pen.colour(1));
        marker().paint(recorder, x, y, SIZE);
        SvgPaths paths = new SvgPaths();
        paths.addAll(recorder.getCommands(), new AffineTransform());
        return paths.finish();
    }
}
