package dev.inbounds.core;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints how often the cheapest roster that is found truly meets its service level, and what it costs. */
@Tag("acceptance")
class RostersAcceptanceTest {
    private static final int SEEDS = 60;
    private static final long BUDGET = 2000;

    @RegisterExtension
    final Figures figures = new Figures();

    /** If the true share is the stated 95%, fewer than 52 of 60 happens about once in 350. */
    @ParameterizedTest
    @CsvSource({"CALLS, 60, 0.27", "CREWS, 60, 0.033"})
    void answersMeetTheirServiceLevel(Rosters roster, int recordedMet, double recordedGap) {
        Rosters.Score score = roster.score(BUDGET, SEEDS);
        System.out.println(roster + " " + score);

        figures.atLeast(roster + ", truly met", score.met(), 52, recordedMet, Margin.SHARE);
        figures.atMost(roster + ", median gap", score.medianGap(), 0.25, recordedGap, Margin.POOLED);
    }
}
