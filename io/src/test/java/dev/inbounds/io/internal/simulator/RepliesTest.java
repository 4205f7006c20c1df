package dev.inbounds.io.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.io.internal.text.FailureValues;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
    private static final List<String> NOISY = List.of("wait", "lost");
    private static final FailureValues MARKERS = new FailureValues(List.of(1e20, -999.0), List.of("ERR", "no root"));

    @ParameterizedTest
    @ValueSource(
            strings = {"-0.5", " -.5 ", "\uFEFF-5e-1", "-5.0D-01", "−0.5", "{\"a\": {\"value\": 1}, \"value\": -0.5}"})
    void aValueIsReadAsLanguagesPrintIt(String line) {
        assertThat(new Replies(List.of()).ofLine(line).map(Outcome::value)).contains(-0.5);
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
        assertThat(new Replies(List.of()).ofLine(line).flatMap(Outcome::failure))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "step 3", "3 steps", "10%", "1f", "2024-01-02", "{\"level\": 1}", "{\"a\": {\"value\": 1}}"})
    void logIsNoReply(String line) {
        assertThat(new Replies(List.of()).ofLine(line)).isEmpty();
        assertThat(new Replies(List.of()).ofRow(line, note -> {})).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,93 1", "nan 2 3"})
    void aBadFirstNumberIsNotPassedOver(String row) {
        assertThat(new Replies(List.of()).ofRow(row, note -> {}).flatMap(Outcome::failure))
                .isPresent();
    }

    @Test
    void outputsPlaceTheNumbersAndASkippedOneMayBeAnything() {
        Replies replies = new Replies(NOISY, List.of("lost", "", "value", "wait", ""), MARKERS);
        Outcome outcome = replies.ofRow("3 1e20 1 2 nan", note -> {}).orElseThrow();
        assertThat(outcome.value()).isEqualTo(1);
        assertThat(outcome.constraints()).containsExactly(2, 3);
        assertThat(replies.ofRow("3 1 2 0", note -> {})
                        .flatMap(Outcome::failure)
                        .orElseThrow())
                .contains("no number for a skipped output");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1e+20 1 1                               | 1e20
            1 1 1.00000002E+20                      | 1e20
            1 -999.0 1                              | -999
            1 err 1                                 | 'err'
            ERR                                     | 'ERR'
            no root                                 | 'no root'
            -999                                    | -999
            {"value": 1, "wait": -999, "lost": 0}   | -999
            {"value": "ERR", "wait": 1, "lost": 0}  | 'ERR'
            """)
    void aMarkerInAnyOutputIsAFailure(String line, String marker) {
        Replies replies = new Replies(NOISY, List.of(), MARKERS);
        assertThat(replies.ofLine(line)
                        .or(() -> replies.ofRow(line, note -> {}))
                        .flatMap(Outcome::failure))
                .contains("it gave the failure value " + marker);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-999.00001, 999, 1e21, -1e20, 1.001e20})
    void aNumberNearAMarkerIsAValue(double value) {
        assertThat(new Replies(List.of(), List.of(), MARKERS)
                        .ofLine(Double.toString(value))
                        .map(Outcome::value))
                .contains(value);
    }

    @Test
    void aNoisyConstraintMayBeTrueOrFalse() {
        assertThat(new Replies(NOISY)
                        .ofLine("{\"value\": 5, \"wait\": true, \"lost\": false}")
                        .orElseThrow()
                        .constraints())
                .containsExactly(1, 0);
    }

    @Test
    void noisyConstraintsAreReadByNameOrByPlace() {
        List<String> notes = new ArrayList<>();
        assertThat(List.of(
                        new Replies(NOISY).ofLine("{\"lost\": 3, \"other\": [9], \"value\": 1, \"wait\": 2}"),
                        new Replies(NOISY).ofRow("1 2.0D0\t3", notes::add),
                        new Replies(NOISY).ofRow("1 2 3 4", notes::add)))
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
        assertThat(new Replies(NOISY)
                        .ofLine(line)
                        .or(() -> new Replies(NOISY).ofRow(line, note -> {}))
                        .flatMap(Outcome::failure)
                        .orElseThrow())
                .contains(cause);
    }
}
