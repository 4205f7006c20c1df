package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sheets, answers and pages for whole numbers, steps, labels and log scales. */
class MixedAnswersTest {
    private static final String CREW = """
            [variables]
            a = { type = "integer", lower = 0, upper = 10 }
            b = { type = "integer", lower = 0, upper = 10 }
            gap = { lower = 0.1, upper = 0.9, step = 0.1 }
            tool = { values = ["1.2.3", "<b>saw</b>"] }
            [objective]
            sense = "maximize"
            mean = "3*tool['1.2.3'] - (a - 7)^2 - 50*(gap - 0.3)^2"
            noise = "gaussian"
            sd = 0.01
            [constraints]
            staff = "a + b == 10"
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String out(Object... args) {
        Printed printed = Printed.by(args);
        assertThat(printed.status()).as(printed.err()).isZero();
        return printed.out();
    }

    @Test
    void theAnswerAndItsStepsAreThoseOfTheFormula() throws IOException {
        Printed printed = Printed.by("solve", write("crew.toml", CREW), "--budget", 300, "--json");
        JsonNode answer = LabCommandsTest.json(printed);
        assertThat(printed.out()).contains("\"x\":{\"a\":7,\"b\":3,\"gap\":0.3,\"tool\":\"1.2.3\"}");
        assertThat(answer.get("next_steps")).hasSize(5).allSatisfy(step -> {
            JsonNode x = step.get("x");
            assertThat(x.get("a").asInt() + x.get("b").asInt()).isEqualTo(10);
            double loss = switch (step.get("variable").asText()) {
                case "gap" -> 0.5;
                case "tool" -> 3;
                default -> 1;
            };
            // Ten times the noise of a single observation.
            assertThat(step.get("gain").asDouble()).isCloseTo(-loss, within(0.1));
        });
    }

    @Test
    void thePageAndTheTextKeepLabelsAsText() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(out("solve", write("crew.toml", CREW), "--budget", 300, "--report", page))
                .contains("= 7", "= 0.3", "= 1.2.3", "a = 8, b = 2", "model's estimates")
                .doesNotContain("7.0", "per unit");
        assertThat(Files.readString(page))
                .contains("What if tool changes?", "&lt;b&gt;saw", "to keep the equalities: b.")
                .doesNotContain("<b>saw", "per unit");
    }

    @Test
    void aContinuousProblemHasNoSteps() {
        assertThat(out("solve", "drug-2", "--budget", 50, "--json")).doesNotContain("next_steps");
    }

    @Test
    void suggestedLabelsAreTextAndAreReadBack() throws IOException {
        Path problem = write("labels.toml", """
                [variables]
                kind = { values = ["=1+1", "a, \\"b\\"", "1e3", "none", "x;-y"] }
                [objective]
                sense = "minimize"
                """);
        String batch = out("suggest", problem, "--batch", 40);
        assertThat(batch.lines().skip(1).distinct())
                .containsExactlyInAnyOrder("'=1+1,", "\"a, \"\"b\"\"\",", "'1e3,", "none,", "x;'-y,");
        String filled = batch.lines()
                .map(line -> line.endsWith(",") ? line + (line.contains("1e3") ? 1 : 5) : line)
                .collect(Collectors.joining("\n"));
        JsonNode answer =
                LabCommandsTest.json(Printed.by("estimate", problem, "--data", write("s.csv", filled), "--json"));
        assertThat(answer.get("observations").asInt()).isEqualTo(40);
        assertThat(answer.at("/x/kind").asText()).isEqualTo("1e3");
        assertThat(answer.get("notes").toString()).doesNotContain("no result yet");
    }

    @Test
    void suggestionsAreShortAndFeasibleInExactArithmetic() throws IOException {
        Path problem = write("blend.toml", """
                [variables]
                step = { lower = 0, upper = 0.6, step = 0.1 }
                p = { lower = 0, upper = 1 }
                q = { lower = 0, upper = 1 }
                trace = { lower = 1e-12, upper = 100, scale = "log", start = 1e-10 }
                [objective]
                sense = "minimize"
                [constraints]
                blend = "step + p + q == 1"
                """);
        List<List<BigDecimal>> rows = out("suggest", problem, "--batch", 30)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",")).map(BigDecimal::new).toList())
                .toList();
        assertThat(rows).hasSize(30).allSatisfy(x -> {
            assertThat(x.get(0).scale()).isLessThanOrEqualTo(1);
            assertThat(x.get(0).add(x.get(1)).add(x.get(2))).isEqualByComparingTo("1");
            assertThat(x).allMatch(setting -> setting.precision() <= 7);
        });
        assertThat(rows).anyMatch(x -> x.get(3).doubleValue() < 1e-9 && x.get(3).precision() >= 3);
    }

    @Test
    void rowsOffTheGridAloneFindTheBestLevel() throws IOException {
        Path problem = write("oven.toml", """
                [variables]
                oven = { lower = 100, upper = 200, step = 10 }
                [objective]
                sense = "minimize"
                """);
        StringBuilder sheet = new StringBuilder("oven,value\n155,\n");
        for (int oven = 103; oven < 200; oven += 5) {
            sheet.append(oven).append(',').append((oven - 171) * (oven - 171)).append('\n');
        }
        JsonNode answer = LabCommandsTest.json(
                Printed.by("estimate", problem, "--data", write("s.csv", sheet.toString()), "--json"));
        assertThat(answer.at("/x/oven").toString()).isEqualTo("170");
        assertThat(answer.get("pending").asInt()).isOne();
        assertThat(answer.get("infeasible_observations").asInt()).isEqualTo(20);
        assertThat(answer.get("notes").toString()).contains("between its levels in 20 of the results");
    }
}
