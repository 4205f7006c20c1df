package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Prints the figures of docs/method.md. They are medians of fixed seeds, held to fixed bars: no test of chance. */
@Tag("acceptance")
class PaperMethodsAcceptanceTest {
    private static final int SEEDS = 21;

    @ParameterizedTest
    @CsvSource({"topkis-veinott, 0.05", "zoutendijk, 0.05", "random-direction, 1"})
    void convergesOnTheStandardSuiteWithNoTuning(String solver, double bar) {
        List<String> suite = Catalogue.standardSuite();
        double[] early = new double[suite.size()];
        double[] late = new double[suite.size()];
        SoftAssertions softly = new SoftAssertions();
        for (int p = 0; p < suite.size(); p++) {
            NamedProblem named = Catalogue.load().resolve(suite.get(p));
            early[p] = Gaps.median(named, solver, 1000, SEEDS);
            late[p] = Gaps.median(named, solver, 100_000, SEEDS);
            System.out.printf("%-17s %-16s %9.2g %9.2g%n", solver, named.name(), early[p], late[p]);
            if (bar < 1) {
                softly.assertThat(late[p]).as(named.name()).isLessThan(early[p]);
            }
        }
        System.out.printf(
                "%-17s %-16s %9.2g %9.2g%n",
                solver, "geometric mean", Gaps.geometricMean(early), Gaps.geometricMean(late));

        softly.assertAll();
        assertThat(Gaps.geometricMean(late)).isLessThanOrEqualTo(bar);
    }

    @ParameterizedTest
    @MethodSource("dev.inbounds.bench.solvers.VertexTest#cases")
    void aHundredTimesTheBudgetComesThreeTimesCloserToAVertex(String problem, String solver) {
        double early = VertexTest.medianGap(problem, solver, 1000, SEEDS);
        double late = VertexTest.medianGap(problem, solver, 100_000, SEEDS);
        System.out.printf("%-17s %-16s %9.2g %9.2g%n", solver, problem, early, late);

        assertThat(late).isLessThanOrEqualTo(early / 3);
    }
}
