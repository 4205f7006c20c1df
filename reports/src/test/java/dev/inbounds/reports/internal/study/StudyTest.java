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
    /** The long run of b on q passes 0.05 after 10 observations, which no profile may count. */
    private final Campaigns curves = new Campaigns()
            .problem("p", 1, "", 0)
            .problem("q", 4, "", 0)
            .sweep("p", "a", 0.5, 0.5, 0.05)
            .sweep("p", "b", 0.5, 0.05, 0.005)
            .sweep("q", "a", 0.05, 0.05, 0.05)
            .sweep("q", "b", 0.9, 0.9, FAILED)
            .curve("q", "b", 0.05, 0.05, 0.05);

    private final Profiles profiles = Profiles.of(new Study(curves.results()));

    /** Costs over n + 1: a has 1000/2 and 10/5; b has 100/2, and none on q, where half of its last runs fail. */
    @Test
    void dataProfilesCountFinalAnswersAlone() {
        check(profiles.data("a", 0.1), new double[] {1.9, 2, 499, 500}, 0, 0.5, 0.5, 1);
        check(profiles.data("b", 0.1), new double[] {49, 50, 1e9}, 0, 0.5, 0.5);
    }

    @Test
    void performanceProfilesDivideByTheLeastBudget() {
        check(profiles.performance("a", 0.1), new double[] {1, 9.9, 10}, 0.5, 0.5, 1);
        check(profiles.performance("b", 0.1), new double[] {1, 1e9}, 0.5, 0.5);
        check(profiles.performance("a", 1e-6), new double[] {1e9}, 0);
    }

    /** One target is above 0.5, six are above 0.05, and 11 above 0.005: so p has 11, and q has six. */
    @Test
    void theEcdfCountsTargetsPerVariable() {
        check(
                profiles.targets("a"),
                new double[] {2.4, 2.5, 10, 999, 1000},
                0,
                0.5,
                0.5 + 1 / 22.0,
                0.5 + 1 / 22.0,
                0.5 + 6 / 22.0);
    }

    @Test
    void theTargetIsOneThatHalfReach() {
        assertThat(profiles.target()).hasValueCloseTo(0.1, within(1e-12));
        Campaigns stuck = new Campaigns().problem("p", 1, "", 0).sweep("p", "a", 1, 1, 0.9);
        assertThat(text(stuck)).contains("every profile is empty");
        assertThat(text(new Campaigns().problem("p", 1, "", 0).ends("p", "a", 0.01)))
                .contains("one budget, so it has no profiles and no rate");
    }

    @Test
    void thePageShowsTimesApartAndCountsEachProblemOnce() {
        var page = Jsoup.parse(Layout.of(curves.results()).html());
        assertThat(page.select("#solvers-cost tbody tr").eachText()).contains("a 5 s 2 ms 3 ms 0%");
        assertThat(page.text()).contains("over 2 problems of equal weight");
        assertThat(page.select("#verdict").text()).contains("too few seeds to tell which solver is best on p and q:");
    }

    private static String text(Campaigns campaign) {
        return Jsoup.parse(Layout.of(campaign.results()).html()).text();
    }

    /** Five runs that all beat five others have p = 2/252, and four solvers make six pairs. */
    @Test
    void theWinnerPassesHolmsCorrection() {
        Scenario scenario = sweep(4, 5).scenarios().get(0);
        assertThat(scenario.best()).map(Entry::solver).containsExactly("s0");
        assertThat(scenario.pairwise().of("s1", "s0").orElseThrow().p()).isCloseTo(12 / 252.0, within(1e-12));
    }

    @Test
    void moreSolversNeedMoreSeedsAndAreNotCalledTied() {
        Scenario scenario = sweep(5, 5).scenarios().get(0);
        assertThat(scenario.best()).isEmpty();
        assertThat(scenario.seedsNeeded()).isEqualTo(6);
        assertThat(scenario.pairwise().of("s0", "s4").orElseThrow().decidable()).isFalse();
        assertThat(sweep(5, 6).scenarios().get(0).best()).hasSize(1);
    }

    @Test
    void gapsUnderTheFloorAreTied() {
        Study study = new Study(new Campaigns()
                .ends("p", "a", 0, 0, 0, 0, 0)
                .ends("p", "b", 1e-9, 1e-9, 1e-9, 1e-9, 1e-9)
                .results());
        assertThat(study.scenarios().get(0).best()).hasSize(2);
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
        assertThat(study.finals().get(2).entry("b")).isEmpty();
        assertThat(Profiles.of(study).solvers()).containsExactly("a", "b");
        assertThat(Profiles.of(study).scenarios())
                .map(scenario -> scenario.problem().problem())
                .containsExactly("p", "q");
    }

    /** Every run of a solver beats every run of the next. */
    private static Study sweep(int solvers, int seeds) {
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
