package dev.inbounds.io.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written by hand, in the strict namespace and with no cell references. */
class WorkbookTest {
    private static final Problem DOSE = Problem.builder().variable("dose", 0, 9).minimize((x, random) -> 0);
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String HEADER = "<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>value</t></is></c></row>";

    @TempDir
    Path folder;

    private String styles = "";
    private String prolog = "";
    private String columns = "";
    private String state = "visible";

    private static String link(String type, String target) {
        return "<Relationship Id='" + type + "' Type='" + STRICT + type + "' Target='" + target + "'/>";
    }

    private Path write(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link("officeDocument", "/xl/book.xml") + "</Relationships>",
                "xl/_rels/book.xml.rels",
                "<Relationships>" + link("worksheet", "../xl/s.xml") + link("styles", "styles.xml")
                        + link("sharedStrings", "t.xml") + "</Relationships>",
                "xl/book.xml",
                "<workbook xmlns:r='r'><sheet name='Runs' state='" + state
                        + "' r:id='worksheet'/><calcPr fullCalcOnLoad='1'/></workbook>",
                "xl/t.xml",
                "<sst><si><r><t>do</t></r><r><t>se_x000D_</t></r><rPh><t>x</t></rPh></si></sst>",
                styles.isEmpty() ? "unused" : "xl/styles.xml",
                "<styleSheet>" + styles + "</styleSheet>",
                "xl/s.xml",
                prolog + "<worksheet xmlns='" + STRICT + "spreadsheetml/main'>" + columns + "<sheetData>" + HEADER
                        + rows + "</sheetData></worksheet>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private Sheet read(String rows) throws IOException {
        return Sheet.read(write(rows), Optional.empty(), DOSE);
    }

    private static String row(String result) {
        return "<row><c><v>1</v></c>" + result + "</row>";
    }

    @Test
    void aStoredNumberIsTheOneLabelThatItCanHaveBeen() throws IOException {
        Problem problem = Problem.builder()
                .variable("dose", Values.labels("1", "01", "1e3", "0.10"))
                .build(Sense.MINIMIZE);
        String rows = "<row><c><v>1000</v></c></row><row><c><v>0.1</v></c></row><row><c t='str'><v>01</v></c></row>";
        assertThat(Sheet.read(write(rows), Optional.empty(), problem).pending())
                .extracting(x -> x[0])
                .containsExactly(2.0, 3.0, 1.0);
        assertThatThrownBy(() -> Sheet.read(write(row("")), Optional.empty(), problem))
                .hasMessageContainingAll("row 2", "'1' or '01'");
    }

    @Test
    void readsEachCellType() throws IOException {
        Sheet sheet = read(row("<c t='b'><v>1</v></c><c t='d'><v>2026-03-01</v></c>")
                + row("<c t='n'><f t='shared' si='0'/><v>2.125</v></c>")
                + row("<c t='str'><f>A1</f><v>3</v></c>")
                + row("<c t='inlineStr'><is><r><t>4</t></r><r><t>5</t></r></is></c>")
                + row("<c t='str'><f>A1</f><v/></c>")
                + row("<c t='e'><v>#DIV/0!</v></c>"));
        assertThat(sheet.done()).extracting(row -> row.outcome().value()).containsExactly(1.0, 2.125, 3.0, 45.0);
        assertThat(sheet.pending()).hasSize(1);
        assertThat(sheet.notes()).singleElement().asString().contains("row 7", "error");
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 36, 45, 47, 50, 56, 58, 71, 81})
    void refusesBuiltInDates(int id) {
        styles = "<cellXfs><xf numFmtId='" + id + "'/></cellXfs>";
        assertThatThrownBy(() -> read(row("<c><v>46125</v></c>"))).hasMessageContaining("a date or time");
    }

    @ParameterizedTest
    @CsvSource({
        "[h],DATE",
        "[$-411]ggge,DATE",
        "d-mmm,DATE",
        "0.0E+00,NUMBER",
        "[Red]0\\m,NUMBER",
        "General,NUMBER",
        "0.0%,PERCENT"
    })
    void tellsCustomFormatsApart(String code, CellFormat format) throws IOException {
        styles = "<numFmts><numFmt numFmtId='164' formatCode='" + code
                + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>";
        assertThat(Workbook.worksheets(write("")).get(0).book().format(0)).isEqualTo(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<v/>", "<v>0</v>"})
    void refusesFormulasThatWereNeverCalculated(String result) {
        assertThatThrownBy(() -> read(row("<c><f>A2</f>" + result + "</c>")))
                .hasMessageContainingAll("row 2, column 2 (value)", "never calculated", "save it");
    }

    @Test
    void usesAZeroBesideOtherResultsOfAnArrayFormula() throws IOException {
        Sheet sheet = read(row("<c><f t='array' ref='B2:B3'>A2:A3</f><v>0</v></c>") + row("<c><v>2</v></c>"));
        assertThat(sheet.done()).hasSize(2);
        assertThat(sheet.notes()).singleElement().asString().contains("0 was used in row 2");
    }

    @Test
    void namesWhatIsHidden() throws IOException {
        state = "veryHidden";
        columns = "<cols><col min='2' max='5' hidden='true'/></cols>";
        Sheet sheet = read("<row r='22' hidden='1'><c><v>1</v></c><c><v>5</v></c></row>");
        assertThat(String.join(" ", sheet.notes())).contains("'Runs' is hidden", "column 'value'", "row 22");
    }

    @Test
    void refusesEntitiesAndArchivesThatUnpackTooFar() {
        assertThatThrownBy(() -> read(" ".repeat(30 << 20))).hasMessageContaining("unpacks past the limit");
        prolog = "<!DOCTYPE worksheet [<!ENTITY one '1'>]>";
        assertThatThrownBy(() -> read(row("<c><v>1</v></c>"))).hasMessageContaining("damaged");
    }

    @Test
    void countsRowsExactly() throws IOException {
        Worksheet sheet = Workbook.worksheets(write("<row/><x:row xmlns:x='x'></x:row><rowBreaks/>"))
                .get(0);
        assertThat(sheet.hasMoreRowsThan(2)).isTrue();
        assertThat(sheet.hasMoreRowsThan(3)).isFalse();
    }
}
