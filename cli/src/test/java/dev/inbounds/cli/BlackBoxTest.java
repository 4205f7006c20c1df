package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts that print their numbers in another order, mark failures, or close their pipes and sleep on. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class BlackBoxTest {
    private static final String FILE = "protocol = 'file'\n";
    private static final String CONSTRAINT_FIRST =
            "awk '{ if ($1 < 0.2) print \"1e20 1e20\"; else print $1 + $2 - 0.8, ($1 - 0.7)^2 + ($2 - 0.7)^2 }' \"$1\"";

    @TempDir
    Path folder;

    @Test
    void theObjectiveMayComeAfterAConstraint() throws IOException {
        Path file = problem(
                CONSTRAINT_FIRST, FILE + "outputs = ['sum', 'value']\n[noisy_constraints]\nsum = { limit = 0 }");
        JsonNode answer = SimulatorCommandTest.solve(file, 100, 1);
        // The nearest point to (0.7, 0.7) with a + b <= 0.8.
        assertThat(answer.at("/x/a").asDouble()).isCloseTo(0.4, within(0.01));
        assertThat(answer.at("/x/b").asDouble()).isCloseTo(0.4, within(0.01));
        assertThat(Printed.by("check", file).out())
                .containsPattern("1 +-0.2 +the noisy constraint 'sum'\\R2 +0.32 +the objective")
                .containsPattern("Failure values +1e20");
    }

    @Test
    void numbersThatAreIgnoredGetANoteUnlessTheyAreSkipped() throws IOException {
        assertThat(Printed.by("solve", problem("echo 1 2", FILE), "--budget", 2).out())
                .contains("the rest ignored", "outputs");
        assertThat(Printed.by("check", problem("echo 1 2", FILE + "outputs = ['value', '']"))
                        .out())
                .contains("skipped")
                .doesNotContain("ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read x; echo 1; read x; exec >&-; sleep 99 | 1.0;it closed its output without replying;1.0
            exec >&-; sleep 99                         | it closed its output without replying
            read x; exec <&-; echo 1; sleep 99         | 1.0;1.0
            read x; printf 1; exec >&-; sleep 99       | 1.0;1.0
            read x; echo 1; read x; sleep 99 & exit 3  | 1.0;it ended with exit status 3;1.0
            while read x; do echo 1; done; sleep 99    | 1.0;1.0
            """)
    void aLongLivedProcessThatCannotReplyIsNotWaitedFor(String script, String outcomes) throws IOException {
        assertOutcomes(problem(script, ""), outcomes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exec >&-; sleep 99                   | it closed its output without replying
            echo 1; exec >&-; sleep 0.4          | 1.0
            echo 1; exec >&-; sleep 0.4; exit 3  | it ended with exit status 3
            sleep 99 & printf 1                  | 1.0
            echo 1e+20                           | it gave the failure value 1e20
            """)
    void norIsABlackBox(String script, String outcomes) throws IOException {
        assertOutcomes(problem(script, FILE), outcomes);
    }

    private static void assertOutcomes(Path file, String outcomes) {
        List<String> expected = List.of(outcomes.split(";", -1));
        List<String> seen = new ArrayList<>();
        try (NamedProblem named = ProblemFiles.read(file)) {
            Simulator simulator = named.problem().simulator().orElseThrow();
            while (seen.size() < expected.size()) {
                Outcome outcome = simulator.observe(new double[] {0.3, 0.3}, new SeededStream(1));
                seen.add(outcome.failure().orElse(Double.toString(outcome.value())));
            }
        }
        assertThat(seen).isEqualTo(expected);
    }

    private Path problem(String script, String rest) throws IOException {
        Files.writeString(folder.resolve("box.sh"), script + "\n");
        return Files.writeString(folder.resolve("box.toml"), """
                [variables]
                a = { lower = 0, upper = 1, start = 0.3 }
                b = { lower = 0, upper = 1, start = 0.3 }
                [objective]
                sense = "minimize"
                command = ["sh", "box.sh"]
                """ + rest);
    }
}
