package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Three capacities against correlated normal demands. One observation is 1 if none runs out, otherwise 0. */
final class FacilitySizing {
    private static final double MEAN_DEMAND = 100;
    private static final double[][] COVARIANCE = {{2000, 1500, 500}, {1500, 2000, 750}, {500, 750, 2000}};
    private static final double[][] ROOT = new CholeskyDecomposition(MatrixUtils.createRealMatrix(COVARIANCE))
            .getL()
            .getData();
    private static final double TOTAL = 500;
    private static final double LARGEST = 300;
    private static final double[] BEST = {165.2720613, 164.229519503, 170.498419197};

    private FacilitySizing() {}

    static NamedProblem named() {
        Problem problem = Problem.builder()
                .variable("capacity1", 0, LARGEST, 100)
                .variable("capacity2", 0, LARGEST, 100)
                .variable("capacity3", 0, LARGEST, 100)
                .constraint(Linear.atMost("total", Linear.ones(3), TOTAL))
                .maximize(FacilitySizing::meetsDemand);
        return NamedProblem.builder("facility-sizing", problem)
                .description("Chance that three facilities of limited total capacity meet correlated demands.")
                .source("SimOpt's FACSIZE-2")
                .mean(x -> Quadrature.mass(x, Quadrature.RULE) / Quadrature.NON_NEGATIVE)
                .optimum(0.84171581747)
                .optimalPoint(BEST)
                .convex(false)
                .smooth(true)
                .build();
    }

    private static double meetsDemand(double[] x, RandomGenerator random) {
        while (true) {
            double z0 = random.nextGaussian();
            double z1 = random.nextGaussian();
            double first = MEAN_DEMAND + ROOT[0][0] * z0;
            double second = MEAN_DEMAND + ROOT[1][0] * z0 + ROOT[1][1] * z1;
            double third = MEAN_DEMAND + ROOT[2][0] * z0 + ROOT[2][1] * z1 + ROOT[2][2] * random.nextGaussian();
            if (first >= 0 && second >= 0 && third >= 0) {
                return first <= x[0] && second <= x[1] && third <= x[2] ? 1 : 0;
            }
        }
    }

    /** Gauss-Legendre rules over the demand's density, set up on first use. */
    private static final class Quadrature {
        private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

        /** A demand of 450 is nearly eight standard deviations up. The longer range needs more nodes. */
        private static final double NON_NEGATIVE =
                mass(new double[] {450, 450, 450}, new GaussIntegratorFactory().legendre(40, 0, 1));

        /** The chance that every demand lies between 0 and its capacity, times a constant. */
        private static double mass(double[] x, GaussIntegrator rule) {
            int nodes = rule.getNumberOfPoints();
            double sum = 0;
            for (int i = 0; i < nodes; i++) {
                double z0 = (x[0] * rule.getPoint(i) - MEAN_DEMAND) / ROOT[0][0];
                for (int j = 0; j < nodes; j++) {
                    double z1 = (x[1] * rule.getPoint(j) - MEAN_DEMAND - ROOT[1][0] * z0) / ROOT[1][1];
                    double centre = MEAN_DEMAND + ROOT[2][0] * z0 + ROOT[2][1] * z1;
                    double weight = rule.getWeight(i) * rule.getWeight(j);
                    for (int k = 0; k < nodes; k++) {
                        double z2 = (x[2] * rule.getPoint(k) - centre) / ROOT[2][2];
                        sum += weight * rule.getWeight(k) * Math.exp(-(z0 * z0 + z1 * z1 + z2 * z2) / 2);
                    }
                }
            }
            return sum * x[0] * x[1] * x[2];
        }
    }
}
