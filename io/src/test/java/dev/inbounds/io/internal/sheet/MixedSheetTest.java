package dev.inbounds.io.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.text.Spreadsheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixedSheetTest {
    private static final Problem PROBLEM = Problem.builder()
            .variable("kind", Values.labels("ethyl acetate", "none", "mean", "1e3", "007", "1.5", "-OH", "# 2", "kind"))
            .variable("dose", Values.steps(0.1, 2, 0.1).on(Values.Scale.LOG))
            .build(Sense.MINIMIZE);

    @TempDir
    Path folder;

    private Sheet read(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("sheet.csv"), "kind;dose;value\n" + rows);
        return Sheet.read(file, Optional.empty(), PROBLEM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ETHYL   Acetate | 0
            ethyl\u00A0acetate | 0
            None | 1
            Mean | 2
            '1e3 | 3
            1000 | 3
            1,00E+03 | 3
            7 | 4
            1,5 | 5
            '-oh | 6
            −OH | 6
            "# 2" | 7
            kind | 8
            """)
    void aLabelIsKnownHoweverItWasTypedOrSaved(String cell, int position) throws IOException {
        Sheet sheet = read(" " + cell + " ;0,3;4\nkind;dose;value\n");
        assertThat(sheet.done())
                .singleElement()
                .satisfies(row -> assertThat(row.x()).containsExactly(position, 0.3));
        assertThat(sheet.notes()).isEmpty();
    }

    @Test
    void aMisspeltLabelIsRefusedWithItsRowAndTheNearest() {
        assertThatThrownBy(() -> read("none;1;2\nethyl acetat;1;2\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("row 3", "(kind)", "'ethyl acetat'", "Did you mean 'ethyl acetate'?");
    }

    @Test
    void aPositionIsNotALabel() {
        assertThatThrownBy(() -> read("2;1;2\n")).hasMessageContaining("not one of the variable's labels");
    }

    @Test
    void aLabelSaysNothingOfTheDecimalMark() throws IOException {
        assertThat(read("1.5;0,3;1,234\n").done().get(0).outcome().value()).isEqualTo(1.234);
    }

    @Test
    void onlyArithmeticErrorIsTakenForALevel() throws IOException {
        Sheet sheet = read("none;0.30000000000000004;1\nnone;0.31;1\nnone;0.45;\n");
        assertThat(sheet.done()).extracting(row -> row.x()[1]).containsExactly(0.3, 0.31);
        assertThat(sheet.pending()).containsExactly(new double[] {1, 0.45});
    }

    @Test
    void aRowWithNoLogarithmIsSetAside() throws IOException {
        Sheet sheet = read("none;0;1\nnone;1;1\n");
        assertThat(sheet.done()).hasSize(1);
        assertThat(sheet.notes()).singleElement().asString().contains("row 2", "'dose'", "log scale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e3", "007", "1.50", "1-2", "3/4", "MARCH1", "5%", "12:30", "=A1", "123456789012345678"})
    void aLabelThatASpreadsheetWouldChangeIsGuarded(String label) {
        assertThat(Spreadsheets.guardLabel(label)).isEqualTo("'" + label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "304", "316L", "2-propanol", "E1", "may", "A"})
    void anyOtherIsLeftAlone(String label) {
        assertThat(Spreadsheets.guardLabel(label)).isEqualTo(label);
    }
}
