package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every backend on the class path must do. Only the direction that comes back is judged. */
class LpBackendContractTest {
    private static final List<CertifiedLp> CERTIFIED = CertifiedLp.all();

    static Stream<Named<LpBackend>> backends() {
        return Registry.backends().all().stream()
                .filter(backend -> backend.unavailableReason().isEmpty())
                .map(backend -> Named.of(backend.name(), backend));
    }

    @Test
    void thePureJavaBackendsAreUnderTest() {
        assertThat(backends().map(Named::getName)).contains("commons-math", "ojalgo", "hipparchus");
    }

    @ParameterizedTest
    @MethodSource("backends")
    void isExactOnEveryCertifiedLp(LpBackend backend) {
        assertThat(CERTIFIED).hasSize(149);
        assertThat(faults(backend, CERTIFIED)).isEmpty();
    }

    /** The factor is a power of two, so the optima stay certified. */
    @ParameterizedTest
    @MethodSource("backends")
    void isExactInOtherUnits(LpBackend backend) {
        assertThat(faults(
                        backend, CERTIFIED.stream().map(lp -> lp.times(0x1p-40)).toList()))
                .isEmpty();
    }

    /** Commons Math and its fork guard against a small pivot only by a cut-off, so nearly equal rows can defeat them. */
    @ParameterizedTest
    @MethodSource("backends")
    void isExactOnRearrangedLpsButForOneKnownWeakness(LpBackend backend) {
        Random random = new Random(2);
        List<CertifiedLp> rearranged = CERTIFIED.stream()
                .flatMap(lp -> Stream.generate(() -> lp.rearranged(random)).limit(20))
                .toList();
        int allowed = Set.of("commons-math", "hipparchus").contains(backend.name()) ? rearranged.size() / 500 : 0;
        assertThat(faults(backend, rearranged))
                .hasSizeLessThanOrEqualTo(allowed)
                .allMatch(fault -> fault.startsWith("duplicate-"));
    }

    @ParameterizedTest
    @MethodSource("backends")
    void isExactOnEdgeCasesWithClosedForms(LpBackend backend) {
        List<CertifiedLp> edges = List.of(
                edge("one row", -5, new double[] {1}, new double[][] {{1, -2, 3}}),
                edge("one variable", -0.5, new double[] {0, -1}, new double[][] {{1}, {-1}}),
                edge("no slope", -1, new double[] {-1, -2}, new double[][] {{0, 0}, {0, 0}}),
                edge("stationary", 0, new double[] {0, 0}, new double[][] {{1, 2}, {-1, -2}}),
                edge("far row", -3, new double[] {0, -1e30}, new double[][] {{-1, 2}, {1, 1}}),
                edge("noise row", -1, new double[] {0, -1}, new double[][] {{-1, -2}, {1e-30, -1e-30}}));
        assertThat(faults(backend, edges)).isEmpty();
    }

    /**
     * From a real run. At the optimum h1 = 1, h2 = -1 and all four rows equal u, which gives -0.0561352.
     */
    @ParameterizedTest
    @MethodSource("backends")
    void isExactWhenASlopeIsRoundingResidue(LpBackend backend) {
        double[][] gradients = {
            {-0.47, -0.23, -2.6e-16, 0, -0.23}, {0, 0, -8, 0, 0}, {0, 0, 0, -8, 0}, {5.4, 3.1, 1.2, 4.8, 3}
        };
        double optimum = (0.23 * 2.3 - 3 * 0.24) / (3 + 0.23 * 1.75);
        assertThat(faults(backend, List.of(edge("residue", optimum, new double[4], gradients))))
                .isEmpty();
    }

    /** A banner may come once in a JVM, or from native code, so only a fresh process shows that there is none. */
    @Test
    @Timeout(120)
    void nothingPrints(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(ChildJvm.run(folder, entry -> true, SolveOnce.class)).isEmpty();
    }

    static final class SolveOnce {
        public static void main(String[] args) {
            backends()
                    .forEach(backend -> assertThat(faults(backend.getPayload(), CERTIFIED.subList(0, 1)))
                            .isEmpty());
        }
    }

    private static CertifiedLp edge(String name, double optimum, double[] offsets, double[][] gradients) {
        return new CertifiedLp(name, "edge", offsets, gradients, optimum);
    }

    /** One solver takes all the LPs, as in a run, so state left over from an LP of another shape would show. */
    private static List<String> faults(LpBackend backend, List<CertifiedLp> lps) {
        LpSolver solver = backend.newSolver();
        List<String> faults = new ArrayList<>();
        for (CertifiedLp lp : lps) {
            Verdict verdict = lp.verdict(solver);
            if (verdict != Verdict.EXACT) {
                faults.add(lp.name() + " is " + verdict.label());
            }
        }
        return faults;
    }
}
