package dev.inbounds.core.internal.search.surrogate.polynomial;

import java.util.ArrayList;
import java.util.List;

/**
 * A factor that the prior variances of several quantities share, as in automatic relevance determination (MacKay, 1992). Its
 * logarithm θ has a normal prior, and is moved toward the maximum of log p(θ) + Σ log N(measurement; 0, variance + error) over
 * its members' {@link Evidence}.
 */
final class VarianceFactor {
    /** Evidence is gathered with the other factors held still, so a longer step could overshoot. */
    private static final double LONGEST_STEP = 1;

    /** Sweeps are cheap beside a regression, but the evidence goes stale as they move the variances. */
    private static final int SWEEPS = 3;

    private final double spread;
    private final List<Member> members = new ArrayList<>();
    private double logarithm;

    /** A factor near 1, whose logarithm has this standard deviation. */
    VarianceFactor(double spread) {
        this.spread = spread;
    }

    /** A factor of one quantity alone, which gives that quantity's prior heavy tails. */
    static VarianceFactor of(int quantity, double spread) {
        VarianceFactor factor = new VarianceFactor(spread);
        factor.join(quantity, 1);
        return factor;
    }

    /** Moves all the factors toward the most probable, and {@code variances} with them. */
    static void learnAll(List<VarianceFactor> factors, double[] variances, Evidence[] evidence) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            factors.forEach(factor -> factor.learn(variances, evidence));
        }
    }

    /** Makes this factor, to this power, part of a quantity's variance. */
    void join(int quantity, double power) {
        if (power != 0) {
            members.add(new Member(quantity, power));
        }
    }

    double logarithm() {
        return logarithm;
    }

    void shift(double change) {
        logarithm += change;
    }

    /** Multiplies its members' variances by its share in them. */
    void applyTo(double[] variances) {
        scale(variances, logarithm);
    }

    /** One step of Fisher scoring toward the most probable factor, which is applied to {@code variances} too. */
    private void learn(double[] variances, Evidence[] evidence) {
        double slope = -logarithm / (spread * spread);
        double information = 1 / (spread * spread);
        for (Member member : members) {
            Evidence seen = evidence[member.quantity()];
            double total = variances[member.quantity()] + seen.error();
            double share = member.power() * variances[member.quantity()] / total;
            double surprise = seen.squared() / total;
            slope += share * (surprise - 1) / 2;
            information += share * share * Math.max(1, surprise) / 2;
        }
        double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / information));
        if (Math.abs(step) > 1e-3) {
            logarithm += step;
            scale(variances, step);
        }
    }

    private void scale(double[] variances, double change) {
        double factor = StrictMath.exp(change);
        for (Member member : members) {
            variances[member.quantity()] *= member.power() == 1 ? factor : StrictMath.exp(change * member.power());
        }
    }

    private record Member(int quantity, double power) {}
}
