package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.stats.Quantiles;
import dev.inbounds.reports.internal.study.League;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The league table of the LP comparison: verdicts beside time per solve. */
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
        String who = exact.isEmpty()
                ? "no backend"
                : exact.size() > 2 && exact.size() == tried.size()
                        ? "all " + exact.size() + " backends that ran"
                        : Words.list(exact);
        String faults = tried.stream()
                .filter(league -> !league.isAlwaysExact())
                .map(league -> "; " + league.backend() + " had " + league.faults())
                .collect(Collectors.joining());
        return List.of("In the test of " + Words.count(tried.get(0).rows().size(), "direction LP") + ", " + who
                + " gave only exact answers" + faults + ".");
    }

    /** What can be said of speed when JMH gives no ranking. */
    List<String> roughSpeed() {
        List<League> timed = tried().stream()
                .filter(league -> league.nanos() > 0)
                .sorted(Comparator.comparingDouble(League::nanos))
                .toList();
        if (timed.size() < 2) {
            return List.of();
        }
        return List.of("Median times per solve run from " + time(timed.get(0)) + " to "
                + time(timed.get(timed.size() - 1)) + ", in one JVM and with no error bar, so they are no ranking.");
    }

    private static String time(League league) {
        return Words.duration(league.nanos()) + " for " + league.backend();
    }

    @Override
    public Section section() {
        List<Grid> tables = new ArrayList<>(List.of(league()));
        if (solves.stream().anyMatch(row -> row.is(LpRow.FAILED))) {
            tables.add(failures());
        }
        List<Figure> charts = charts();
        return new Section(
                "lp-verdicts",
                "Are the answers right?",
                "Only the direction that comes back is judged. It is wrong if it leaves the box or misses the optimum by more than rounding explains, weak if it loses over a tenth of a small descent, and failed if there is none.",
                List.of(),
                tables,
                charts.isEmpty()
                        ? List.of()
                        : List.of(new Section("lp-sizes", "Time against size", "", charts, List.of(), List.of())));
    }

    private List<League> tried() {
        return League.of(solves).stream().filter(league -> !league.isSkipped()).toList();
    }

    private Grid league() {
        return new Grid(
                Grid.headings("Backend", "Exact answers", "Not exact on", "Time per solve", "Allocated"),
                League.of(solves).stream().map(this::row).toList(),
                "The backend with the most exact answers comes first. " + LIGHT,
                FILE);
    }

    private List<Cell> row(League league) {
        List<String> families = league.rows().stream()
                .filter(row -> !row.is(LpRow.EXACT) && !row.is(LpRow.SKIPPED))
                .map(row -> row.instance().family())
                .distinct()
                .toList();
        return List.of(
                Cell.of(league.backend()).keyed(backends.pen(league.backend())),
                league.isSkipped()
                        ? Cell.of(LpRow.SKIPPED)
                        : Cell.of(Words.count(league.count(LpRow.EXACT)) + " of "
                                        + Words.count(league.rows().size()))
                                .alerting(league.faults()),
                Cell.of(families.isEmpty() ? Words.NONE : Words.list(families)),
                Cell.of(Words.duration(league.nanos())),
                Cell.of(Cells.bytes(league.bytes())));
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

    private List<Figure> charts() {
        List<SizeCharts.Point> points = solves.stream()
                .filter(row -> row.seconds() > 0 && !Double.isNaN(size(row)))
                .collect(Collectors.groupingBy(row -> Math.getExponent(size(row)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(band -> League.of(band).stream())
                .map(band -> new SizeCharts.Point(
                        band.backend(), middleSize(band), new Interval(band.nanos(), Double.NaN, Double.NaN)))
                .toList();
        return new SizeCharts(points, LpSize.COEFFICIENTS, backends)
                .figures(
                        "How long do the test LPs take?",
                        "A point is the median of the instances within a doubling of size.",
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
