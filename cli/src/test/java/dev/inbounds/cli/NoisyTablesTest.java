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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Noisy constraints in simulators, journals and sheets. Each problem maximises t, with a mean load of 2t. */
class NoisyTablesTest {
    private static final String FORMULAS = "mean = 't'\nsd = 0.1";
    private static final String NOISE = ", mean = '2*t', sd = 1";

    @TempDir
    Path folder;

    private Path problem(String objective, String entry) throws IOException {
        return Files.writeString(
                folder.resolve("p.toml"),
                "[variables]\nt = { lower = 0, upper = 10 }\n[objective]\nsense = 'maximize'\n" + objective
                        + "\n[noisy_constraints]\nload = { limit = " + entry + " }\n");
    }

    private JsonNode solve(Path problem, Object budget, int workers) throws IOException {
        Path journal = folder.resolve("j.csv");
        return json(
                Printed.by("solve", problem, "--budget", budget, "--workers", workers, "--journal", journal, "--json"));
    }

    @Test
    void aJournalReplaysAndOutlivesAChangedLimit() throws IOException {
        Path journal = folder.resolve("j.csv");
        Path problem = problem(FORMULAS, 8 + NOISE);
        JsonNode whole = solve(problem, 300, 1);
        List<String> lines = Files.readAllLines(journal);
        assertThat(lines.get(0)).isEqualTo("t,value,load,status,seed,run,problem_hash,format");
        Files.write(journal, lines.subList(0, 140));
        assertThat(solve(problem, 300, 3).get("x")).isEqualTo(whole.get("x"));
        assertThat(Files.readAllLines(journal)).containsExactlyInAnyOrderElementsOf(lines);
        assertThat(whole.at("/x/t").asDouble()).isBetween(3.6, 4.1);
        assertThat(json(Printed.by("estimate", problem, "--data", journal, "--json"))
                        .at("/x/t")
                        .asDouble())
                .isBetween(3.6, 4.1);

        assertThat(solve(problem(FORMULAS, 12 + NOISE), 500, 1).at("/x/t").asDouble())
                .isBetween(5.6, 6.1);
        assertThat(Files.readAllLines(journal)).hasSize(501);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramReportsThemAndItsFailuresAreKept() throws IOException {
        Files.writeString(folder.resolve("sim.sh"), """
                read t < "$1"
                [ $((INBOUNDS_SEED % 7)) = 0 ] && { echo "$t"; exit; }
                LC_ALL=C awk -v t="$t" 'BEGIN { printf "%.17g %.17g\\n", t, 2 * t }'
                """);
        Path problem = problem("command = ['sh', 'sim.sh']\nprotocol = 'file'", "8");
        JsonNode first = solve(problem, 60, 2);
        assertThat(first.at("/x/t").asDouble()).isBetween(3.5, 4.001);
        assertThat(Files.readString(folder.resolve("j.csv")))
                .contains(",,,\"failed: the line had no number for 'load'");
        assertThat(solve(problem, 60, 1).get("x")).isEqualTo(first.get("x"));

        Printed bare = Printed.by("check", problem("command = ['sh', '-c', 'while read x; do echo 1; done']", "8"));
        assertThat(bare.status()).isEqualTo(2);
        assertThat(bare.err()).contains("a bare number", "{\"value\": 0.93, \"load\": 4.2}");
    }

    @Test
    void moreConfidenceKeepsFurtherFromTheLimit() throws IOException {
        Path problem = problem("", "8");
        assertThat(Printed.by("suggest", problem).out().lines())
                .startsWith("t,value,load")
                .allMatch(line -> line.matches("t,value,load|[\\d.]+,,"));
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("load,t,value\n");
        for (int k = 0; k < 110; k++) {
            int t = k % 11;
            rows.append(2 * t + random.nextGaussian()).append("," + t + ",").append(t + random.nextGaussian() + "\n");
        }
        Path sheet = Files.writeString(folder.resolve("s.csv"), rows);
        double bold = estimate(problem, sheet, "confidence=0.5").at("/x/t").asDouble();
        assertThat(bold).isBetween(3.7, 4.3);
        assertThat(estimate(problem, sheet, "confidence=0.999").at("/x/t").asDouble())
                .isLessThan(bold - 0.05);
        for (String wrong : List.of("confidence=95", "confidance=0.9", "confidence")) {
            Printed printed = Printed.by("estimate", problem, "--data", sheet, "--set", wrong);
            assertThat(printed.status()).isEqualTo(2);
            assertThat(printed.err()).hasLineCount(1);
        }
    }

    private static JsonNode estimate(Path problem, Path sheet, String setting) throws IOException {
        return json(Printed.by("estimate", problem, "--data", sheet, "--set", setting, "--json"));
    }

    @Test
    void anEstimateSaysNothingOfAStart() throws IOException {
        Path problem = problem("[constraints]\ncap = 't <= 4'", "8");
        Path sheet = Files.writeString(folder.resolve("s.csv"), "t,value,load\n1,1,2\n");
        assertThat(estimate(problem, sheet, "confidence=0.9").get("notes")).isEmpty();
    }
}
