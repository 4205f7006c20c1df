package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import dev.inbounds.io.internal.simulator.Experimenter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run that says the budget is spent has taken exactly that many observations, by a separate counter. */
class BudgetAccountTest {
    private static final int TRIALS = Integer.getInteger("trials", 42);

    private enum Kind {
        NOISY,
        NOISE_FREE,
        KINK,
        SIMULATED,
        COMMON_NUMBERS,
        FAILURES,
        NOISY_CONSTRAINT
    }

    static Stream<String> solvers() {
        return Registry.solvers().all().stream()
                .filter(solver -> solver.getClass().getName().contains(".internal."))
                .map(Solver::name);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aBuiltInSolverSpendsWhatItClaims(String name) {
        Solver solver = Registry.solvers().named(name);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Kind kind = Kind.values()[trial % Kind.values().length];
            if (kind == Kind.NOISY_CONSTRAINT && !solver.takesNoisyConstraints()) {
                continue;
            }
            long budget = Math.round(Math.pow(600, random.nextDouble()));
            AtomicLong calls = new AtomicLong();
            Problem problem = problem(kind, calls);
            List<Observation> earlier = earlier(problem, random.nextBoolean() ? 0 : random.nextInt(40), random);
            calls.set(0);
            Witness witness = new Witness(solver);
            Result result = Optimizer.withBudget(budget)
                    .seed(trial)
                    .solver(witness)
                    .allowInfeasible()
                    .solve(problem, earlier);
            String run = kind + ", budget " + budget + ", seed " + trial + ", " + earlier.size() + " earlier";
            assertThat(result.observations()).as(run).isEqualTo(calls.get()).isLessThanOrEqualTo(budget);
            if (witness.claim == Status.BUDGET_SPENT) {
                assertThat(calls.get()).as(run).isEqualTo(budget);
            }
            assertThat(result.status()).as(run).isEqualTo(witness.claim);
        }
    }

    @Test
    void aPlugInThatStopsEarlyIsNotSaidToHaveSpentTheBudget() {
        Solver early = new Witness(Registry.solvers().named("default")) {
            @Override
            public Status solve(Run run) {
                run.observeMean(run.feasibleSet().start(), 265);
                return Status.BUDGET_SPENT;
            }
        };
        Problem problem = problem(Kind.NOISY, new AtomicLong());
        assertThat(Optimizer.withBudget(300).solver(early).solve(problem).status())
                .isEqualTo(Status.STALLED);
        assertThat(Optimizer.withBudget(265).solver(early).solve(problem).status())
                .isEqualTo(Status.BUDGET_SPENT);
    }

    private static List<Observation> earlier(Problem problem, int count, SplittableRandom random) {
        return Stream.generate(() -> new double[] {random.nextDouble(0.6), random.nextDouble(0.6)})
                .limit(count)
                .map(x -> new Observation(
                        x, Experimenter.of(problem).observe(new Request(x, new SeededStream(random.nextInt(1 << 30))))))
                .toList();
    }

    private static Problem problem(Kind kind, AtomicLong calls) {
        Problem.Builder builder = Problem.builder()
                .variable("a", 0, 1, 0.4)
                .variable("b", 0, 1, 0.5)
                .constraint("cap", x -> x[0] + x[1] - 1.2);
        Objective objective = (x, random) -> {
            calls.incrementAndGet();
            double square = Math.pow(x[0] - 0.7, 2) + Math.pow(x[1] - 0.3, 2);
            return kind == Kind.KINK
                    ? Math.sqrt(square)
                    : square + (kind == Kind.NOISE_FREE ? 0 : 0.05 * random.nextGaussian());
        };
        if (kind == Kind.NOISY || kind == Kind.NOISE_FREE || kind == Kind.KINK) {
            return builder.minimize(objective);
        }
        if (kind == Kind.NOISY_CONSTRAINT) {
            builder.noisyConstraint("load", 0.6);
        }
        return builder.simulate(Sense.MINIMIZE, new Simulator() {
            @Override
            public Outcome observe(double[] x, RandomStream random) {
                double value = objective.observe(x, random);
                if (kind == Kind.FAILURES && (x[0] > 0.75 || random.nextDouble() < 0.2)) {
                    return Outcome.failed("crashed");
                }
                return kind == Kind.NOISY_CONSTRAINT
                        ? Outcome.of(value, x[0] + 0.05 * random.nextGaussian())
                        : Outcome.of(value);
            }

            @Override
            public boolean allowsCommonRandomNumbers() {
                return kind == Kind.COMMON_NUMBERS;
            }
        });
    }

    /** Keeps a solver's own status, before the optimiser can correct it. */
    private static class Witness implements Solver {
        private final Solver solver;
        /** A solver that asks for more than the budget does not return. */
        private Status claim = Status.BUDGET_SPENT;

        Witness(Solver solver) {
            this.solver = solver;
        }

        @Override
        public Status solve(Run run) {
            claim = solver.solve(run);
            return claim;
        }

        @Override
        public String name() {
            return solver.name();
        }

        @Override
        public String description() {
            return solver.description();
        }

        @Override
        public boolean mayObserveOutside() {
            return solver.mayObserveOutside();
        }

        @Override
        public boolean takesNoisyConstraints() {
            return solver.takesNoisyConstraints();
        }
    }
}
