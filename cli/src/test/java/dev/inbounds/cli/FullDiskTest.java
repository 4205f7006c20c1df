package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class FullDiskTest {
    @ParameterizedTest
    @CsvSource({"--report, page.html", "--save-lps, lps.json"})
    void theMessageNamesTheFile(String option, String name, @TempDir Path folder) throws IOException {
        Path file = Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
        Printed printed = Printed.by("solve", "drug-2", "--solver", "zoutendijk", "--budget", 200, option, file);
        assertThat(printed.status()).isEqualTo(1);
        assertThat(printed.err()).contains("could not be read or written (" + file + ": ");
    }
}
