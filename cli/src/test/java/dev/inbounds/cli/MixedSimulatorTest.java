package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a program is sent, and what {@code check} shows, for each kind of variable. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class MixedSimulatorTest {
    @TempDir
    Path folder;

    private Printed check(String protocol, String script) throws IOException {
        Files.writeString(folder.resolve("sim.sh"), script);
        return Printed.by("check", Files.writeString(folder.resolve("p.toml"), """
                [variables]
                solvent = { values = ["water", 'é "1"'], start = "water" }
                agents = { type = "integer", lower = 1, upper = 30000000, start = 20000000 }
                share = { lower = 0, upper = 0.6, step = 0.1 }
                load = { lower = 0.01, upper = 10, scale = "log", start = 2 }
                [objective]
                sense = "minimize"
                command = ["sh", "sim.sh"]
                protocol = "%s"
                [constraints]
                dry = "solvent['water'] == 0"
                """.formatted(protocol)));
    }

    @Test
    void linesCarryLabelsAsTextAndStepsAsWritten() throws IOException {
        Printed printed = check("lines", "head -n 1 > seen; echo 1");

        assertThat(printed.status()).as(printed.err()).isZero();
        assertThat(Files.readString(folder.resolve("seen")))
                .startsWith("{\"x\": {\"solvent\": \"\\u00e9 \\\"1\\\"\", \"agents\": 20000000, \"share\": 0.3,"
                        + " \"load\": 2.0}, \"seed\": ");
        assertThat(printed.out().replaceAll(" {2,}", " | ").lines())
                .containsSequence(
                        "Variable | Kind | Start | Values",
                        "solvent | label | é \"1\" (moved from water) | water, é \"1\"",
                        "agents | whole number | 20000000 | 1 to 30000000 in steps of 1",
                        "share | discrete | 0.3 (chosen) | 0 to 0.6 in steps of 0.1",
                        "load | continuous, log scale | 2 | 0.01 to 10");
    }

    @Test
    void aPointFileCarriesALabelsPosition() throws IOException {
        Printed printed = check("file", "cp \"$1\" seen; echo 1");

        assertThat(printed.status()).as(printed.err()).isZero();
        assertThat(folder.resolve("seen")).hasContent("1 20000000 0.3 2.0");
    }

    @Test
    void aFailureShowsThePointWithItsLabel() throws IOException {
        assertThat(check("file", "exit 3").err()).contains("solvent = é \"1\", agents = 20000000, share = 0.3,");
    }
}
