package dev.inbounds.cli;

import static dev.inbounds.cli.LabCommandsTest.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each problem minimises the exact 3t while a mean output of 2t is at least 8: t = 4, and a unit of limit costs 1.5. */
class ExactObjectiveCommandsTest {
    private static final String LIMIT = "at_least = 8";
    private static final String NOISE = ", mean = '2*t', sd = 0.5";

    @TempDir
    Path folder;

    private Path problem(String objective, String entry) throws IOException {
        return Files.writeString(
                folder.resolve("p.toml"),
                "[variables]\nt = { lower = 0, upper = 10, start = 2 }\n[objective]\nsense = 'minimize'\nexact = '3*t'\n"
                        + objective + (entry.isEmpty() ? "" : "\n[noisy_constraints]\noutput = { " + entry + " }\n"));
    }

    private static void assertSolved(JsonNode answer) {
        double t = answer.at("/x/t").asDouble();
        assertThat(t).isBetween(3.95, 4.3);
        assertThat(answer.get("estimate").asDouble()).isEqualTo(3 * t);
        JsonNode output = answer.at("/noisy_constraints/0");
        assertThat(output.get("relation").asText()).isEqualTo("at-least");
        assertThat(output.get("limit").asDouble()).isEqualTo(8);
        assertThat(output.get("estimate").asDouble()).isBetween(7.99, 8.6);
        assertThat(output.get("multiplier").asDouble()).isBetween(-1.9, -1.1);
    }

    @Test
    void aJournalHoldsTheUsersNumbersAndOutlivesAChangedRelation() throws IOException {
        Path journal = folder.resolve("j.csv");
        Path problem = problem("", LIMIT + NOISE);
        JsonNode whole = json(Printed.by("solve", problem, "--budget", 200, "--journal", journal, "--json"));
        assertSolved(whole);
        List<String> lines = Files.readAllLines(journal);
        assertThat(lines.get(1)).matches("2.0,6.0,[2-5]\\..*");
        Files.write(journal, lines.subList(0, 90));
        assertThat(json(Printed.by("solve", problem, "--budget", 200, "--journal", journal, "--json"))
                        .get("x"))
                .isEqualTo(whole.get("x"));
        assertSolved(json(Printed.by("estimate", problem, "--data", journal, "--json")));

        JsonNode other = json(Printed.by(
                "solve", problem("", "at_most = 8" + NOISE), "--budget", 260, "--journal", journal, "--json"));
        assertThat(other.at("/noisy_constraints/0/relation").asText()).isEqualTo("at-most");
        assertThat(other.at("/x/t").asDouble()).isLessThan(0.1);
        assertThat(Files.readAllLines(journal)).hasSize(261);
    }

    @Test
    void aSheetNeedsNoValue() throws IOException {
        Path problem = problem("", LIMIT);
        assertThat(Printed.by("suggest", problem).out().lines().findFirst()).contains("t,output");
        StringBuilder rows = new StringBuilder("t,output\n");
        Random random = new Random(1);
        for (int k = 0; k < 60; k++) {
            rows.append(k % 10)
                    .append(',')
                    .append(2 * (k % 10) + 0.3 * random.nextGaussian())
                    .append('\n');
        }
        Path sheet = Files.writeString(folder.resolve("s.csv"), rows);
        assertSolved(json(Printed.by("estimate", problem, "--data", sheet, "--json")));
        assertThat(Printed.by("estimate", problem, "--data", sheet).out()).contains("(exact)", "at least 8");
    }

    @EnabledOnOs(OS.LINUX)
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            protocol = 'file'                                | awk '{ print 2 * $1 }' "$1"
            ~protocol = 'file'\\noutputs = ['', 'output']~   | awk '{ print 99, 2 * $1 }' "$1"
            protocol = 'lines'                               | while read -r r; do echo '{"output": 4}'; done
            protocol = 'lines'                               | while read -r r; do echo '{"value": 99, "output": 4}'; done
            protocol = 'lines'                               | while read -r r; do echo 4; done
            """)
    void aSimulatorReportsOnlyTheConstraint(String keys, String script) throws IOException {
        Files.writeString(folder.resolve("s.sh"), script + "\n");
        assertThat(Printed.by("check", problem("command = ['sh', 's.sh']\n" + keys.translateEscapes(), LIMIT))
                        .out())
                .containsPattern("output +at least 8 +4\\s")
                .containsPattern("Exact objective +6\\R");
    }

    @Test
    void checkSaysWhichSideOfTheLimitTheStartIsOn() throws IOException {
        assertThat(Printed.by("check", problem("", LIMIT + NOISE)).out()).contains("4 (under the limit by 4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~         | ~~                        | nothing to observe
            mean = 't' | at_least = 8              | it has no mean
            ~~         | at_least = 8, at_most = 9 | Keep one
            ~~         | mean = 't', sd = 1        | at_most or at_least
            ~~         | atleast = 8               | at_least
            """)
    void mistakesAreNamed(String objective, String entry, String message) throws IOException {
        assertThat(Printed.by("check", problem(objective, entry)).err()).contains("p.toml", message);
    }
}
