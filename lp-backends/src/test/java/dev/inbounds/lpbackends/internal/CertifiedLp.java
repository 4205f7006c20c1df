package dev.inbounds.lpbackends.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A direction LP whose optimum was certified in rational arithmetic. */
record CertifiedLp(String name, String family, double[] offsets, double[][] gradients, double optimum) {
    static List<CertifiedLp> all() {
        try (InputStream json = CertifiedLp.class.getResourceAsStream("/dev/inbounds/lpbackends/direction-lps.json")) {
            return List.of(new ObjectMapper().readValue(json, CertifiedLp[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Verdict verdict(LpSolver solver) {
        return Verdict.ofSolving(solver, DirectionLp.of(offsets, gradients), new double[gradients[0].length], optimum);
    }

    /** Shuffles the rows and mirrors some variables, which changes the pivots but not the optimum. */
    CertifiedLp rearranged(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, offsets.length).boxed().toList());
        Collections.shuffle(order, random);
        double[][] rows = order.stream().map(i -> gradients[i].clone()).toArray(double[][]::new);
        for (int j = 0; j < rows[0].length; j++) {
            int sign = random.nextBoolean() ? 1 : -1;
            for (double[] row : rows) {
                row[j] *= sign;
            }
        }
        return new CertifiedLp(
                name, family, order.stream().mapToDouble(i -> offsets[i]).toArray(), rows, optimum);
    }

    /** The same LP in other units. */
    CertifiedLp times(double factor) {
        double[][] rows =
                Arrays.stream(gradients).map(row -> times(row, factor)).toArray(double[][]::new);
        return new CertifiedLp(name, family, times(offsets, factor), rows, optimum * factor);
    }

    private static double[] times(double[] numbers, double factor) {
        return Arrays.stream(numbers).map(number -> number * factor).toArray();
    }
}
