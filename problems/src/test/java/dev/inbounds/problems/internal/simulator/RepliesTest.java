package dev.inbounds.problems.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
    private static final List<String> NOISY = List.of("wait", "lost");

    @ParameterizedTest
    @ValueSource(
            strings = {"-0.5", " -.5 ", "\uFEFF-5e-1", "-5.0D-01", "−0.5", "{\"a\": {\"value\": 1}, \"value\": -0.5}"})
    void aValueIsReadAsLanguagesPrintIt(String line) {
        assertThat(Replies.ofLine(line, List.of()).map(Outcome::value)).contains(-0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nan",
                "-nan(ind)",
                "Inf",
                "None",
                "1e999",
                "0,93",
                "1,234.5",
                "{\"value\": NaN}",
                "{\"value\": null}",
                "{'value': 1}",
                "{\"value\": 0,93}",
                "{\"value\": 1, \"value\": 2}",
                "{\"value\": 1}{\"value\": 2}"
            })
    void anUnusableReplyIsAFailure(String line) {
        assertThat(Replies.ofLine(line, List.of()).flatMap(Outcome::failure)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "step 3", "3 steps", "10%", "1f", "2024-01-02", "{\"level\": 1}", "{\"a\": {\"value\": 1}}"})
    void logIsNoReply(String line) {
        assertThat(Replies.ofLine(line, List.of())).isEmpty();
        assertThat(Replies.ofRow(line, List.of(), note -> {})).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,93 1", "nan 2 3"})
    void aBadFirstNumberIsNotPassedOver(String row) {
        assertThat(Replies.ofRow(row, List.of(), note -> {}).flatMap(Outcome::failure))
                .isPresent();
    }

    @Test
    void aNoisyConstraintMayBeTrueOrFalse() {
        assertThat(Replies.ofLine("{\"value\": 5, \"wait\": true, \"lost\": false}", NOISY)
                        .orElseThrow()
                        .constraints())
                .containsExactly(1, 0);
    }

    @Test
    void noisyConstraintsAreReadByNameOrByPlace() {
        List<String> notes = new ArrayList<>();
        assertThat(List.of(
                        Replies.ofLine("{\"lost\": 3, \"other\": [9], \"value\": 1, \"wait\": 2}", NOISY),
                        Replies.ofRow("1 2.0D0\t3", NOISY, notes::add),
                        Replies.ofRow("1 2 3 4", NOISY, notes::add)))
                .allSatisfy(reply -> {
                    assertThat(reply.orElseThrow().value()).isEqualTo(1);
                    assertThat(reply.orElseThrow().constraints()).containsExactly(2, 3);
                });
        assertThat(notes).singleElement().asString().contains("more numbers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.93                                   | a bare number
            {"value": 1, "wait": 2}                | had no 'lost'
            {"value": 1, "wait": NaN, "lost": 0}   | 'wait' was NaN
            {"value": 1, "wait": 2, "lost": "no"}  | 'lost' was not a JSON number
            {"value": false, "wait": 2, "lost": 0} | the value was not a JSON number
            1 2                                    | no number for 'lost'
            1 2,5 3                                | 'wait' had a comma
            """)
    void aReplyThatLacksOneSaysWhich(String line, String cause) {
        assertThat(Replies.ofLine(line, NOISY)
                        .or(() -> Replies.ofRow(line, NOISY, note -> {}))
                        .flatMap(Outcome::failure)
                        .orElseThrow())
                .contains(cause);
    }
}
