package dev.inbounds.io.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.core.solver.Status;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AsynchronousWorkersTest {
    private final Problem problem = Problem.builder().variable("a", 0, 1, 0.2).minimize((x, random) -> 0);
    private final AtomicLong calls = new AtomicLong();

    private Outcome bowl(Request request, double noise) {
        calls.incrementAndGet();
        return Outcome.of(
                Math.pow(request.x()[0] - 0.7, 2) + noise * request.random().nextGaussian());
    }

    @Test
    void theCountAndTheStatusAgreeWhateverTheOrderOfArrival() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            long budget = Math.round(Math.pow(500, random.nextDouble()));
            int workers = 1 + random.nextInt(100);
            double noise = trial % 3 == 0 ? 0 : 0.01;
            double failures = trial % 4 == 0 ? 0.2 : 0;
            Session.Builder builder = Session.withBudget(budget).seed(trial);
            Session session = (random.nextBoolean() ? builder.commonRandomNumbers() : builder).open(problem);
            Experimenter experimenter = request -> {
                Outcome outcome = bowl(request, noise);
                return random.nextDouble() < failures ? Outcome.failed("crashed") : outcome;
            };
            calls.set(0);
            Result result = AsynchronousWorkers.solve(
                    session, budget, workers, new VirtualWorkers(experimenter, workers, trial));
            assertThat(result.observations()).isEqualTo(calls.get()).isLessThanOrEqualTo(budget);
            if (noise > 0 || result.status() == Status.BUDGET_SPENT) {
                assertThat(calls.get()).as("trial " + trial).isEqualTo(budget);
            }
            if (budget >= 100) {
                assertThat(result.x()[0]).as("trial " + trial).isBetween(0.6, 0.8);
            }
        }
    }

    @Test
    void unevenTimesLeaveWorkersBusy() {
        VirtualWorkers workers = new VirtualWorkers(request -> bowl(request, 0.01), 8, 1);
        AsynchronousWorkers.solve(Session.withBudget(1500).open(problem), 1500, 8, workers);
        assertThat(workers.busyShare()).isGreaterThan(0.8);
    }

    @Test
    void aCancelledRunGivesItsAnswerSoFar() {
        Result result = stoppedBy(new CancellationException());
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.observations()).isEqualTo(calls.get());
    }

    @Test
    void outcomesCountThatArriveAfterAListenerCancels() {
        RunListener cancelling = new RunListener() {
            @Override
            public void observed(long count, double[] x, double value) {
                if (count >= 100) {
                    throw new CancellationException();
                }
            }
        };
        VirtualWorkers workers = new VirtualWorkers(request -> bowl(request, 0.01), 8, 1);
        Result result = AsynchronousWorkers.solve(Session.withBudget(1000).open(problem, cancelling), 1000, 8, workers);
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.observations()).isEqualTo(calls.get()).isGreaterThan(100);
    }

    @Test
    void aNoisyConstraintHoldsTheAnswerBack() {
        Problem capped = Problem.builder()
                .variable("a", 0, 1, 0.2)
                .noisyConstraint("load", 0.5)
                .simulate(
                        Sense.MINIMIZE,
                        (x, random) -> Outcome.of(
                                Math.pow(x[0] - 0.7, 2) + 0.01 * random.nextGaussian(),
                                x[0] + 0.01 * random.nextGaussian()));
        VirtualWorkers workers = new VirtualWorkers(Experimenter.of(capped), 8, 1);
        Result result = AsynchronousWorkers.solve(Session.withBudget(600).open(capped), 600, 8, workers);
        assertThat(result.observations()).isEqualTo(600);
        // The limit is at 0.5, where the mean of 600 observations has a standard error under 0.001.
        assertThat(result.x()[0]).isBetween(0.48, 0.505);
    }

    @Test
    void anExceptionEndsTheRunAndIsReported() {
        RuntimeException fault = new IllegalStateException("disk full");
        assertThatThrownBy(() -> stoppedBy(fault)).isSameAs(fault);
        assertThat(calls.get()).isLessThan(1000);
    }

    private Result stoppedBy(RuntimeException exception) {
        return AsynchronousWorkers.solve(
                Session.withBudget(1000).open(problem),
                1000,
                request -> {
                    if (calls.get() >= 200) {
                        throw exception;
                    }
                    return bowl(request, 0.01);
                },
                4);
    }
}
