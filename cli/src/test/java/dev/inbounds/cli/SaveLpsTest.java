package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.bench.internal.lp.InstanceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveLpsTest {
    private static final String VARIABLES =
            "[variables]\nx = { lower = 0, upper = 1 }\n[objective]\nsense = \"minimize\"\n";

    @TempDir
    Path folder;

    @Test
    void everyLpIsSavedAndTheRunIsTheSame() {
        Path file = folder.resolve("lps.json");
        Printed plain = Printed.by("solve", "hs35", "--solver", "zoutendijk", "--json");
        for (int time = 0; time < 2; time++) {
            Printed saving = Printed.by("solve", "hs35", "--solver", "zoutendijk", "--json", "--save-lps", file);
            assertThat(saving.out())
                    .isEqualTo(plain.out())
                    .contains("\"lp_solves\":" + InstanceFile.read(file).size() + ",");
        }
    }

    @Test
    void whatCannotBeSavedIsRefusedBeforeTheJournalBegins() throws IOException {
        Path journal = folder.resolve("journal.json");
        Path data = Files.writeString(folder.resolve("data.json"), "{}");
        refused("default", folder.resolve("lps.json"), journal, "solves no direction LP");
        refused("zoutendijk", folder.resolve("no/lps.json"), journal, "does not exist");
        refused("zoutendijk", folder.resolve("p.toml"), journal, "does not end in .json");
        refused("zoutendijk", folder.resolve("./journal.json"), journal, "also the journal");
        refused("zoutendijk", data, journal, "would be lost");
        assertThat(data).hasContent("{}");
        assertThat(folder.toFile().list()).containsExactly("data.json");
    }

    @Test
    void aRunWithNoLpWritesNoFile() {
        Path file = folder.resolve("lps.json");
        assertThat(Printed.by("solve", "hs35", "--solver", "zoutendijk", "--budget", 1, "--save-lps", file)
                        .err())
                .contains("was not written");
        assertThat(file).doesNotExist();
    }

    @Test
    void savedLpsAndAProblemGoTogetherUnderDistinctNames() throws IOException {
        Path file = folder.resolve("lps.json");
        Printed.by("solve", "hs35", "--solver", "zoutendijk", "--save-lps", file);
        Printed printed =
                Printed.by("lp", file, "--problem", "hs35", "--lp", "builtin", "--out", folder.resolve("out"));
        assertThat(printed.status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("out/lp.csv")))
                .map(line -> line.substring(0, line.indexOf(',')))
                .doesNotHaveDuplicates()
                .contains("hs35-zoutendijk-1", "hs35-zoutendijk-1 (2)", "hs35-topkis-veinott-1");
    }

    @Test
    void simulatorsAndLabsAreRefusedBeforeAnyRun() throws IOException {
        Path lab = Files.writeString(folder.resolve("lab.toml"), VARIABLES);
        Path simulator = Files.writeString(folder.resolve("sim.toml"), VARIABLES + "command = [\"java\"]\n");
        for (Path problem : List.of(lab, simulator)) {
            Printed printed =
                    Printed.by("lp", "--problem", "hs35", "--problem", problem, "--out", folder.resolve("out"));
            assertThat(printed.status()).isEqualTo(2);
            assertThat(printed.err()).hasLineCount(1).contains(problem.equals(lab) ? "lab problem" : "--save-lps");
        }
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static void refused(String solver, Path file, Path journal, String message) {
        Printed printed = Printed.by("solve", "hs35", "--solver", solver, "--save-lps", file, "--journal", journal);
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains(message);
    }
}
