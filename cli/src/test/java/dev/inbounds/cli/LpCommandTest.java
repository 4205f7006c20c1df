package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpCommandTest {
    @TempDir
    Path folder;

    private Printed compare(String gradients) throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.json"),
                "[{\"name\": \"=vee\", \"offsets\": [0, -1], \"gradients\": " + gradients + ", \"optimum\": -0.7}]");
        return Printed.by("lp", file, "--lp", "builtin", "--out", folder.resolve("out"));
    }

    @Test
    void judgesAUsersFileAndFlagsItsFalseOptimum() throws IOException {
        Printed printed = compare("[[1], [-1]]");
        assertThat(printed.status()).isZero();
        assertThat(printed.out()).containsPattern("builtin +1 +0 +0 +0 +\\d").contains("index.html");
        assertThat(printed.err()).contains("The stated optimum of =vee is contradicted");
        assertThat(Files.readAllLines(folder.resolve("out/lp.csv")).get(1))
                .startsWith("'=vee,unlabelled,1x2,builtin,exact,")
                .contains(",certified,-0.7,");
    }

    @Test
    void aBadFileLeavesNoFolder() throws IOException {
        Printed printed = compare("[[1], [-1, 2]]");
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("mine.json", "'=vee'", "row 2");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
