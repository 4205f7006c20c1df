package dev.inbounds.core.internal.model;

import java.util.ArrayList;
import java.util.List;

/** A factor that the prior variances of several quantities share. Its logarithm has a normal prior of its own. */
final class Factor {
    // The spreads are standard deviations of log-variances: 2 lets a typical size be out by a factor of e. They are
    // wide where many terms give evidence together, and narrow where a few could mislead.
    static final double WIDE = 4;
    static final double FAMILY = 2;
    static final double SINGLE = 1.5;
    static final double VARIABLE = 1;

    /** Evidence is gathered with the other factors held still, so a longer step could overshoot. */
    private static final double LONGEST_STEP = 1;

    /** Sweeps are cheap beside a regression, but the evidence goes stale as they move the variances. */
    private static final int SWEEPS = 3;

    private final double spread;
    private final List<Member> members = new ArrayList<>();
    private double logarithm;

    /** A factor near 1, whose logarithm has this standard deviation. */
    Factor(double spread) {
        this.spread = spread;
    }

    /** A factor of one quantity alone, which gives that quantity's prior heavy tails. */
    static Factor of(int quantity, double spread) {
        Factor factor = new Factor(spread);
        factor.join(quantity, 1);
        return factor;
    }

    /** Moves all the factors toward the most probable, and {@code variances} with them. */
    static void learnAll(List<Factor> factors, double[] variances, Evidence[] evidence) {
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
