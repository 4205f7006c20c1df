package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;

/**
 * The cheapest agents for four shifts, such that at least 80% of the day's calls are answered within 20 seconds. Each shift is an M/M/c
 * queue in its steady state. Time is counted in mean handling times, of three minutes.
 */
final class CallCentre {
    /** Calls per handling time, which is the load in erlangs. */
    private static final double[] LOAD = {6, 14, 10, 3};

    private static final double ALL_LOAD = Arrays.stream(LOAD).sum();
    private static final double[] WAGE = {20, 17, 19, 26};
    private static final double PROMPT = 20.0 / 180;
    private static final double SERVICE_LEVEL = 0.8;
    private static final int CALLS = 40;

    private CallCentre() {}

    static NamedProblem named() {
        Problem.Builder agents = Problem.builder();
        for (int j = 0; j < LOAD.length; j++) {
            // More agents than erlangs, so every queue has a steady state.
            agents.variable("agents" + (j + 1), Values.integers(LOAD[j] + 1, LOAD[j] + 10), LOAD[j] + 8);
        }
        Problem problem = agents.noisyConstraint("service", Relation.AT_LEAST, SERVICE_LEVEL)
                .exact(CallCentre::cost)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.ofConstraints(1 - simulateLate(x, random)));
        return NamedProblem.builder("call-centre", problem)
                .description("Wages of the agents on four shifts, who must answer 80% of calls within 20 seconds.")
                .source("Erlang C staffing, with loads and wages chosen for Inbounds")
                .mean(CallCentre::cost)
                .noisyMean(x -> 1 - meanLate(x))
                .optimum(834)
                .optimalPoint(8, 19, 13, 4)
                .build();
    }

    private static double cost(double[] agents) {
        return Vectors.dot(WAGE, agents);
    }

    /** Each call in turn goes to the agent who is free first. */
    private static double simulateLate(double[] agents, RandomGenerator random) {
        double late = 0;
        for (int j = 0; j < LOAD.length; j++) {
            PriorityQueue<Double> freeAt = new PriorityQueue<>();
            while (freeAt.size() < agents[j]) {
                freeAt.add(0.0);
            }
            // The first call meets the steady state, so all do, and no warm-up biases the share.
            for (int ahead = drawCallsPresent(LOAD[j], agents[j], random); ahead > 0; ahead--) {
                freeAt.add(freeAt.remove() + random.nextExponential());
            }
            double now = 0;
            for (int call = 0; call < CALLS; call++) {
                double answered = Math.max(now, freeAt.remove());
                late += answered - now > PROMPT ? LOAD[j] : 0;
                freeAt.add(answered + random.nextExponential());
                now += random.nextExponential() / LOAD[j];
            }
        }
        return late / (CALLS * ALL_LOAD);
    }

    /** By inversion of π(n) = π(n − 1) a / min(n, c), whose tail beyond c is geometric. */
    private static int drawCallsPresent(double load, double agents, RandomGenerator random) {
        double total = 0;
        double weight = 1;
        for (int n = 0; n < agents; n++) {
            total += weight;
            weight *= load / (n + 1);
        }
        double left = random.nextDouble() * (total + weight / (1 - load / agents));
        int calls = 0;
        for (weight = 1; left >= weight && weight > Double.MIN_NORMAL; weight *= load / Math.min(calls, agents)) {
            left -= weight;
            calls++;
        }
        return calls;
    }

    /** P(wait over t) = C(c, a) exp(−(c − a) t), with Erlang's C from the recursion for his B. */
    private static double meanLate(double[] agents) {
        double late = 0;
        for (int j = 0; j < LOAD.length; j++) {
            double blocked = 1;
            for (int c = 1; c <= agents[j]; c++) {
                blocked = LOAD[j] * blocked / (c + LOAD[j] * blocked);
            }
            double waits = blocked / (1 - LOAD[j] / agents[j] * (1 - blocked));
            late += LOAD[j] * waits * StrictMath.exp((LOAD[j] - agents[j]) * PROMPT);
        }
        return late / ALL_LOAD;
    }
}
