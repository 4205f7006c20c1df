package dev.inbounds.reports.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.inbounds.reports.internal.sections.Layout;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class InfeasibleAnswersTest {
    private static Campaigns problem(double optimum) {
        return new Campaigns().problem("p", 2, "", optimum);
    }

    @Test
    void aPoorFeasibleAnswerBeatsTheSlightestViolationWhichBeatsALargerOneAndAFailure() {
        Campaigns campaign = problem(0)
                .answers("p", "poor", 8, 1e6, 0)
                .answers("p", "near", 8, -0.001, 1e-12)
                .answers("p", "far", 8, -0.5, 2);
        for (int seed = 0; seed < 8; seed++) {
            campaign.ends("p", "broken", Campaigns.FAILED);
        }
        Study study = new Study(campaign.results());
        assertThat(study.scenarios().get(0).best()).extracting(Entry::solver).containsExactly("poor");
        assertThat(study.pairwise().of("poor", "near").orElseThrow().isBetter()).isTrue();
        assertThat(study.pairwise().of("near", "far").orElseThrow().isBetter()).isTrue();
        assertThat(study.pairwise().of("far", "broken").orElseThrow().isBetter())
                .isTrue();
        assertThat(Profiles.of(study).target()).isEmpty();
    }

    @Test
    void nobodyIsBestWhereEveryAnswerIsInfeasible() {
        Scenario scenario = new Study(problem(0)
                        .answers("p", "a", 8, -1, 1)
                        .answers("p", "b", 8, -1, 2)
                        .results())
                .scenarios()
                .get(0);
        assertThat(scenario.isScored()).isTrue();
        assertThat(scenario.best()).isEmpty();
    }

    @Test
    void theFirstScreenCountsTheFeasibleAnswers() {
        var results = problem(0)
                .answers("p", "a", 8, 0.1, 0)
                .answers("p", "b", 8, -1, 2)
                .results();
        assertThat(Jsoup.parse(Layout.of(results).html()).select("#verdict").text())
                .contains("meets the noisy constraints in 8 of 8 runs of a and 0 of 8 runs of b");
    }

    @Test
    void anInfeasibleAnswerDoesNotStandInForTheOptimum() {
        Scenario scenario = new Study(problem(Double.NaN)
                        .answers("p", "best", 1, 0.5, 0)
                        .answers("p", "half", 1, 0.75, 0)
                        .answers("p", "cheat", 1, -9, 1)
                        .results())
                .scenarios()
                .get(0);
        assertThat(scenario.leading())
                .extracting(Entry::solver, entry -> entry.gap().value())
                .containsExactly(tuple("best", 0.0), tuple("cheat", Double.POSITIVE_INFINITY), tuple("half", 0.5));
    }

    @Test
    void turningInfeasibleIsARegressionThoughTheGapFalls() {
        Comparison comparison = Comparison.of(
                new Comparison.Side(
                        "old", problem(0).answers("p", "s", 8, 0.3, 0).results()),
                new Comparison.Side(
                        "new", problem(0).answers("p", "s", 8, -0.1, 0.01).results()),
                0.1);
        assertThat(comparison.improvements()).isEmpty();
        assertThat(comparison.regressions())
                .extracting(
                        change -> change.shift().measure(),
                        change -> change.shift().after())
                .containsExactly(tuple("median gap", "infeasible"), tuple("infeasible answers", "8 of 8"));
    }
}
