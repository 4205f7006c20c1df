package dev.inbounds.bench.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFileTest {
    private static final String GOOD = "{'name': 'é', 'offsets': [0, -1], 'gradients': [[1, 2], [3, 4.5]]}";

    private static void refuses(String json, String... words) {
        assertThatThrownBy(() -> InstanceFile.parse(json.replace('\'', '"'), "my.json"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("my.json")
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsAnyEncoding(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.json"), ("[" + GOOD.replace('\'', '"') + "]\r\n").getBytes(charset));
        LpInstance instance = InstanceFile.read(file).get(0);
        assertThat(instance.name()).isEqualTo("é");
        assertThat(instance.lp().gradient(1, 1)).isEqualTo(4.5);
        assertThat(instance.optimum()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'offsets': [0, 0], 'gradients': [[1, 2], [3]]        | row 2 has 1 numbers
            'offsets': [0], 'gradients': [[1], [3]]              | 1 offsets but 2
            'offsets': [0], 'gradients': [[NaN]]                 | NaN
            'offsets': ['NaN'], 'gradients': [[1]]               | NaN
            'offsets': [null], 'gradients': [[1]]                | null
            'offsets': [1e999], 'gradients': [[1]]               | 1e999
            'offsets': [], 'gradients': []                       | no rows
            'offsets': [0], 'gradients': [[]]                    | no variables
            'offsets': [0], 'gradients': [1]                     | not a list
            'offsets': [0], 'gradients': [[[1]]]                 | row 1
            'offsets': [0], 'gradients': [[1]], 'optimum': NaN   | optimum
            'offsets': [0], 'gradients': [[1]], 'optimun': {}    | optimun
            'offsets': [0], 'offsets': [1], 'gradients': [[1]]   | twice
            """)
    void namesTheInstanceEvenIfItsNameComesLast(String fields, String cause) {
        refuses("[" + GOOD + ", {" + fields + ", 'name': 'odd'}]", "instance 2 ('odd')", cause);
    }

    @Test
    void refusesWhatIsNotOneListOfDistinctInstances() {
        refuses("", "not a list");
        refuses(GOOD, "not a list");
        refuses("[]", "no instance");
        refuses("[" + GOOD, "not JSON");
        refuses("[" + GOOD + "] []", "more follows");
        refuses("[" + GOOD + "," + GOOD + "]", "'é'", "same name");
        refuses("[{'offsets': [0], 'gradients': [[1]]}]", "instance 1", "no name");
    }

    @Test
    void refusesInputPastItsLimits() {
        refuses("[{'name': 'deep', 'gradients': " + "[".repeat(100_000), "'deep'", "nested");
        refuses("[{'name': 'wide', 'gradients': [[" + "1,".repeat(1000) + "1]]}]", "'wide'", "limit of 1000");
        refuses("[{'name': 'tall', 'gradients': [" + "[1],".repeat(2500) + "[1]]}]", "'tall'", "limit of 2500");
    }
}
