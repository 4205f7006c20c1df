package dev.inbounds.reports.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartTest {
    @Test
    void marksLandWhereTheAxesLabelsSay() {
        Plot plot = new Plot(Axis.logarithmic("", 1, 1e4), Axis.linear("", 0, 4));
        plot.line(new double[] {1, 100, 1e4}, new double[] {4, 3, 0}, Pen.numbered(1));
        Drawing drawing = plot.draw();

        Drawing.Stroke line = drawing.shapes().stream()
                .filter(shape -> !shape.pen().dashes().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(line.path()).isEqualTo("M36 4l174 65 174 195");
        assertThat(line.pen().dashes()).isEqualTo(Pen.numbered(1).dashes());
        assertThat(drawing.labels())
                .contains(
                        new Drawing.Label(210, 281, "middle", "10²", false),
                        new Drawing.Label(29, 73, "end", "3", false));
    }

    @Test
    void levelSetsOfAConeAreACircleAndItsOutside() {
        double[] nodes =
                IntStream.rangeClosed(-30, 30).mapToDouble(i -> i / 20.0).toArray();
        Field field = new Field(
                nodes,
                nodes,
                Arrays.stream(nodes)
                        .mapToObj(x ->
                                Arrays.stream(nodes).map(y -> Math.hypot(x, y)).toArray())
                        .toArray(double[][]::new));

        assertThat(field.contour(1).stream()
                        .mapToDouble(line -> line.getP1().distance(line.getP2()))
                        .sum())
                .isCloseTo(2 * Math.PI, within(0.01));
        assertThat(field.above(1).stream().mapToDouble(ChartTest::area).sum()).isCloseTo(9 - Math.PI, within(0.01));
    }

    @Test
    void twelveSolversGetTwelvePens() {
        assertThat(IntStream.range(0, 12).mapToObj(Pen::numbered)).doesNotHaveDuplicates();
    }

    private static double area(List<Point2D> corners) {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            Point2D next = corners.get((i + 1) % corners.size());
            twice += corners.get(i).getX() * next.getY()
                    - next.getX() * corners.get(i).getY();
        }
        return twice / 2;
    }
}
