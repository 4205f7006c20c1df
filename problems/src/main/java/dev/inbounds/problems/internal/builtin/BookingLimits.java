package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Nested booking limits on two flights through a hub. Four fare classes book in turn, the cheapest first. A request is
 * accepted if, on each leg that it uses, all the seats then sold are within its class's limit.
 */
final class BookingLimits {
    private static final int[] SEATS = {60, 50};

    /** The classes that have a limit. The dearest may fill the aircraft. */
    private static final int LIMITED = 3;

    /** In the order of booking. */
    private static final List<Product> PRODUCTS = List.of(
            new Product(0, 1, 0, 60, 30),
            new Product(0, 0, 1, 50, 26),
            new Product(0, 1, 1, 100, 14),
            new Product(1, 1, 0, 110, 15),
            new Product(1, 0, 1, 90, 11),
            new Product(1, 1, 1, 180, 8),
            new Product(2, 1, 0, 170, 9),
            new Product(2, 0, 1, 150, 7),
            new Product(2, 1, 1, 290, 5),
            new Product(3, 1, 0, 300, 5),
            new Product(3, 0, 1, 260, 4),
            new Product(3, 1, 1, 500, 3));

    private static final double[] BEST = {10, 37, 53, 7, 30, 44};

    /** An itinerary in a fare class, which takes 0 or 1 seats on each leg and has Poisson demand. */
    private record Product(int fareClass, int first, int second, double fare, double meanDemand) {
        /** How many can still be sold, after these sales on the two legs. */
        private int room(double[] x, int soldFirst, int soldSecond) {
            int onFirst = first == 0 ? Integer.MAX_VALUE : limit(x, 0) - soldFirst;
            int onSecond = second == 0 ? Integer.MAX_VALUE : limit(x, 1) - soldSecond;
            return Math.max(0, Math.min(onFirst, onSecond));
        }

        private int limit(double[] x, int leg) {
            return fareClass == LIMITED ? SEATS[leg] : (int) x[LIMITED * leg + fareClass];
        }
    }

    private BookingLimits() {}

    static NamedProblem named() {
        Problem.Builder limits = Problem.builder();
        for (int leg = 0; leg < SEATS.length; leg++) {
            for (int k = 0; k < LIMITED; k++) {
                String name = "leg" + (leg + 1) + "_class" + (k + 1);
                limits.variable(name, 0, SEATS[leg], SEATS[leg] / 2 + 8 * k);
                if (k > 0) {
                    double[] weights = new double[LIMITED * SEATS.length];
                    weights[LIMITED * leg + k - 1] = 1;
                    weights[LIMITED * leg + k] = -1;
                    limits.constraint(Linear.atMost(name + "_nested", weights, 0));
                }
            }
        }
        return NamedProblem.builder(
                        "booking-limits", limits.simulate(Sense.MAXIMIZE, new SharedSeeds(BookingLimits::revenue)))
                .description("Revenue of two connecting flights under nested booking limits for four fare classes.")
                .source("Nested booking limits on a network, with fares and demands chosen for Inbounds")
                .mean(BookingLimits::meanRevenue)
                .optimum(12564.6025976)
                .optimalPoint(BEST)
                .convex(false)
                .smooth(false)
                .build();
    }

    /** Each demand inverts one uniform draw, whatever the limits. */
    private static double revenue(double[] x, RandomGenerator random) {
        int soldFirst = 0;
        int soldSecond = 0;
        double revenue = 0;
        for (Product product : PRODUCTS) {
            int room = product.room(x, soldFirst, soldSecond);
            double mass = Math.exp(-product.meanDemand());
            int sold = 0;
            for (double u = random.nextDouble() - mass; u > 0 && sold < room; u -= mass) {
                sold++;
                mass *= product.meanDemand() / sold;
            }
            soldFirst += product.first() * sold;
            soldSecond += product.second() * sold;
            revenue += product.fare() * sold;
        }
        return revenue;
    }

    /** Carries the joint distribution of the seats sold on the two legs from one product to the next. */
    private static double meanRevenue(double[] x) {
        double[][] chance = new double[SEATS[0] + 1][SEATS[1] + 1];
        chance[0][0] = 1;
        double revenue = 0;
        for (Product product : PRODUCTS) {
            double[][] next = new double[SEATS[0] + 1][SEATS[1] + 1];
            double noDemand = Math.exp(-product.meanDemand());
            for (int a = 0; a <= SEATS[0]; a++) {
                for (int b = 0; b <= SEATS[1]; b++) {
                    int room = chance[a][b] == 0 ? 0 : product.room(x, a, b);
                    double atLeast = chance[a][b];
                    double exactly = chance[a][b] * noDemand;
                    for (int sold = 0; sold < room; sold++) {
                        next[a + product.first() * sold][b + product.second() * sold] += exactly;
                        atLeast -= exactly;
                        revenue += product.fare() * atLeast;
                        exactly *= product.meanDemand() / (sold + 1);
                    }
                    next[a + product.first() * room][b + product.second() * room] += atLeast;
                }
            }
            chance = next;
        }
        return revenue;
    }
}
