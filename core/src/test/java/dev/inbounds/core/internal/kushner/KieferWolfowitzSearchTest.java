package dev.inbounds.core.internal.kushner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.gate.Gate;
import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KieferWolfowitzSearchTest {
    /**
     * On (z - 0.4)² with gains 3/k and width 0.1, a forward DY is 2z - 0.7. The first step leaves the segment, and
     * clipping it there would change every later one.
     */
    @Test
    void followsTheRecurrenceWithoutClipping() {
        List<Double> probes = new ArrayList<>();
        Gate gate = Lines.open((x, random) -> {
            probes.add(x[0]);
            return (x[0] - 0.4) * (x[0] - 0.4);
        });

        double z = Lines.search(gate, new Gains(3, 0, 1, 0.1, 0, 6)).search(Lines.ORIGIN, Lines.RIGHT, 0.95);

        // At the far end the difference is across [0.85, 0.95], so DY = 1.
        double z1 = 3 * 0.7;
        double z2 = z1 - 1.5 * 1;
        double z3 = z2 - 1 * (2 * z2 - 0.7);
        double z4 = z3 - 0.75 * (2 * z3 - 0.7);
        assertThat(probes.stream().mapToDouble(p -> p).toArray())
                .containsExactly(new double[] {0, 0.1, 0.85, 0.95, z2, z2 + 0.1, z3, z3 + 0.1}, within(1e-12));
        assertThat(z).isCloseTo(z4, within(1e-12));
    }

    @Test
    void clipsOnlyTheLastStep() {
        Gains gains = new Gains(1, 0, 0.85, 0.1, 0.2, 2);

        assertThat(Lines.search(Lines.open((x, r) -> -x[0]), gains).search(Lines.ORIGIN, Lines.RIGHT, 0.5))
                .isEqualTo(0.5);
        assertThat(Lines.search(Lines.open((x, r) -> x[0]), gains).search(Lines.ORIGIN, Lines.RIGHT, 0.5))
                .isZero();
    }

    /** On a slope of -1 with no noise, Z is the sum of the gains, however many steps are taken as one. */
    @Test
    void stridesMoveAsFarAsTheirSingleSteps() {
        Gate gate = Lines.open((x, random) -> -x[0]);

        double z = Lines.search(gate, new Gains(1e-4, 0, 0, 0.1, 0, 0.5)).search(Lines.ORIGIN, Lines.RIGHT, 1);

        assertThat(z).isBetween(0.5 - 1e-9, 0.5008).isCloseTo(1e-4 * gate.observations() / 2, within(1e-9));
    }

    @Test
    void heldGainsStayWithinTwoPerCentOfTheFormula() {
        GainSequence sequence = new GainSequence(new Gains(2, 10, 1, 0.3, 0.4, 1));
        double worst = 0;
        for (int k = 1; k < 200_000; k++, sequence.advance(1)) {
            worst = Math.max(worst, Math.abs(sequence.gain() * (k + 10) / 2 - 1));
            worst = Math.max(worst, Math.abs(sequence.width() * Math.pow(k, 0.4) / 0.3 - 1));
        }

        assertThat(worst).isLessThan(0.02);
    }

    @Test
    void skipsASegmentThatCaseBCouldNeverAfford() {
        Gate gate = Lines.open((x, random) -> -x[0]);

        double z = Lines.search(gate, new Gains(1, 0, 0.85, 0.1, 0.2, 1)).search(Lines.ORIGIN, Lines.RIGHT, 1e-12);

        assertThat(z).isZero();
        assertThat(gate.observations()).isZero();
    }

    @Test
    void theFirstExitIsBeforeAHole() {
        Gate gate = Lines.open(Lines.unitInterval()
                .constraint("hole", x -> 0.05 - Math.abs(x[0] - 0.3))
                .minimize((x, random) -> 0));

        assertThat(Rays.firstExit(gate.feasibleSet(), Lines.ORIGIN, Lines.RIGHT, 1))
                .isCloseTo(0.25, within(1e-12));
    }

    @Test
    void aHoleFoundByTheGateShortensTheSegment() {
        List<Double> probes = new ArrayList<>();
        Gate gate = Lines.open(Lines.unitInterval()
                .constraint("hole", x -> 0.001 - Math.abs(x[0] - 0.1))
                .minimize((x, random) -> {
                    probes.add(x[0]);
                    return -x[0];
                }));

        double z = Lines.search(gate, new Gains(1, 0, 0.85, 0.1, 0.2, 2)).search(Lines.ORIGIN, Lines.RIGHT, 1);

        assertThat(z).isCloseTo(0.099, within(1e-12));
        assertThat(probes).isNotEmpty().allMatch(probe -> probe <= 0.099);
    }

    /**
     * (5), (6) and (23) on the convex f = z² + slope·z. A late cycle is one whose step counter starts far on. The limit
     * of (23) is the gradient flow for the time B₁, which gains slope²(1 - exp(-4B₁))/4. Nine checks at 4.5 standard
     * errors: a false alarm for under 1 seed in 10,000.
     */
    @Test
    void aCycleDescendsWhereItCanAndDoesVanishingHarmElsewhere() {
        double earlierHarm = Double.POSITIVE_INFINITY;
        for (long step : new long[] {10, 300, 10_000}) {
            Gains late = new Gains(
                    0.5 * Math.pow(step, -0.85) * Math.pow(1e12, 0.85),
                    1e12,
                    0.85,
                    0.3 * Math.pow(step, -0.2),
                    0,
                    0.25);
            double gain = late.gain(1);
            double beta = 0.25 * (late.c() + gain / (late.c() * late.c()));
            Moments downhill = changes(late, -1);
            Moments level = changes(late, 0);
            Moments uphill = changes(late, 0.2);

            assertThat(downhill.mean() + margin(downhill))
                    .isLessThan(-(1 - Math.exp(-1)) / 4 + beta / 2)
                    .isNegative();
            assertThat(level.mean() + margin(level)).isLessThan(beta / 2).isLessThan(earlierHarm);
            assertThat(uphill.mean() + margin(uphill)).isLessThan(beta / 2);
            earlierHarm = level.mean() + margin(level);
        }
        assertThat(earlierHarm).isLessThan(1e-3);
    }

    private static Moments changes(Gains gains, double slope) {
        Gate gate = Lines.open((x, random) -> x[0] * (x[0] + slope) + 0.2 * random.nextGaussian());
        Moments changes = new Moments();
        while (changes.count() < 1000) {
            double z = Lines.search(gate, gains).search(Lines.ORIGIN, Lines.RIGHT, 1);
            changes.add(z * (z + slope));
        }
        return changes;
    }

    private static double margin(Moments sample) {
        return 4.5 * Math.sqrt(sample.squaredDeviations()) / sample.count();
    }
}
