package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenJobTest {
    @Test
    void propertiesWithAValueBecomeOptions() {
        String out = "out=" + Path.of("my results").toAbsolutePath();
        assertThat(MavenJob.arguments(List.of("seeds=", "jmh=size=2x3", "plugin=my lib.jar, b.jar", out)))
                .containsExactly(
                        "benchmark",
                        "--jmh",
                        "size=2x3",
                        "--plugin",
                        "my lib.jar",
                        "--plugin",
                        "b.jar",
                        "--out",
                        "my results");
    }

    @Test
    void eachChoiceReplacesItsPartOfTheStudy(@TempDir Path temp) throws IOException {
        Path config = Files.writeString(temp.resolve("a study.toml"), "problems = 'hs35'\nseeds = 2\nbudgets = 50");
        Path out = temp.resolve("out");
        List<String> properties = List.of(
                "config=" + config,
                "solvers=zoutendijk, spsa",
                "backends=builtin",
                "budgets=100,3e2",
                "jmh=none",
                "out=" + out);

        assertThat(Printed.by(MavenJob.arguments(properties).toArray()).status())
                .isZero();

        assertThat(Files.readAllLines(out.resolve("runs.csv")).stream().skip(1))
                .hasSize(8)
                .allMatch(row -> row.matches("hs35,(zoutendijk,builtin|spsa,none),[13]00,[12],.*"));
        assertThat(Files.readAllLines(out.resolve("lp.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.contains(",builtin,"));
        assertThat(out.resolve("jmh.json")).doesNotExist();
    }
}
