package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that a fuzzer once made a reader fail on. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzFindingsTest {
    private static final Path RESULTS = Path.of("src/test/resources/format-1/results");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\n", " \t\r", "# c = \"x <= 1\"\n"})
    void thousandsOfIdleLinesAreQuickAndKeepTheirNumbers(String idle) throws IOException {
        String gap = idle.repeat(5000);
        String text =
                gap + "description = '''\n\n# text\n'''\n[variables]\n" + gap + "x = { lower = 0, upper = 1 }\n" + gap;
        assertThat(check(text + "y = { lower = 0 }\n" + gap)).contains("line 15007, 'variables.y.upper'");
        assertThat(check(text + "x = 1\n")).contains("line 15007: ", "line 10006, column 1");
    }

    @Test
    void aHugeWordIsNotPrintedWhole() throws IOException {
        assertThat(check("format = 1" + "e1x".repeat(5000)))
                .hasSizeLessThan(2000)
                .contains("a.toml, line 1: ", "Write name = value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manifest.json | "cores" : 2 | "cores" : NaN   | line 9, column
            manifest.json | "seeds" : 2 | "seeds" : {}    | "campaign" has the wrong type
            jmh.json      | "forks": 1  | "forks": [      | not valid JSON
            """)
    void aDamagedResultFileIsRefusedInPlainWords(String name, String old, String now, String expected)
            throws IOException {
        try (var files = Files.list(RESULTS)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(
                folder.resolve(name), Files.readString(RESULTS.resolve(name)).replace(old, now));
        assertThat(refusal(Printed.by("report", folder)))
                .contains(name, expected)
                .doesNotContain("`");
    }

    private String check(String text) throws IOException {
        return refusal(Printed.by("check", Files.writeString(folder.resolve("a.toml"), text)));
    }

    private static String refusal(Printed printed) {
        assertThat(printed.status()).as(printed.err()).isEqualTo(2);
        return printed.err();
    }
}
