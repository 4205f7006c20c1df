package dev.inbounds.problems.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Outcome;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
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
}
