package dev.inbounds.core.internal.search.warp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.minimise.PlainSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WarpTest {
    private static final Warp WARP = new Warp(List.of(1e-6, 0.02, -1.02, Warp.NONE));

    @Test
    void isTheLogarithmOfAVariableWhoseZeroIsAtTheOffset() {
        // 1 is halfway from 0.01 to 100 in logarithms.
        assertThat(Warp.apply(0.01 / 99.99, 0.99 / 99.99)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void invertsInsideTheBoxAndBeyondIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 200; k++) {
            double[] u = random.doubles(4, -0.2, 1.2).toArray();
            assertThat(WARP.invert(WARP.apply(u))).containsExactly(u, within(1e-12));
        }
    }

    @Test
    void keepsTheFacesAndTheStartExactly() {
        for (double[] corner : List.of(new double[4], new double[] {1, 1, 1, 1})) {
            assertThat(WARP.invert(WARP.apply(corner))).containsExactly(corner, within(0.0));
        }
        double[] start = {0.1, 0.3, 0.7, 0.9};
        WarpedSet set = new WarpedSet(new PlainSet(start, List.of()), WARP);
        assertThat(set.toBase(set.start())).containsExactly(start);
    }

    @Test
    void gradientsAgreeWithDifferences() {
        PlainSet ball = new PlainSet(
                new double[4], List.of(u -> Arrays.stream(u).map(c -> c * c).sum() - 1));
        WarpedSet set = new WarpedSet(ball, WARP);
        double[] z = {0.9, 0.6, 0.3, 0.5};
        double[] gradient = new double[4];
        set.gradient(0, z, gradient);
        for (int j = 0; j < z.length; j++) {
            double[] up = z.clone();
            double[] down = z.clone();
            up[j] += 1e-6;
            down[j] -= 1e-6;
            assertThat(gradient[j]).isCloseTo((set.value(0, up) - set.value(0, down)) / 2e-6, within(1e-5));
        }
    }
}
