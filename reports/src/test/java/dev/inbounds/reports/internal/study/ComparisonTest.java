package dev.inbounds.reports.internal.study;

import static dev.inbounds.reports.internal.study.Campaigns.FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.io.internal.results.BadResultsException;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final Random random = new Random(1);

    /** At a true rate of 5%, more than 72 alarms in 1,000 have a chance under 0.001. Without Holm there are hundreds. */
    @Test
    void falseAlarmsStayUnderFivePercent() {
        assertThat(alarms(1000, 10, 1, 0.05)).isLessThanOrEqualTo(72);
    }

    /** At a true power of 90%, fewer than 165 alarms in 200 have a chance under 0.001. */
    @Test
    void aWorseSolverIsCaught() {
        assertThat(alarms(200, 5, 5, 0)).isGreaterThanOrEqualTo(165);
        assertThat(alarms(200, 20, 2.5, 0)).isGreaterThanOrEqualTo(165);
    }

    @Test
    void aCertainChangeMustAlsoPassTheThreshold() {
        Campaigns old = steady(1, 5);
        assertThat(compare(old, steady(1.05, 5)).regressions()).isEmpty();
        assertThat(compare(old, steady(1.15, 5)).regressions())
                .singleElement()
                .satisfies(change -> assertThat(change.p()).isCloseTo(1 / 252.0, within(1e-12)));
        Comparison better = compare(old, steady(0.5, 5));
        assertThat(better.regressions()).isEmpty();
        assertThat(better.improvements()).hasSize(1);
    }

    @Test
    void failuresAndStraysCountThoughTheMedianHolds() {
        Campaigns fragile = steady(1, 20);
        Campaigns careless = steady(1, 20);
        for (int i = 0; i < 10; i++) {
            fragile.ends("p", "s", FAILED);
            careless.strays("p", "s", 1);
        }
        assertThat(compare(steady(1, 30), fragile).regressions())
                .map(change -> change.shift().measure() + " " + change.shift().after())
                .containsExactly("failed runs 10 of 30");
        assertThat(compare(steady(1, 30), careless).regressions())
                .map(change -> change.shift().measure())
                .containsExactly("runs outside");
    }

    /** Each folder alone would score its own runs as perfect. */
    @Test
    void anUnknownOptimumIsTheBestOfBothFolders() {
        Comparison comparison = compare(
                steady(0.2, 5).problem("p", 1, "", Double.NaN), steady(0.6, 5).problem("p", 1, "", Double.NaN));
        assertThat(comparison.regressions())
                .map(change -> change.shift().after())
                .containsExactly("0.5");
    }

    @Test
    void whatCannotBeToldIsSaid() {
        Comparison comparison =
                compare(steady(1, 2).ends("q", "s", 1), steady(9, 2).skips("q", "s"));
        assertThat(comparison.blind()).isEqualTo(comparison.tests());
        assertThat(comparison.notes()).singleElement().asString().contains("only in old", "s on q at 1,000");
    }

    @Test
    void foldersThatCannotBeComparedAreRefused() {
        refused(steady(1, 5), new Campaigns(), "new holds no runs");
        refused(steady(1, 5), new Campaigns().ends("q", "s", 1), "share no problem");
        refused(steady(1, 5).problem("p", 1, "a", 0), steady(1, 5).problem("p", 1, "b", 0), "another definition");
        refused(steady(1, 5).problem("p", 1, "a", 0), steady(1, 5).problem("p", 1, "a", -1), "another definition");
        refused(steady(Double.NaN, 5), steady(Double.NaN, 5), "no gaps");
    }

    private long alarms(int trials, int seeds, double factor, double failing) {
        long alarms = IntStream.range(0, trials)
                .filter(trial -> !compare(noisy(seeds, 1, failing), noisy(seeds, factor, failing))
                        .regressions()
                        .isEmpty())
                .count();
        System.out.printf("%d seeds, gaps times %s: %d alarms in %d%n", seeds, factor, alarms, trials);
        return alarms;
    }

    /** Three solvers on four problems, with log-normal gaps of σ = 1. The factor applies to the first solver. */
    private Campaigns noisy(int seeds, double factor, double failing) {
        Campaigns campaign = new Campaigns();
        for (int cell = 0; cell < 12; cell++) {
            double scale = Math.pow(10, -1.0 - cell % 4) * (cell < 4 ? factor : 1);
            campaign.ends(
                    "p" + cell % 4,
                    "s" + cell / 4,
                    DoubleStream.generate(() ->
                                    random.nextDouble() < failing ? FAILED : scale * Math.exp(random.nextGaussian()))
                            .limit(seeds)
                            .toArray());
        }
        return campaign;
    }

    private static Campaigns steady(double gap, int seeds) {
        return new Campaigns()
                .ends("p", "s", DoubleStream.generate(() -> gap).limit(seeds).toArray());
    }

    private static void refused(Campaigns old, Campaigns now, String message) {
        assertThatThrownBy(() -> compare(old, now))
                .isInstanceOf(BadResultsException.class)
                .hasMessageContaining(message);
    }

    private static Comparison compare(Campaigns old, Campaigns now) {
        return Comparison.of(new Comparison.Side("old", old.results()), new Comparison.Side("new", now.results()), 0.1);
    }
}
