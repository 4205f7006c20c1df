package dev.inbounds.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalCommandTest {
    private Path journal = Path.of("");

    @BeforeEach
    void name(@TempDir Path folder) {
        journal = folder.resolve("journal.csv");
    }

    private Printed solve(String solver, int budget) {
        return Printed.by(
                "solve",
                "drug-2",
                "--solver",
                solver,
                "--allow-infeasible",
                "--budget",
                budget,
                "--journal",
                journal,
                "--json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "zoutendijk", "spsa"})
    void aRunAndItsContinuationResumeFromAnyByte(String solver) throws IOException {
        int from = 60;
        for (int budget : new int[] {150, 300}) {
            Printed unbroken = solve(solver, budget);
            String whole = Files.readString(journal);
            assertThat(whole.lines()).hasSize(budget + 1);
            assertThat(unbroken.out()).contains("\"observations\":" + budget);
            for (int cut : new int[] {from, (from + whole.length()) / 2, whole.length() - 2, whole.length() - 1}) {
                Files.writeString(journal, whole.substring(0, cut));
                assertThat(solve(solver, budget).out()).isEqualTo(unbroken.out());
                assertThat(journal).hasContent(whole);
            }
            from = whole.length();
        }
    }

    @Test
    void aTornLineIsSetAsideWithAWarning() throws IOException {
        solve("default", 50);
        Files.writeString(journal, Files.readString(journal) + "0.1,0.2,,\"failed: a, b");
        assertThat(solve("default", 50).err()).contains("torn");
        assertThat(Path.of(journal + ".torn")).hasContent("0.1,0.2,,\"failed: a, b");
    }

    @Test
    void aSpentBudgetObservesNothing() throws IOException {
        solve("default", 200);
        String before = Files.readString(journal);
        assertThat(solve("default", 100).out()).contains("\"observations\":200");
        assertThat(journal).hasContent(before);
    }

    static Stream<UnaryOperator<String>> harmless() {
        return Stream.of(
                text -> "\uFEFF" + text.replace("\n", "\r\n"),
                text -> "\uFEFF" + text.replaceAll("[^,\n]+", "\"$0\""),
                text -> text.replace(".0,ok", ",ok").replace("\n", "\r"),
                text -> text.replace(",", ", ") + ",,,,,,,\n\n");
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void anotherSpellingIsTheSameJournal(UnaryOperator<String> save) throws IOException {
        String answer = solve("default", 50).out();
        String saved = save.apply(Files.readString(journal));
        Files.writeString(journal, saved);
        assertThat(solve("default", 50).out()).isEqualTo(answer);
        assertThat(Files.readString(journal)).isEqualTo(saved);
    }

    @Test
    void roundedRowsStillCount() throws IOException {
        solve("default", 200);
        List<String> half = Files.readAllLines(journal).subList(0, 101);
        Files.write(
                journal,
                half.stream()
                        .map(line -> line.replaceAll("(\\.\\d{9})\\d+", "$1"))
                        .toList());
        assertThat(solve("default", 200).err()).contains("rounded");
        assertThat(Files.readAllLines(journal)).hasSize(201);
    }

    @Test
    void whatCannotBeReadRightlyIsRefusedUntouched() throws IOException {
        solve("default", 50);
        String good = Files.readString(journal);
        refused("x1,x2,value\n0.1,0.1,1", "not a journal");
        refused("x1,x2,value", "not a journal");
        refused(good.replace(",1\n", ",2\n").replace("seed", "luck"), "Upgrade");
        refused(good.replace("x2", "dose"), "another problem");
        refused(good.replaceAll("\\w{16},1\n", "0123456789abcdef,1\n") + "0.1,0", "another problem");
        refused(good.replace(',', ';').replace('.', ','), "spreadsheet");
        refused(good + "0.1,0.2\n", "line 52");
        refused(good + "12.5,14.1,31,0,987654321,0,0,50\n", "Correct the line, or delete it");
        refused(good.replaceFirst("\\.0,ok", "d,ok"), "value");
        byte[] wide = good.getBytes(UTF_16);
        Files.write(journal, wide);
        assertThat(solve("default", 60).status()).isEqualTo(2);
        assertThat(journal).hasBinaryContent(wide);
    }

    private void refused(String text, String cause) throws IOException {
        Files.writeString(journal, text);
        Printed printed = solve("default", 60);
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains(cause, "journal.csv");
        assertThat(Files.readString(journal)).isEqualTo(text);
    }
}
