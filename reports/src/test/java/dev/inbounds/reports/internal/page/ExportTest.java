package dev.inbounds.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.reports.internal.text.Latex;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final Grid GAPS = new Grid(
            Grid.headings("Problem", "a_1"),
            List.of(
                    List.of(
                            Cell.of("1,000"),
                            Cell.of("0.33", "0.2 to 0.5")
                                    .backedBy("", 1 / 3.0)
                                    .backedBy("low", -0.2)
                                    .marked("best")),
                    List.of(Cell.of("[q]"), Cell.of("−3.6×10⁻¹²").alerting("5% outside"))),
            "Two\nlines",
            "runs.csv");

    @Test
    void csvHasPlainNumbersInColumnsOfTheirOwn() {
        assertThat(CsvTable.of(GAPS)).isEqualTo("""
                Problem,a_1,a_1 low,a_1 mark,a_1 note
                "1,000",0.3333333333333333,-0.2,best,
                [q],-3.6e-12,,,5% outside
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1", "=\"a\",\n=b"})
    void noCellOfCsvIsAFormula(String text) throws IOException {
        Cell cell = Cell.of(text, text).marked(text).alerting(text);
        String csv = CsvTable.of(new Grid(List.of(cell, cell), List.of(List.of(cell, cell)), "", ""));
        try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180)) {
            assertThat(parser.stream().flatMap(CSVRecord::stream))
                    .hasSize(16)
                    .allMatch(field -> field.startsWith("'" + text));
        }
    }

    @Test
    void latexKeepsWhatThePageShows() {
        assertThat(LatexTable.of(GAPS))
                .startsWith("% Two lines\n")
                .contains("\\raggedleft a\\_1 \\tabularnewline", "\\textbf{0.33}\\par{\\scriptsize 0.2 to 0.5}")
                .contains("{[}q] & \\raggedleft $-$3.6$\\times$10$^{-12}$\\par{\\scriptsize 5\\% outside}");
    }

    @Test
    void latexCommandsStayText() {
        assertThat(Latex.escape("\\input{x} $&#^~ --a"))
                .isEqualTo("\\textbackslash{}input\\{x\\} \\$\\&\\#\\textasciicircum{}\\textasciitilde{} -{}-a");
    }
}
