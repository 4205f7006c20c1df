package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Ecdf;
import dev.inbounds.reports.internal.study.Profiles;
import dev.inbounds.reports.internal.study.Study;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The solvers over all problems at once: the budgets with which their final answers reach targets. */
public final class ProfileCharts implements Topic {
    /** Steps are drawn to about two pixels. */
    private static final int COLUMNS = 160;

    private final Study study;
    private final Palette palette;
    private final Profiles profiles;

    public ProfileCharts(Study study, Palette palette) {
        this.study = study;
        this.palette = palette;
        profiles = Profiles.of(study);
    }

    @Override
    public boolean hasData() {
        return !profiles.solvers().isEmpty();
    }

    @Override
    public List<String> findings() {
        return List.of();
    }

    @Override
    public Section section() {
        if (study.budgets().size() < 2) {
            return section(
                    "This folder has one budget, so it has no profiles and no rate: both compare the final answers of separate runs at several budgets.",
                    List.of());
        }
        OptionalDouble reached = profiles.target();
        if (reached.isEmpty()) {
            return section(
                    "No solver ends with a median gap under 0.63 at any budget, so every profile is empty.", List.of());
        }
        double target = reached.getAsDouble();
        List<Figure> figures = new ArrayList<>(figures(
                "How many targets does a budget reach?",
                "budget ÷ variables",
                "targets reached",
                profiles::targets,
                "The ECDF over the target gaps, five to a decade, that some solver reaches on each problem."));
        // With one problem, these would be one step of the ECDF.
        if (profiles.scenarios().size() > 1) {
            figures.addAll(figures(
                    "What budget brings the gap to " + Words.number(target, 2) + "?",
                    "budget ÷ (variables + 1)",
                    "problems",
                    solver -> profiles.data(solver, target),
                    "A data profile. A line along the bottom never gets there."));
            if (profiles.solvers().size() > 1) {
                figures.addAll(
                        figures(
                                "Who needs least for a gap of " + Words.number(target, 2) + "?",
                                "budget ÷ the best solver's",
                                "problems",
                                solver -> profiles.performance(solver, target),
                                "A performance profile. The left edge shows how often no solver needs less, and the right how often it gets there at all."));
            }
        }
        return section(introduction(), figures);
    }

    private static Section section(String introduction, List<Figure> figures) {
        return new Section("profiles", "Profiles", introduction, figures, List.of(), List.of());
    }

    private String introduction() {
        List<String> problems = study.finals().stream()
                .map(scenario -> scenario.problem().problem())
                .filter(problem -> !profiles.sweeps().containsKey(problem))
                .toList();
        List<String> solvers = study.solvers().stream()
                .filter(solver -> !profiles.solvers().contains(solver))
                .toList();
        return "What budget does each solver need, over "
                + Words.count(profiles.scenarios().size(), "problem")
                + " of equal weight? A target costs the least of the "
                + study.budgets().size()
                + " budgets whose runs end with a median gap at or under it, so costs are known only to a step between budgets. Higher is better."
                + (problems.isEmpty()
                        ? ""
                        : " Left out, for want of gaps or because a solver did not run there: " + Words.list(problems)
                                + ".")
                + (solvers.isEmpty()
                        ? ""
                        : " Left out, having run too few of the problems: " + Words.list(solvers) + ".");
    }

    /** A plot for each family of solvers, on shared axes. Some solver must have a finite cost. */
    private List<Figure> figures(String question, String cost, String share, Function<String, Ecdf> of, String note) {
        Map<String, Ecdf> curves = profiles.solvers().stream().collect(Collectors.toMap(solver -> solver, of));
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        curves.values().forEach(curve -> range.combine(curve.range()));
        // The margin keeps the last step off the edge.
        Axis x = Axis.logarithmic(cost, range.getMin(), 1.5 * range.getMax());
        List<Figure> figures = new ArrayList<>();
        for (Palette.Facet facet : palette.facets(profiles.solvers())) {
            Plot plot = new Plot(x, Axis.linear(share, 0, 1.02).labelled(ProfileCharts::percent));
            facet.solvers()
                    .forEach(solver -> steps(plot, x, Objects.requireNonNull(curves.get(solver)), palette.pen(solver)));
            List<Figure.Key> legend = facet.solvers().stream().map(palette::key).toList();
            figures.add(new Figure(facet.caption(question), plot.draw(), legend, note, "runs.csv"));
        }
        return figures;
    }

    private static void steps(Plot plot, Axis x, Ecdf curve, Pen pen) {
        List<Double> corners = corners(curve, x);
        double[] xs = new double[2 * corners.size()];
        double[] ys = new double[xs.length];
        for (int k = 0; k < xs.length; k++) {
            xs[k] = k + 1 < xs.length ? corners.get((k + 1) / 2) : x.max();
            ys[k] = curve.at(corners.get(k / 2));
        }
        plot.line(xs, ys, pen);
    }

    /** The left edge, and each column in which the curve rises. */
    private static List<Double> corners(Ecdf curve, Axis x) {
        List<Double> corners = new ArrayList<>(List.of(x.min()));
        for (int k = 1; k <= COLUMNS; k++) {
            double at = x.min() * Math.pow(x.max() / x.min(), (double) k / COLUMNS);
            if (curve.at(at) > curve.at(corners.get(corners.size() - 1))) {
                corners.add(at);
            }
        }
        return corners;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
