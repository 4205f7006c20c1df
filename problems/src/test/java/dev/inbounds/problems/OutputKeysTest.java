package dev.inbounds.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys {@code outputs} and {@code failure_values}. */
class OutputKeysTest {
    private static final String LINES = "command = ['box']\n";
    private static final String FILE = LINES + "protocol = 'file'\n";

    @Test
    void theFileProtocolAddsNomadsMarkerUnlessTheListIsEmpty() {
        assertThat(read(FILE).failureValues()).containsExactly("1e20");
        assertThat(read(FILE + "failure_values = -999").failureValues()).containsExactly("1e20", "-999");
        assertThat(read(FILE + "failure_values = []").failureValues()).isEmpty();
        assertThat(read(LINES).failureValues()).isEmpty();
        assertThat(read("failure_values = ['−1', ' ERR', nan]").failureValues()).containsExactly("-1", "ERR");
    }

    @Test
    void onlyTheOutputsCountInTheHash() {
        assertThat(read(FILE + "failure_values = [-999]").fingerprint())
                .isEqualTo(read(FILE).fingerprint());
        assertThat(read(FILE).definition()).isEqualTo("file\0false\0box\n");
        assertThat(read(FILE + "outputs = ['wait', 'value']").fingerprint())
                .isNotIn(
                        read(FILE).fingerprint(),
                        read(FILE + "outputs = ['wait', '', 'value']").fingerprint());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            outputs = ['wait']                   | 'value' is missing
            outputs = ['value', '']              | 'wait' is missing
            outputs = ['value', 'wait', 'value'] | 'value' is listed more than once
            outputs = ['value', 'Wait']          | Did you mean 'wait'?
            outputs = ['OBJ', 'PB']              | write "value" for the objective
            outputs = []                         | It is empty
            outputs = [2, 1]                     | such as ["value", "wait"]
            outputs = 'wait value'               | such as ["value", "wait"]
            failure_values = [true]              | neither a number nor a word
            failure_values = ['']                | neither a number nor a word
            """)
    void aBadListIsRefused(String line, String words) {
        assertThatThrownBy(() -> read(FILE + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("box.toml, line 7", words);
    }

    @Test
    void neitherIsPassedOverWhereItCannotApply() {
        assertThatThrownBy(() -> read(LINES + "outputs = ['wait', 'value']"))
                .hasMessageContaining("protocol = \"file\"");
        assertThatThrownBy(() -> read("outputs = ['wait', 'value']")).hasMessageContaining("with a command");
        assertThatThrownBy(() -> read("mean = 'a'\nsd = 1\nfailure_values = [1]"))
                .hasMessageContaining("not to a mean");
    }

    @Test
    void aLabIsKnownByItsFileAndNotByItsDefinition() {
        assertThat(read("").toBuilder().definition("other").build().isLab()).isTrue();
        assertThat(read(FILE).toBuilder().definition("lab\n").build().isLab()).isFalse();
    }

    private static NamedProblem read(String objective) {
        return ProblemFiles.parse(
                "[variables]\na = { lower = 0, upper = 1 }\n[objective]\nsense = 'min'\n" + objective
                        + "\n[noisy_constraints]\nwait = { limit = 1 }",
                "box.toml");
    }
}
