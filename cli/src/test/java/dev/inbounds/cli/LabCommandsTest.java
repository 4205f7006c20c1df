package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabCommandsTest {
    private static final Path COATING = Path.of("../examples/coating.toml");
    private static final Path RESULTS = Path.of("../examples/coating.csv");

    @TempDir
    Path folder;

    static JsonNode json(Printed printed) throws IOException {
        assertThat(printed.status()).as(printed.err()).isZero();
        return new ObjectMapper().readTree(printed.out());
    }

    private static JsonNode estimate(Object problem, Path sheet) throws IOException {
        return json(Printed.by("estimate", problem, "--data", sheet, "--json"));
    }

    private Path sheet(String text) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), text);
    }

    @Test
    void settingsAreShortAndFeasibleInExactArithmetic() {
        String first = Printed.by("suggest", COATING, "--batch", 40).out();
        String later =
                Printed.by("suggest", COATING, "--batch", 40, "--data", RESULTS).out();
        assertThat((first + later).lines().filter(line -> !line.startsWith("resin")))
                .hasSize(80)
                .allSatisfy(line -> {
                    List<BigDecimal> x =
                            Arrays.stream(line.split(",")).map(BigDecimal::new).toList();
                    assertThat(x).allMatch(setting -> setting.precision() <= 6);
                    assertThat(x.get(0).add(x.get(1)).add(x.get(2))).isEqualByComparingTo("1");
                    assertThat(times(9, x.get(0)).add(times(2, x.get(1))).add(times(5, x.get(2))))
                            .isLessThanOrEqualTo(BigDecimal.valueOf(6));
                });
    }

    private static BigDecimal times(int factor, BigDecimal number) {
        return number.multiply(BigDecimal.valueOf(factor));
    }

    @Test
    void aLabProblemIsCheckedWithNoObservation() {
        Printed printed = Printed.by("check", COATING);
        assertThat(printed.status()).as(printed.err()).isZero();
        assertThat(printed.out()).contains("resin", "left to the lab", "ready for 'inbounds suggest'");
    }

    @Test
    void theOrderOfRowsChangesNothing() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(RESULTS));
        Collections.reverse(lines.subList(1, lines.size()));
        Path reversed = sheet(String.join("\n", lines));
        assertThat(estimate(COATING, reversed)).isEqualTo(estimate(COATING, RESULTS));
        assertThat(Printed.by("suggest", COATING, "--data", reversed))
                .isEqualTo(Printed.by("suggest", COATING, "--data", RESULTS));
    }

    @Test
    void pendingRowsAreNoResultsButChangeTheBatch() throws IOException {
        String first = Printed.by("suggest", "drug-2").out();
        JsonNode answer = estimate("drug-2", sheet(first));
        assertThat(answer.get("status").asText()).isEqualTo("not-enough-data");
        assertThat(answer.get("x").isNull()).isTrue();
        assertThat(answer.get("pending").asInt()).isEqualTo(10);
        assertThat(Printed.by("suggest", "drug-2", "--data", sheet(first)).out())
                .hasLineCount(11)
                .isNotEqualTo(first);
    }

    @Test
    void rowsOutsideTheSetTeachButTheAnswerIsInside() throws IOException {
        Path problem = Files.writeString(folder.resolve("hill.toml"), """
                [variables]
                t = { lower = 0, upper = 10 }
                [objective]
                sense = "maximize"
                [constraints]
                cap = "t <= 4"
                """);
        StringBuilder rows = new StringBuilder("t,value\n");
        for (int t = 0; t <= 12; t++) {
            rows.append(t).append(',').append(-(t - 7) * (t - 7)).append('\n');
        }
        JsonNode answer = estimate(problem, sheet(rows.toString()));
        assertThat(answer.get("observations").asInt()).isEqualTo(13);
        assertThat(answer.get("infeasible_observations").asInt()).isEqualTo(8);
        assertThat(answer.at("/x/t").asDouble()).isBetween(3.99, 4.0);
        assertThat(answer.get("estimate").asDouble()).isBetween(-9.5, -8.5);
        assertThat(answer.get("notes").toString()).contains("past its bounds");
    }

    @Test
    void roundedSharesCountAndWrongOnesAreSetAside() throws IOException {
        JsonNode answer = estimate(COATING, sheet("""
                resin,solvent,pigment,temperature,value
                0.333,0.333,0.333,120.0625,5
                0.3,0.3,0.3,120,5
                """));
        assertThat(answer.get("observations").asInt()).isEqualTo(1);
        assertThat(answer.get("notes").toString()).contains("Set aside 1 of the 2");
    }

    @Test
    void aJournalIsASheet() throws IOException {
        Path journal = folder.resolve("journal.csv");
        Printed.by("solve", "hs35", "--budget", 200, "--journal", journal);
        List<String> lines = new ArrayList<>(Files.readAllLines(journal));
        lines.set(5, lines.get(5).replaceFirst("[^,]+,ok,", ",failed: no reply,"));
        JsonNode answer = estimate("hs35", Files.write(journal, lines));
        assertThat(answer.get("observations").asInt()).isEqualTo(199);
        assertThat(answer.get("failed_observations").asInt()).isEqualTo(1);
        assertThat(answer.get("status").asText()).isEqualTo("estimated");
    }

    @Test
    void newRowsMatchTheSheetAndHoldNoFormula() throws IOException {
        String old = "=1+1;X2;a,@b;x1;value\n;0,25;;0,5;1\n";
        String batch = Printed.by("suggest", "drug-2", "--data", sheet(old)).out();
        assertThat(batch.lines().findFirst()).contains("'=1+1;X2;a,'@b;x1;value");
        assertThat(batch.lines().skip(1)).hasSize(10).allMatch(line -> line.matches(";[\\d,]+;;[\\d,]+;"));
        assertThat(estimate("drug-2", sheet(old + batch)).get("pending").asInt())
                .isEqualTo(10);
    }

    @Test
    void badInputGetsOneMessage() {
        for (Printed printed : List.of(
                Printed.by("estimate", "drug-2"),
                Printed.by("estimate", "drug-2", "--data", folder.resolve("none.csv")),
                Printed.by("suggest", "drug-2", "--batch", 0))) {
            assertThat(printed.status()).isEqualTo(2);
            assertThat(printed.out()).isEmpty();
            assertThat(printed.err()).hasLineCount(1);
        }
    }
}
