package dev.inbounds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release opens this journal of format 1, with its labels and its hash. The two files never change. */
class MixedJournalFixtureTest {
    private static final Path FIXTURES = Path.of("src/test/resources/mixed-journal");

    @Test
    void itResumesWithNoRowLostOrRepeated(@TempDir Path folder) throws IOException {
        Path journal = Files.copy(FIXTURES.resolve("journal.csv"), folder.resolve("journal.csv"));
        String before = Files.readString(journal);

        Printed printed = Printed.by("solve", FIXTURES.resolve("problem.toml"), "--budget", 20, "--journal", journal);

        assertThat(printed.status()).as(printed.err()).isZero();
        assertThat(printed.out()).containsPattern("(?m)^  solvent += 1e3$").containsPattern("Observations +20");
        assertThat(journal).content(UTF_8).isEqualTo(before);
    }
}
