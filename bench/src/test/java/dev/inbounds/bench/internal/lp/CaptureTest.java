package dev.inbounds.bench.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.lp.BuiltinBackend;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureTest {
    @Test
    void theLongestNumbersAndNamesStayWithinTheLimitAndReadBack(@TempDir Path folder) throws IOException {
        double longest = -1.2345678901234567e-100;
        double[] row = new double[100];
        Arrays.fill(row, longest);
        Capture capture = new Capture(new BuiltinBackend(), 1000, 50_000);
        LpSolver solver = capture.newSolver();
        for (int k = 0; k < 100; k++) {
            solver.solve(DirectionLp.of(new double[] {k == 8 ? 1e101 : k}, new double[][] {row}), new double[100]);
        }
        Path file = folder.resolve("lps.json");
        InstanceFile.write(file, capture.instances("\n" + "\uD83D\uDE00".repeat(300), "\"".repeat(300)));
        List<LpInstance> read = InstanceFile.read(file);
        assertThat(Files.size(file)).isLessThanOrEqualTo(50_000);
        assertThat(capture.unfit()).isOne();
        assertThat(read)
                .allMatch(instance -> instance.lp().gradient(0, 99) == longest)
                .map(instance -> (int) instance.lp().offset(0))
                .containsExactly(0, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96);
    }
}
