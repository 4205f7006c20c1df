package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RostersTest {
    /** At the stated 95%, more than 2 of 6 answers miss the level about once in 450. */
    @Test
    void theRosterMeetsItsLevelAtNearlyTheLeastCost() {
        Rosters.Score score = Rosters.CREWS.score(400, 6);

        assertThat(score.met()).isGreaterThanOrEqualTo(4);
        assertThat(score.medianGap()).isLessThan(0.2);
    }

    @Test
    void aRosterIsShownFeasibleOnlyByItsOwnObservations() {
        Session session = Session.withBudget(1000).open(Rosters.CALLS.problem());
        List<Request> all = new ArrayList<>();
        for (List<Request> batch = session.ask(); !batch.isEmpty(); batch = session.ask()) {
            batch.forEach(
                    one -> session.tell(one, Outcome.ofConstraints(Rosters.CALLS.observe(one.x(), one.random()))));
            all.addAll(batch);
        }
        Result result = session.result();

        assertThat(result.status()).isEqualTo(Status.BUDGET_SPENT);
        assertThat(all).filteredOn(one -> Arrays.equals(one.x(), result.x())).hasSizeGreaterThanOrEqualTo(125);
        assertThat(result.noisyConstraints().values()).allSatisfy(service -> {
            assertThat(service.mean().lower()).isGreaterThanOrEqualTo(Rosters.LEVEL);
            assertThat(service.multiplier()).isEmpty();
        });
    }
}
