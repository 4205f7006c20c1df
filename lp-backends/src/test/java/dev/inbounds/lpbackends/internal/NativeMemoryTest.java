package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPSolver;
import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Resident memory, as Linux reports it, over many solves in a process that must print nothing else. */
@EnabledOnOs(
        value = OS.LINUX,
        architectures = {"amd64", "aarch64"})
@Timeout(900)
class NativeMemoryTest {
    /** Room for the JIT compiler and the allocator. Over 100,000 solves it is 42 bytes for each. */
    private static final long FLAT_KIB = 4096;

    private static final int FEW = 1500;
    private static final String LEAKY = "leaky";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"glop", "clp", "highs"})
    void staysFlat(String backend) throws Exception {
        assertThat(growthKib(backend, FEW)).isLessThan(FLAT_KIB);
    }

    @Tag("acceptance")
    @ParameterizedTest
    @ValueSource(strings = {"glop", "clp", "highs"})
    void staysFlatOverAHundredThousandSolves(String backend) throws Exception {
        long growth = growthKib(backend, 100_000);
        System.out.println(backend + ": resident memory grew by " + growth + " KiB");
        assertThat(growth).isLessThan(FLAT_KIB);
    }

    @Test
    void aMissingDeleteWouldShow() throws Exception {
        assertThat(growthKib(LEAKY, FEW)).isGreaterThan(2 * FLAT_KIB);
    }

    private long growthKib(String backend, int solves) throws Exception {
        return Long.parseLong(ChildJvm.run(folder, jar -> true, Measure.class, backend, Integer.toString(solves)));
    }

    static final class Measure {
        private static final int WARM_UP = 300;

        public static void main(String[] args) throws IOException {
            LpSolver solver = args[0].equals(LEAKY)
                    ? leaky()
                    : Registry.backends().named(args[0]).newSolver();
            List<CertifiedLp> lps = CertifiedLp.all().stream()
                    .filter(lp -> lp.family().equals("gaussian") && lp.offsets().length <= 11)
                    .toList();
            long before = 0;
            for (int i = 0; i < WARM_UP + Integer.parseInt(args[1]); i++) {
                before = i == WARM_UP ? residentKib() : before;
                assertThat(lps.get(i % lps.size()).verdict(solver)).isNotEqualTo(Verdict.FAILED);
            }
            System.out.print(residentKib() - before);
        }

        /** CLP without the call to delete, which leaves the native solver to the garbage collector. */
        private static LpSolver leaky() {
            assertThat(OrToolsNatives.load()).isEmpty();
            return (lp, h) -> {
                MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
                solver.loadModelFromProto(OrToolsModel.of(ScaledRows.allAlike(lp), 1));
                solver.solve();
                OrToolsModel.readDirection(solver.createSolutionResponseProto(), h);
            };
        }

        private static long residentKib() throws IOException {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
