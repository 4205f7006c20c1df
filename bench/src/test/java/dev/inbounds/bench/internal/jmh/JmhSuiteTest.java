package dev.inbounds.bench.internal.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhSuiteTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream progress = new PrintStream(printed, true, StandardCharsets.UTF_8);

    /** These tests check no timing, so they need not be the only JMH on the machine. */
    @BeforeAll
    static void shareTheMachine() {
        System.setProperty("jmh.ignoreLock", "true");
    }

    @Test
    void forksEachCaseAndWritesOneFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new folder/jmh.json");
        Case once = brief("backend=ojalgo size=2x3");
        Case lp = new Case(once.harness(), once.benchmark(), once.params(), new Effort(2, 0, 2, 10, true));
        Case run = brief("backend=commons-math problem=drug-2 solver=zoutendijk target=0.1");
        // No gap is negative, so every run of the last case misses.
        new JmhSuite(List.of(lp, run, run.with("target", "-1"))).run(file, progress);

        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(json).hasSize(3);
        assertThat(json.at("/0/benchmark").asText()).endsWith("DirectionLpBenchmark.solve");
        assertThat(json.at("/0/params/size").asText()).isEqualTo("2x3");
        assertThat(json.at("/0/forks").asInt()).isEqualTo(2);
        assertThat(json.at("/0/primaryMetric/rawData")).hasSize(2);
        assertThat(json.at("/0/jvmArgs").toString()).contains("-Xmx256m");
        assertThat(secondary(json.get(0), "gc.alloc.rate.norm")).isPositive();
        assertThat(json.at("/1/primaryMetric/scoreUnit").asText()).isEqualTo("ms/op");
        assertThat(secondary(json.get(1), "observations")).isPositive();
        double runs = secondary(json.get(2), "runs");
        assertThat(runs).isGreaterThanOrEqualTo(2).isEqualTo(secondary(json.get(2), "missed"));
        assertThat(printed.toString(StandardCharsets.UTF_8).lines().filter(line -> !line.contains("skips")))
                .hasSize(4)
                .element(2)
                .asString()
                .startsWith("JMH 3/4 ConvergenceBenchmark.timeToTarget")
                .endsWith((long) runs + " of " + (long) runs + " missed");
    }

    @Test
    void aForkKeepsTheFoldersOfItsParentButNotItsTuning() {
        List<String> kept = List.of("-Djava.io.tmpdir=/my scratch", "-Djna.tmpdir=/a", "-Djava.library.path=/b");
        assertThat(Case.forkArguments(kept)).containsAll(kept);
        assertThat(Case.forkArguments(List.of("-Xmx9g", "-Dother=tmpdir=1"))).isEqualTo(Case.forkArguments(List.of()));
    }

    @Test
    void aBenchmarkThatThrowsFailsTheSuiteWithItsCause(@TempDir Path folder) {
        Path file = folder.resolve("jmh.json");
        JmhSuite suite = new JmhSuite(List.of(brief("backend=ojalgo size=2x3").with("backend", "absent")));
        assertThatIllegalStateException()
                .isThrownBy(() -> suite.run(file, progress))
                .withMessageContainingAll("backend=absent size=2x3 failed", "no LP backend named 'absent'");
        assertThat(file).doesNotExist();
    }

    @Test
    void refusesPatternsThatAreMalformedOrMatchNothing() {
        assertThatThrownBy(() -> JmhSuite.matching("Simplex"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'Simplex'", "DirectionLpBenchmark.solve");
        assertThatThrownBy(() -> JmhSuite.matching("*Lp"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a regular expression");
    }

    @Test
    void aPatternSelectsEverySizeOnEveryBackend() {
        assertThat(JmhSuite.matching("jmh.DirectionLpBenchmark.solve$").cases())
                .hasSize(7 * Cases.backends().size())
                .doesNotHaveDuplicates();
    }

    @Test
    void aSolverWithNoLpRunsOnce() {
        assertThat(JmhSuite.matching("drug-2 solver=random-direction target=0.1")
                        .cases())
                .singleElement()
                .satisfies(one -> assertThat(one.params()).containsEntry("backend", "none"));
    }

    @Test
    void quickNamesOnlyCasesThatExistAndEveryHarness() {
        List<String> quick = JmhSuite.of(JmhPreset.QUICK, Selection.ANY).cases().stream()
                .map(Case::label)
                .toList();
        assertThat(quick)
                .isSubsetOf(JmhSuite.of(JmhPreset.FULL, Selection.ANY).cases().stream()
                        .map(Case::label)
                        .toList());
        assertThat(quick.stream().map(label -> label.substring(0, label.indexOf('.'))))
                .contains("LineSearchBenchmark", "DirectionLpBenchmark", "ConvergenceBenchmark");
    }

    @Test
    void everyPresetHasForksEnoughForAnError() {
        assertThat(JmhPreset.values())
                .allSatisfy(preset -> assertThat(preset.candidates())
                        .allMatch(one -> one.effort().forks() >= 3));
    }

    @Test
    void aSelectionReplacesThePresetsNames() {
        Selection chosen = new Selection(List.of("hs35", "drug-5"), List.of("zoutendijk", "spsa"), List.of("ojalgo"));
        assertThat(JmhSuite.matching("DirectionLp, Convergence", JmhPreset.QUICK, chosen)
                        .cases())
                .extracting(Case::label)
                .containsExactly(
                        "DirectionLpBenchmark.solve backend=ojalgo size=20x41",
                        "ConvergenceBenchmark.timeToTarget backend=ojalgo problem=drug-5 solver=zoutendijk target=0.1");
        assertThat(JmhSuite.matching("size=20{1,2}x50", JmhPreset.QUICK, chosen).cases())
                .extracting(Case::label)
                .containsExactly("DirectionLpBenchmark.solve backend=ojalgo size=200x50");
        assertThatThrownBy(() -> JmhSuite.matching("Round", JmhPreset.QUICK, chosen))
                .hasMessageContaining("chosen problems");
    }

    @Test
    void lpInstancesHaveTheirSizeDifferAndRepeat() {
        DirectionLp[] instances = DirectionLpBenchmark.instances("10x5");
        assertThat(instances).hasSize(1024).allMatch(lp -> lp.variables() == 10 && lp.rows() == 5);
        assertThat(Arrays.stream(instances).map(lp -> lp.gradient(0, 0))).doesNotHaveDuplicates();
        assertThat(DirectionLpBenchmark.instances("10x5")[7].offset(4)).isEqualTo(instances[7].offset(4));
    }

    private static Case brief(String pattern) {
        Case found = JmhSuite.matching(pattern).cases().get(0);
        return new Case(
                found.harness(),
                found.benchmark(),
                found.params(),
                new Effort(1, 0, 2, 10, found.effort().allocation()));
    }

    private static double secondary(JsonNode entry, String name) {
        return entry.required("secondaryMetrics")
                .required(name)
                .required("score")
                .asDouble();
    }
}
