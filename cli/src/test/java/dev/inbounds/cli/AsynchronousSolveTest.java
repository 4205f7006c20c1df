package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsynchronousSolveTest {
    @TempDir
    Path folder;

    @Test
    void aJournalIsCarriedOnWithItsFailures() throws IOException {
        Path file = Bowl.problem(folder, "nan");
        Path journal = folder.resolve("journal.csv");
        for (int budget : new int[] {120, 300}) {
            Printed printed = Printed.by(
                    "solve",
                    file,
                    "--budget",
                    budget,
                    "--workers",
                    3,
                    "--asynchronous",
                    "--journal",
                    journal,
                    "--json");
            JsonNode answer = new ObjectMapper().readTree(printed.out());
            assertThat(answer.path("observations").asInt()).as(printed.err()).isEqualTo(budget);
            assertThat(answer.get("status").asText()).isEqualTo("budget-spent");
            assertThat(answer.get("failed_observations").asInt()).isBetween(budget / 10 - 6, budget / 10);
            assertThat(answer.at("/x/a").asDouble()).isBetween(0.2, 0.4);
            assertThat(answer.get("notes").toString()).contains("asynchronous");
            assertThat(Files.readAllLines(journal))
                    .filteredOn(line -> line.contains("run-"))
                    .hasSize(budget);
        }
    }

    @Test
    void anotherSolverIsRefused() {
        Printed printed = Printed.by("solve", "hs35", "--solver", "zoutendijk", "--asynchronous");
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("zoutendijk", "Drop --asynchronous");
    }
}
