package dev.inbounds.reports.internal.study;

import static dev.inbounds.reports.internal.study.Campaigns.FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.reports.internal.sections.Layout;
import dev.inbounds.reports.internal.stats.Ecdf;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Every figure here is worked out by hand. */
class StudyTest {
    /** Solver a dips under 0.1 on p at 10, but only stays there from 1,000. */
    private final Campaigns curves = new Campaigns()
            .problem("p", 1, "", 0)
            .problem("q", 4, "", 0)
            .curve("p", "a", 0.05, 0.5, 0.05)
            .curve("p", "b", 0.5, 0.05, 0.005)
            .curve("q", "a", 0.05, 0.05, 0.05)
            .curve("q", "b", 0.05, 0.05, 0.05)
            .ends("q", "b", FAILED);

    private final Profiles profiles = Profiles.of(new Study(curves.results()));

    /** Costs over n + 1: a has 1000/2 and 10/5; b has 100/2, and 10/5 in one of two runs. */
    @Test
    void dataProfilesIgnoreADipAndCountFailures() {
        check(profiles.data("a", 0.1), new double[] {1.9, 2, 499, 500}, 0, 0.5, 0.5, 1);
        check(profiles.data("b", 0.1), new double[] {2, 49, 50, 1e9}, 0.25, 0.25, 0.75, 0.75);
    }

    @Test
    void performanceProfilesDivideByTheBestMedian() {
        check(profiles.performance("a", 0.1), new double[] {1, 9.9, 10}, 0.5, 0.5, 1);
        check(profiles.performance("b", 0.1), new double[] {1, 1e9}, 0.5, 0.5);
        check(profiles.performance("a", 1e-6), new double[] {1e9}, 0);
    }

    /** Of the 40 targets, one is above 0.5 and six are above 0.05. */
    @Test
    void theEcdfCountsTargetsPerVariable() {
        check(
                profiles.targets("a"),
                new double[] {2.4, 2.5, 10, 999, 1000},
                0,
                6 / 80.0,
                7 / 80.0,
                7 / 80.0,
                12 / 80.0);
    }

    /** On p, (10 × 1 + 90 × 0.05 + 900 × 0.5) / 1000; on q, (10 × 1 + 990 × 0.05) / 1000. */
    @Test
    void theAreaIsTheGapAveragedOverTheBudget() {
        assertThat(profiles.area("a")).isCloseTo(Math.sqrt(0.4645 * 0.0595), within(1e-12));
        assertThat(profiles.area("b")).isEqualTo(FAILED);
    }

    @Test
    void thePageShowsProfilesTimesApartAndTheLimit() {
        var page = Jsoup.parse(Layout.of(curves.results()).html());
        assertThat(page.select("#profiles tbody tr").eachText()).contains("a 15% 0.17 2 ms 3 ms");
        assertThat(page.text()).contains("solver 2 s, objective 3 s", "slope −1", "too few seeds to tell");
    }

    /** Five runs that all beat five others have p = 2/252, and four solvers make six pairs. */
    @Test
    void theWinnerPassesHolmsCorrection() {
        Contest contest = ladder(4, 5).contests().get(0);
        assertThat(contest.best()).map(Entry::solver).containsExactly("s0");
        assertThat(contest.duels().of("s1", "s0").orElseThrow().p()).isCloseTo(12 / 252.0, within(1e-12));
    }

    @Test
    void moreSolversNeedMoreSeedsAndAreNotCalledTied() {
        Contest contest = ladder(5, 5).contests().get(0);
        assertThat(contest.best()).isEmpty();
        assertThat(contest.seedsNeeded()).isEqualTo(6);
        assertThat(contest.duels().of("s0", "s4").orElseThrow().decidable()).isFalse();
        assertThat(ladder(5, 6).contests().get(0).best()).hasSize(1);
    }

    @Test
    void gapsUnderTheFloorAreTied() {
        Study study = new Study(new Campaigns()
                .ends("p", "a", 0, 0, 0, 0, 0)
                .ends("p", "b", 1e-9, 1e-9, 1e-9, 1e-9, 1e-9)
                .results());
        assertThat(study.contests().get(0).best()).hasSize(2);
    }

    @Test
    void skippedRunsAreNoSamplesAndSkippingDoesNotPay() {
        Study study = new Study(curves.problem("hard", 1, "", 0)
                .curve("hard", "a", 1, 1, 0.4)
                .skips("hard", "b")
                .curve("p", "specialist", 0, 0, 0)
                .skips("p", "absent")
                .results());
        assertThat(study.solvers()).containsExactly("a", "b", "specialist");
        assertThat(study.contests().get(2).entry("b")).isEmpty();
        assertThat(study.overallGap("a")).isCloseTo(0.1, within(1e-12));
        assertThat(study.overallGap("specialist")).isNaN();
        assertThat(Profiles.of(study).solvers()).containsExactly("a", "b");
        assertThat(Profiles.of(study).contests()).map(Contest::title).containsExactly("p", "q");
    }

    /** Every run of a solver beats every run of the next. */
    private static Study ladder(int solvers, int seeds) {
        Campaigns campaign = new Campaigns();
        for (int s = 0; s < solvers; s++) {
            campaign.ends(
                    "p",
                    "s" + s,
                    IntStream.range(s * seeds, (s + 1) * seeds).asDoubleStream().toArray());
        }
        return new Study(campaign.results());
    }

    private static void check(Ecdf curve, double[] bounds, double... shares) {
        assertThat(DoubleStream.of(bounds).map(curve::at).toArray()).containsExactly(shares, within(1e-12));
    }
}
