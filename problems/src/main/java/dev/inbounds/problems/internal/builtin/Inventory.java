package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;

/**
 * An (s, S) policy under periodic review: stock at or below s is raised to S at once. Demand is Poisson, and waits if it is
 * not met. An observation is the mean cost of a period, starting in the steady state.
 */
final class Inventory {
    private static final double MEAN_DEMAND = 10;
    private static final double ORDER_COST = 64;
    private static final double HOLDING_COST = 1;
    private static final double BACKLOG_COST = 9;
    private static final int PERIODS = 30;
    private static final int MOST_STOCK = 100;

    /** P(demand = d). What lies beyond the table is under 1e-60. */
    private static final double[] DEMAND = poisson();
    /** m(j): how many periods of an order cycle begin with S − j in stock, on average. */
    private static final double[] VISITS = renewalDensity();

    private Inventory() {}

    static NamedProblem named() {
        Problem problem = Problem.builder()
                .variable("reorder_at", Values.integers(0, 40), 25)
                .variable("order_up_to", Values.integers(1, MOST_STOCK), 80)
                .constraint(Linear.atMost("order", new double[] {1, -1}, -1))
                .minimize(Inventory::simulate);
        return NamedProblem.builder("inventory", problem)
                .description("Cost per period of an (s, S) inventory with Poisson demand and backlogging.")
                .source("Zheng and Federgruen (1991)")
                .mean(Inventory::mean)
                .optimum(35.0215552723)
                .optimalPoint(6, 40)
                .build();
    }

    private static double simulate(double[] policy, RandomGenerator random) {
        int reorderAt = (int) policy[0];
        int upTo = (int) policy[1];
        int stock = upTo - draw(VISITS, cycleLength(upTo - reorderAt), random);
        double cost = 0;
        for (int period = 0; period < PERIODS; period++) {
            stock -= draw(DEMAND, 1, random);
            cost += stockCost(stock);
            if (stock <= reorderAt) {
                cost += ORDER_COST;
                stock = upTo;
            }
        }
        return cost / PERIODS;
    }

    /** The cost of a cycle over its length: (K + Σ m(j) G(S − j)) / Σ m(j) over j below S − s, with G a period's mean cost. */
    private static double mean(double[] policy) {
        int upTo = (int) policy[1];
        int span = upTo - (int) policy[0];
        double cost = ORDER_COST;
        for (int j = 0; j < span; j++) {
            for (int demand = 0; demand < DEMAND.length; demand++) {
                cost += VISITS[j] * DEMAND[demand] * stockCost(upTo - j - demand);
            }
        }
        return cost / cycleLength(span);
    }

    private static double stockCost(int stock) {
        return stock >= 0 ? HOLDING_COST * stock : -BACKLOG_COST * stock;
    }

    private static double cycleLength(int span) {
        double periods = 0;
        for (int j = 0; j < span; j++) {
            periods += VISITS[j];
        }
        return periods;
    }

    /** By inversion, among the first weights, which add up to this total. */
    private static int draw(double[] weights, double total, RandomGenerator random) {
        double left = total * random.nextDouble();
        int k = 0;
        while (k < weights.length - 1 && left >= weights[k]) {
            left -= weights[k++];
        }
        return k;
    }

    private static double[] poisson() {
        double[] chances = new double[MOST_STOCK];
        chances[0] = StrictMath.exp(-MEAN_DEMAND);
        for (int d = 1; d < chances.length; d++) {
            chances[d] = chances[d - 1] * MEAN_DEMAND / d;
        }
        return chances;
    }

    /** Solves m(j) = [j = 0] + Σ P(d) m(j − d), over d from 0 to j. */
    private static double[] renewalDensity() {
        double[] visits = new double[MOST_STOCK];
        for (int j = 0; j < visits.length; j++) {
            double arrivals = j == 0 ? 1 : 0;
            for (int d = 1; d <= j; d++) {
                arrivals += DEMAND[d] * visits[j - d];
            }
            visits[j] = arrivals / (1 - DEMAND[0]);
        }
        return visits;
    }
}
