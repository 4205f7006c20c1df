package dev.inbounds.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.io.internal.text.TextFile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problem files that were pasted, typed on other keyboards, or written by a program. */
class TypedFilesTest {
    private static final String CLEAN = """
            [variables]
            x = { lower = -1, upper = 2 }
            [objective]
            sense = "maximize"
            [constraints]
            cap = "(x - 1e-3)*2 <= 1"
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximize   | ｍａｘｉｍｉｚｅ
            maximize   | Maximise.
            maximize"  | maximize”
            "maximize" | «maximize»
            (x - 1e-3) | （x － １e‑3）
            x - 1      | x — 1
            <= 1       | ＜＝ 1
            <= 1       | <= \u200E1
            = -1,      | ＝ －１，
            """)
    void anotherSpellingIsTheSameProblem(String plain, String typed) {
        assertThat(CLEAN).contains(plain);
        assertThat(parse(CLEAN.replace(plain, typed)).fingerprint())
                .isEqualTo(parse(CLEAN).fingerprint());
    }

    @Test
    void aCodeFenceIsPassedOverButTextKeepsWhatItSays() {
        assertThat(parse("```toml\n" + CLEAN + "```\n").fingerprint())
                .isEqualTo(parse(CLEAN).fingerprint());
        assertThat(parse("description = \"a “b” ＝ c\"\n" + CLEAN).description()).isEqualTo("a “b” ＝ c");
    }

    @Test
    void aSymbolLostInSavingIsExplained() {
        assertThatThrownBy(() -> parse(CLEAN.replace("<=", "?"))).hasMessageContaining("UTF-8");
    }

    @Test
    void aLongFileMayHaveValuesOfManyLines() {
        String list = "command = [\n" + "'a',\n".repeat(10_000) + "]\n[constraints]";
        assertThat(parse(CLEAN.replace("[constraints]", list)).problem().constraints())
                .hasSize(1);
        assertThatThrownBy(() -> parse("a,b 1\n".repeat(500_000))).hasMessageContaining("line 1:");
    }

    @Test
    void manyConstraintsShareALongChainOfDefinitions() {
        String chain = IntStream.range(1, 5000)
                .mapToObj(i -> "unused" + i + " = 'x*x'\nd" + i + " = 'd" + (i - 1) + " + x'\n")
                .collect(Collectors.joining("", "[define]\nd0 = 'x'\n", ""));
        String caps = IntStream.range(0, 1999)
                .mapToObj(i -> "c" + i + " = 'd4999 <= " + i + "'\n")
                .collect(Collectors.joining());
        List<Constraint> constraints = parse(CLEAN + caps + chain).problem().constraints();
        assertThat(constraints.get(8).value(new double[] {2})).isEqualTo(10_000 - 7);
    }

    private static NamedProblem parse(String text) {
        return ProblemFiles.parse(TextFile.decode(text.getBytes(UTF_8), "typed.toml"), "typed.toml");
    }
}
