package dev.inbounds.reports.internal.chart;

import dev.inbounds.io.internal.text.Words;
import java.util.List;
import java.util.function.DoubleFunction;

/** Horizontal bars from zero, each under its label, so that long names fit a narrow screen. */
public final class Bars {
    private static final int ROW_HEIGHT = 38;

    /** One bar. A NaN error draws no error bar, and a value that is not finite draws no bar. */
    public record Bar(String label, String note, double value, double error, Pen pen) {}

    private Bars() {}

    public static Drawing draw(String title, DoubleFunction<String> unit, List<Bar> bars) {
        // One wild error bar must not flatten the rest, so it may run off the scale.
        double longest = bars.stream()
                .mapToDouble(bar -> bar.value() + (bar.error() > 0 ? Math.min(bar.error(), bar.value()) : 0))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Axis x = Axis.linear(title, 0, 1.08 * longest).labelled(value -> value == 0 ? "0" : unit.apply(value));
        Plot plot = new Plot(x, new Axis("", 0, bars.size(), false, List.of()), ROW_HEIGHT * bars.size());
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double middle = bars.size() - i - 0.66;
            plot.label(0, middle + 0.27, "start", Words.shorten(bar.label(), 36), true);
            plot.label(x.max(), middle + 0.27, "end", bar.note(), false);
            if (Double.isFinite(bar.value())) {
                plot.box(0, bar.value(), middle - 0.14, middle + 0.14, bar.pen(), 0.75);
            }
            if (Double.isFinite(bar.value()) && bar.error() > 0) {
                plot.line(
                        new double[] {bar.value() - bar.error(), bar.value() + bar.error()},
                        new double[] {middle, middle},
                        Pen.INK);
            }
        }
        return plot.draw();
    }
}
