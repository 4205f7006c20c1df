package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.reports.internal.chart.Axis;
import dev.inbounds.reports.internal.chart.Plot;
import dev.inbounds.reports.internal.folder.LpRow;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Quantiles;
import dev.inbounds.reports.internal.study.League;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The league table of the LP comparison: verdicts by family, beside time per solve. */
public record LpVerdicts(List<LpRow> solves, Palette backends) implements Topic {
    private static final String FILE = "lp.csv";
    private static final int LONGEST_CAUSE = 200;
    private static final String LIGHT =
            "Times are medians over the instances of a light, warmed timing in one JVM, without failed solves: a guide, with no error bars.";

    public static List<String> warnings(List<LpRow> solves) {
        List<String> warnings =
                new ArrayList<>(League.contradictions(solves).stream().toList());
        League.of(solves).stream()
                .filter(League::isSkipped)
                .forEach(league -> warnings.add("The LP backend " + league.backend() + " was skipped: “"
                        + Words.shorten(league.rows().get(0).message(), LONGEST_CAUSE) + "”"));
        return warnings;
    }

    @Override
    public boolean hasData() {
        return !solves.isEmpty();
    }

    @Override
    public List<String> findings() {
        List<League> tried = tried();
        if (tried.isEmpty()) {
            return List.of("No LP backend could run.");
        }
        List<String> exact = tried.stream()
                .filter(League::isAlwaysExact)
                .map(League::backend)
                .toList();
        String sentence = "On " + Words.count(tried.get(0).rows().size(), "direction LP") + ", "
                + (exact.isEmpty()
                        ? "no backend"
                        : exact.size() > 2 && exact.size() == tried.size()
                                ? "every backend that ran"
                                : Words.list(exact))
                + (exact.size() == 2 || (exact.size() > 2 && exact.size() < tried.size()) ? " are" : " is")
                + " always exact.";
        List<String> faults = tried.stream()
                .filter(league -> !league.isAlwaysExact())
                .map(league -> league.backend() + " has " + league.faults())
                .toList();
        List<String> families = solves.stream()
                .filter(row -> !row.is(LpRow.EXACT) && !row.is(LpRow.SKIPPED))
                .map(row -> row.instance().family())
                .distinct()
                .toList();
        return List.of(
                faults.isEmpty()
                        ? sentence
                        : sentence + " The choice matters for " + Words.list(families) + " instances: "
                                + String.join("; ", faults) + ".");
    }

    @Override
    public Section section() {
        List<Grid> tables = new ArrayList<>(List.of(league()));
        if (solves.stream().anyMatch(row -> row.is(LpRow.FAILED))) {
            tables.add(failures());
        }
        return new Section(
                "lp-verdicts",
                "Are the answers right?",
                "Only the direction that comes back is judged. It is wrong if it leaves the box or misses the optimum by more than rounding explains, weak if it loses over a tenth of a small descent, and failed if there is none.",
                solves.stream().anyMatch(row -> row.seconds() > 0)
                        ? List.of(
                                chart(
                                        "How long do these instances take?",
                                        "time per solve",
                                        League::nanos,
                                        axis -> axis.labelled(Words::duration)),
                                chart(
                                        "How much do they allocate?",
                                        "bytes of Java heap per solve",
                                        League::bytes,
                                        axis -> axis))
                        : List.of(),
                tables,
                List.of());
    }

    private List<League> tried() {
        return League.of(solves).stream().filter(league -> !league.isSkipped()).toList();
    }

    private Grid league() {
        List<League> leagues = League.of(solves);
        List<Cell> header = new ArrayList<>(Grid.headings("Family"));
        leagues.forEach(league -> header.add(Cell.of(league.backend()).keyed(backends.pen(league.backend()))));
        List<List<Cell>> rows = new ArrayList<>(List.of(row("All families", solves, leagues)));
        solves.stream()
                .collect(Collectors.groupingBy(row -> row.instance().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, members) -> rows.add(row(family, members, leagues)));
        return new Grid(
                header,
                rows,
                "Exact answers, and time per solve. The backend with the most exact answers comes first. " + LIGHT,
                FILE);
    }

    private static List<Cell> row(String family, List<LpRow> members, List<League> order) {
        Map<String, Cell> cells =
                League.of(members).stream().collect(Collectors.toMap(League::backend, LpVerdicts::cell));
        return Stream.concat(
                        Stream.of(Cell.of(family)),
                        order.stream().map(league -> cells.getOrDefault(league.backend(), Cell.of("not run"))))
                .toList();
    }

    private static Cell cell(League league) {
        return league.isSkipped()
                ? Cell.of(LpRow.SKIPPED)
                : Cell.of(
                                Words.count(league.count(LpRow.EXACT)) + " of "
                                        + Words.count(league.rows().size()),
                                Words.duration(league.nanos()))
                        .alerting(league.faults());
    }

    private Grid failures() {
        List<List<Cell>> rows = League.of(
                        solves.stream().filter(row -> row.is(LpRow.FAILED)).toList())
                .stream()
                .map(league -> Grid.headings(
                        league.backend(),
                        Words.count(league.rows().size()),
                        league.rows().get(0).instance().name(),
                        Words.shorten(league.rows().get(0).message(), LONGEST_CAUSE)))
                .toList();
        return new Grid(
                Grid.headings("Backend", "Failed solves", "The first", "Its cause"), rows, "Every cause is in", FILE);
    }

    private Figure chart(String question, String title, ToDoubleFunction<League> measure, UnaryOperator<Axis> labels) {
        List<League> points = solves.stream()
                .filter(row -> row.seconds() > 0 && !Double.isNaN(size(row)))
                .collect(Collectors.groupingBy(row -> Math.getExponent(size(row)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(band -> League.of(band).stream())
                .toList();
        Plot plot = new Plot(
                LpSize.axis(LpSize.COEFFICIENTS, points.stream().mapToDouble(LpVerdicts::middleSize)),
                labels.apply(LpSize.axis(title, points.stream().mapToDouble(measure))));
        List<Figure.Key> legend = new ArrayList<>();
        for (String backend : backends.names()) {
            List<League> own = points.stream()
                    .filter(point -> point.backend().equals(backend) && Double.isFinite(measure.applyAsDouble(point)))
                    .toList();
            if (!own.isEmpty()) {
                double[] sizes =
                        own.stream().mapToDouble(LpVerdicts::middleSize).toArray();
                double[] values = own.stream().mapToDouble(measure).toArray();
                plot.line(sizes, values, backends.pen(backend));
                plot.dots(sizes, values, backends.pen(backend));
                legend.add(backends.key(backend));
            }
        }
        return new Figure(
                question,
                plot.draw(),
                legend,
                "A point is the median of the instances within a doubling of size. Zero lies on the bottom edge.",
                FILE);
    }

    private static double middleSize(League league) {
        return Quantiles.median(
                league.rows().stream().mapToDouble(LpVerdicts::size).toArray());
    }

    private static double size(LpRow row) {
        return LpSize.of(row.instance().size());
    }
}
