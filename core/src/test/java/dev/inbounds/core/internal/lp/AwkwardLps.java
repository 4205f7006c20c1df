package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Random LPs with any mixture of the features that trouble a simplex method. */
final class AwkwardLps {
    enum Trouble {
        BOUND_ROWS,
        DEGENERATE,
        SMALL_INTEGERS,
        NEAR_STATIONARY,
        DUPLICATES,
        ZERO_ROW,
        BADLY_SCALED
    }

    private AwkwardLps() {}

    static DirectionLp of(long seed, int mostVariables) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Trouble> troubles = EnumSet.allOf(Trouble.class);
        troubles.removeIf(trouble -> random.nextInt(3) > 0);
        int n = 1 + random.nextInt(mostVariables);
        int dense = 1 + random.nextInt(2 * mostVariables);
        int m = dense + (troubles.contains(Trouble.BOUND_ROWS) ? random.nextInt(2 * n + 2) : 0);
        double[] b = new double[m];
        double[][] g = new double[m][n];
        for (int i = 0; i < m; i++) {
            boolean active = i == 0 || (troubles.contains(Trouble.DEGENERATE) && random.nextInt(4) > 0);
            b[i] = active ? 0 : -Math.abs(random.nextGaussian());
            if (i >= dense) {
                g[i][(i - dense) / 2 % n] = i % 2 == 0 ? 1 : -1;
            } else if (troubles.contains(Trouble.SMALL_INTEGERS)) {
                Arrays.setAll(g[i], j -> random.nextInt(-1, 2));
            } else {
                Arrays.setAll(g[i], j -> random.nextGaussian());
            }
        }
        if (troubles.contains(Trouble.NEAR_STATIONARY)) {
            nearlyCancelTheFirstRow(b, g, random);
        }
        for (int i = 1; troubles.contains(Trouble.DUPLICATES) && i < m; i += 1 + random.nextInt(3)) {
            int source = random.nextInt(i);
            double nudge = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(6, 15));
            b[i] = b[source];
            Arrays.setAll(g[i], j -> g[source][j] * (1 + nudge * random.nextGaussian()));
        }
        if (troubles.contains(Trouble.ZERO_ROW)) {
            Arrays.fill(g[random.nextInt(m)], 0);
        }
        for (int i = 0; troubles.contains(Trouble.BADLY_SCALED) && i < m; i++) {
            double scale = Math.pow(10, random.nextDouble(-6, 6));
            b[i] *= scale;
            g[i] = Arrays.stream(g[i]).map(slope -> slope * scale).toArray();
        }
        return DirectionLp.of(b, g);
    }

    private static void nearlyCancelTheFirstRow(double[] b, double[][] g, SplittableRandom random) {
        double residue = Math.pow(10, -random.nextInt(3, 13));
        Arrays.setAll(g[0], j -> residue * random.nextGaussian());
        for (int k = 1 + random.nextInt(g[0].length); k > 0 && b.length > 1; k--) {
            int i = random.nextInt(1, b.length);
            double multiplier = random.nextDouble();
            b[i] = 0;
            Arrays.setAll(g[0], j -> g[0][j] - multiplier * g[i][j]);
        }
    }
}
