package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values found beside the optimal ones, for a numbered family of variables such as the controls u0 to u9. Other
 * variables may be in other units, and so do not share the axis.
 */
final class AnswerChart {
    private static final int FEWEST = 5;

    private AnswerChart() {}

    static List<Figure> of(Scenario scenario, Palette palette) {
        List<String> names = scenario.problem().variables();
        List<Integer> family = largestFamily(names);
        if (family.size() < FEWEST || scenario.problem().optimalX().size() != names.size()) {
            return List.of();
        }
        double[] optimal = pick(scenario.problem().optimalX(), family);
        Map<String, double[]> found = new LinkedHashMap<>();
        for (Entry entry : scenario.leading()) {
            entry.typical(replicate -> replicate.run().x().size() == names.size())
                    .ifPresent(replicate ->
                            found.put(entry.solver(), pick(replicate.run().x(), family)));
        }
        if (found.isEmpty()) {
            return List.of();
        }
        DoubleSummaryStatistics range = Stream.concat(Stream.of(optimal, new double[] {0}), found.values().stream())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = 0.08 * (range.getMax() - range.getMin());
        Axis x = Axis.categories("variable", family.stream().map(names::get).toList());
        Axis y = Axis.linear("value", range.getMin() - margin, range.getMax() + margin);
        return palette.facets(found.keySet()).stream()
                .map(facet -> figure(new Plot(x, y), optimal, found, facet, palette))
                .toList();
    }

    private static Figure figure(
            Plot plot, double[] optimal, Map<String, double[]> found, Palette.Facet facet, Palette palette) {
        for (int i = 0; i < optimal.length; i++) {
            plot.box(i - 0.4, i + 0.4, 0, optimal[i], Pen.GREY, 0.25);
        }
        for (int i = 0; i < optimal.length; i++) {
            plot.line(new double[] {i - 0.4, i + 0.4}, new double[] {optimal[i], optimal[i]}, Pen.GREY);
        }
        List<Figure.Key> legend = new ArrayList<>(List.of(new Figure.Key("optimal", Pen.FAINT.solid(8))));
        double[] places = IntStream.range(0, optimal.length).asDoubleStream().toArray();
        found.forEach((solver, values) -> {
            if (facet.solvers().contains(solver)) {
                plot.line(places, values, palette.pen(solver));
                legend.add(palette.key(solver));
            }
        });
        return new Figure(
                facet.caption("How near is the answer to the optimum?"),
                plot.draw(),
                legend,
                "The answer of each solver's middle run, ranked by final gap.",
                "runs.csv");
    }

    private static List<Integer> largestFamily(List<String> names) {
        return IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> names.get(i).replaceAll("[0-9]+", "0"), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static double[] pick(List<Double> x, List<Integer> indices) {
        return indices.stream().mapToDouble(x::get).toArray();
    }
}
