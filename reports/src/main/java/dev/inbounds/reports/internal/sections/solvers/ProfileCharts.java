package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Ecdf;
import dev.inbounds.reports.internal.stats.Quantiles;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Profiles;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The solvers over all problems at once: how soon they reach targets, and where their time goes. */
public final class ProfileCharts implements Topic {
    /** Moré and Wild's rough and fair accuracies. Noise puts their finer ones beyond most budgets. */
    private static final List<Double> TARGETS = List.of(0.1, 0.001);

    /** Steps are drawn to about two pixels. */
    private static final int COLUMNS = 160;

    private final Study study;
    private final Palette palette;
    private final Profiles profiles;
    private final Map<String, Ecdf> targets = new LinkedHashMap<>();

    public ProfileCharts(Study study, Palette palette) {
        this.study = study;
        this.palette = palette;
        profiles = Profiles.of(study);
        profiles.solvers().forEach(solver -> targets.put(solver, profiles.targets(solver)));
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
        List<Figure> figures = new ArrayList<>();
        figure(
                        "How many targets are reached, and how soon?",
                        "observations per variable",
                        "targets reached",
                        this::targets,
                        "The ECDF over all runs and 40 target gaps, five to a decade down to 10⁻⁸. Higher is better.")
                .ifPresent(figures::add);
        for (double target : TARGETS) {
            figure(
                            "What budget brings the gap to " + Words.number(target, 1) + "?",
                            "observations ÷ (variables + 1)",
                            "runs that got there",
                            solver -> profiles.data(solver, target),
                            "A data profile. A solver's line does not depend on its rivals.")
                    .ifPresent(figures::add);
        }
        for (double target : profiles.solvers().size() > 1 ? TARGETS : List.<Double>of()) {
            figure(
                            "Who is first to a gap of " + Words.number(target, 1) + "?",
                            "median observations ÷ the best solver's",
                            "problems",
                            solver -> profiles.performance(solver, target),
                            "A performance profile. The left edge shows how often a solver is first, and the right how often it gets there at all.")
                    .ifPresent(figures::add);
        }
        return new Section("profiles", "Profiles", introduction(), figures, List.of(table()), List.of());
    }

    private String introduction() {
        List<String> problems = study.contests().stream()
                .filter(contest -> profiles.contests().stream()
                        .noneMatch(other -> other.anchor().equals(contest.anchor())))
                .map(Contest::title)
                .toList();
        List<String> solvers = study.solvers().stream()
                .filter(solver -> !profiles.solvers().contains(solver))
                .toList();
        return "How soon does each solver get close, over "
                + Words.count(profiles.contests().size(), "problem")
                + " of equal weight? A noisy curve can go back up, so a target counts as reached only from where the run stays below it. A failed run reaches none."
                + (problems.isEmpty()
                        ? ""
                        : " Left out, for want of checkpoints or because a solver did not run there: "
                                + Words.list(problems) + ".")
                + (solvers.isEmpty()
                        ? ""
                        : " Left out, having run too few of the problems: " + Words.list(solvers) + ".");
    }

    private Grid table() {
        return new Grid(
                Grid.headings("Solver", "Targets reached", "Area under the curve", "Solver's time", "Objective's time"),
                profiles.solvers().stream()
                        .sorted(Comparator.comparingDouble(solver -> -reached(solver)))
                        .map(solver -> List.of(
                                Cell.of(solver).keyed(palette.pen(solver)),
                                Cell.of(percent(reached(solver))).backedBy("", reached(solver)),
                                Cell.of(Cells.gap(profiles.area(solver), profiles.entries(solver)))
                                        .backedBy("", profiles.area(solver)),
                                time(solver, Entry::solverSeconds),
                                time(solver, Entry::objectiveSeconds)))
                        .toList(),
                "The area is the gap averaged over the budget, as a geometric mean of the problems' medians: smaller is better. Times are per observation, as a median over the problems; they come from a busy campaign, and are only a guide.",
                "progress.csv");
    }

    private Cell time(String solver, ToDoubleFunction<Entry> seconds) {
        double each = Quantiles.median(profiles.entries(solver).stream()
                .mapToDouble(entry -> entry.perObservation(seconds.applyAsDouble(entry)))
                .toArray());
        return Cell.of(Double.isInfinite(each) ? "failed" : Words.duration(1e9 * each))
                .backedBy("in seconds", each);
    }

    private Ecdf targets(String solver) {
        return targets.computeIfAbsent(solver, profiles::targets);
    }

    private double reached(String solver) {
        return targets(solver).at(Double.MAX_VALUE);
    }

    /** Empty if no solver got anywhere. */
    private Optional<Figure> figure(
            String question, String cost, String share, Function<String, Ecdf> of, String note) {
        List<Ecdf> curves = profiles.solvers().stream().map(of).toList();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        curves.forEach(curve -> range.combine(curve.range()));
        if (range.getCount() == 0) {
            return Optional.empty();
        }
        // The margin keeps the last step off the edge.
        Axis x = Axis.logarithmic(cost, range.getMin(), 1.1 * range.getMax());
        Plot plot = new Plot(x, Axis.linear(share, 0, 1.02).labelled(ProfileCharts::percent));
        for (int i = 0; i < curves.size(); i++) {
            List<Double> corners = corners(curves.get(i), x);
            double[] xs = new double[2 * corners.size()];
            double[] ys = new double[xs.length];
            for (int k = 0; k < xs.length; k++) {
                xs[k] = k + 1 < xs.length ? corners.get((k + 1) / 2) : x.max();
                ys[k] = curves.get(i).at(corners.get(k / 2));
            }
            plot.line(xs, ys, palette.pen(profiles.solvers().get(i)));
        }
        List<Figure.Key> legend = profiles.solvers().stream().map(palette::key).toList();
        return Optional.of(new Figure(question, plot.draw(), legend, note, "progress.csv"));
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
