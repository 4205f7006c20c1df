package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyCampaignTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF \r\n", "# problems = ['hs35']\n", "[variants]\n"})
    void aFileThatNamesNoStudyIsRefused(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), text);
        Printed printed = Printed.by("bench", "--config", file, "--out", folder.resolve("out"));
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("study.toml is empty", "problems = ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void optionsMayNameTheStudy() throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), "# later\n");
        Printed printed = Printed.by(
                "bench",
                "--config",
                file,
                "--problem",
                "hs35",
                "--solver",
                "spsa",
                "--budget",
                20,
                "--seeds",
                1,
                "--out",
                folder.resolve("out"));
        assertThat(printed.status()).as(printed.err()).isZero();
        assertThat(folder.resolve("out/runs.csv")).content().contains("hs35");
    }
}
