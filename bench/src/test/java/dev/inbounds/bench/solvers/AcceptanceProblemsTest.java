package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.bench.internal.scoring.Feasibility;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks what the acceptance tests measure with, and runs no solver. */
class AcceptanceProblemsTest {
    @Test
    void heldOutProblemsStartFeasibleAndReachTheirOptimaAtTheirReferencePoints()
            throws IOException, URISyntaxException {
        List<NamedProblem> fresh = FreshProblems.all();

        assertThat(fresh.stream().map(NamedProblem::name))
                .containsExactlyInAnyOrderElementsOf(new Peers("/fresh/spsa.csv").problems())
                .doesNotContainAnyElementsOf(Catalogue.load().names());
        for (NamedProblem named : fresh) {
            double[] start = named.problem().variables().stream()
                    .mapToDouble(variable -> variable.start().orElseThrow())
                    .toArray();
            double[] best = named.optimalPoint().orElseThrow();
            Feasibility feasibility = new Feasibility(named.problem());
            assertThat(feasibility.violation(start)).as(named.name()).isZero();
            assertThat(feasibility.violation(best)).as(named.name()).isLessThan(1e-7);
            assertThat(Gaps.of(named, best)).as(named.name()).isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void theRivalIsTheBestOfTheOutsideSolvers() throws IOException {
        Peers peers = new Peers("/peers.csv");

        assertThat(peers.problems()).containsExactlyInAnyOrderElementsOf(Catalogue.standardSuite());
        assertThat(peers.best("hs29", 1000)).isEqualTo(0.00245);
        assertThat(peers.best("hs29", 10_000)).isEqualTo(0.000681);
    }

    @Test
    void otherUnitsKeepGapsAndConstraints() {
        NamedProblem plain = Catalogue.load().resolve("hs35");
        double[] x = {1, 0.7, 0.4};
        for (Units units : Units.EXTREMES) {
            NamedProblem restated = units.restate(plain);
            double[] moved = {units.variable(), 0.7, 0.4};

            assertThat(Gaps.of(restated, moved)).isCloseTo(Gaps.of(plain, x), within(1e-6));
            assertThat(restated.problem().constraints().get(0).value(moved) / units.constraint())
                    .isCloseTo(plain.problem().constraints().get(0).value(x), within(1e-12));
        }
    }
}
