package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.cli.internal.options.Candidates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    /** Calls the function that the script registers, as bash does when Tab is pressed. */
    private static final String PRESS_TAB = """
            source ./completion.sh
            COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=($1)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            $(complete -p inbounds | sed 's/.*-F \\([^ ]*\\).*/\\1/')
            echo "${COMPREPLY[@]}"
            """;

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({
        "inbounds ben, bench benchmark",
        "inbounds list so, solvers",
        "inbounds solve fuel-c, fuel-control",
        "inbounds solve hs35 --bud, --budget",
        "inbounds solve hs35 --solver zou, zoutendijk",
        "inbounds solve hs35 --lp oj, ojalgo",
        "inbounds bench --problem fuel-c, fuel-control",
        "inbounds benchmark --preset f, full"
    })
    void bashCompletes(String typed, String offered, @TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("completion.sh"), Printed.by("completion").out());

        Printed printed = Printed.of(
                new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", typed).directory(folder.toFile()), folder);

        assertThat(printed.out().strip()).as(printed.err()).isEqualTo(offered);
    }

    @Test
    void aNameThatAShellWouldExpandIsNotOffered() {
        assertThat(Candidates.plain(Stream.of("my-solver_2.1", "$(date)", "a b", "`date`")))
                .toIterable()
                .containsExactly("my-solver_2.1");
    }
}
