package dev.inbounds.core.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Lab;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.internal.gate.TypedPoints;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class GridGuaranteeTest {
    private static final int[] BUDGETS = {1, 2, 7, 25, 60, 150};

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void nothingIsObservedOrAnsweredOffTheGridOrOutsideTheSet(@ForAll long seed) {
        MixedProblem mixed = new MixedProblem(seed);
        SplittableRandom random = new SplittableRandom(seed).split();
        int budget = BUDGETS[random.nextInt(BUDGETS.length)];
        Result result = switch (random.nextInt(4)) {
            case 0 -> bySession(mixed, budget, random);
            case 1 -> byLab(mixed, seed);
            default -> Optimizer.withBudget(budget).seed(seed).solve(mixed.problem());
        };
        mixed.check(result.x());
        assertThat(mixed.violations).as("%s", mixed).isEmpty();
        assertThat(mixed.observed).isPositive();
    }

    /** Tells the outcomes late and out of order. */
    private static Result bySession(MixedProblem mixed, int budget, SplittableRandom random) {
        Session session = Session.withBudget(budget).open(mixed.problem());
        while (!session.isFinished()) {
            session.ask(3);
            for (int k = 0; k < 2 && !session.pending().isEmpty(); k++) {
                Request request =
                        session.pending().get(random.nextInt(session.pending().size()));
                session.tell(request, mixed.observe(request.x(), request.random()));
            }
        }
        return session.result();
    }

    private static Result byLab(MixedProblem mixed, long seed) {
        Lab lab = Lab.of(mixed.problem());
        SeededStream stream = new SeededStream(seed);
        List<Observation> done = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            lab.suggest(done, List.of(), 6, seed).forEach(x -> done.add(new Observation(x, mixed.observe(x, stream))));
        }
        return lab.estimate(done);
    }

    @Test
    void anEarlierPointMayLieBetweenLevelsButNotBetweenLabels() {
        Problem problem = Problem.builder()
                .variable("n", Values.integers(0, 9))
                .variable("m", Values.integers(0, 9))
                .variable("solvent", Values.labels("water", "ethanol"))
                .equality("total", x -> x[0] + x[1] - 5)
                .build(Sense.MINIMIZE);
        TypedPoints typed = new TypedPoints(problem, Spaces.of(problem));
        assertThat(typed.fit(new double[] {2.5, 2.5, 1})).isTrue();
        for (double label : new double[] {0.5, -1, 2}) {
            assertThat(typed.fit(new double[] {2, 3, label})).isFalse();
        }
    }
}
