package dev.inbounds.io.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.dhatim.fastexcel.Workbook;

class RandomWorkbookTest {
    private static final Problem DOSE = Problem.builder().variable("dose", 0, 1).minimize((x, random) -> 0);

    /** Three decimals would be ambiguous in text, but a workbook stores numbers. */
    @Property(seed = "1", tries = 15, edgeCases = EdgeCasesMode.NONE)
    void numbersAreReadExactlyWhereverTheTableStands(
            @ForAll @Size(min = 1, max = 6) List<@Scale(3) Double> values,
            @ForAll @IntRange(max = 5) int top,
            @ForAll @IntRange(max = 30) int left)
            throws IOException {
        Path file = Files.createTempFile("book", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(file);
                    Workbook book = new Workbook(out, "test", "1.0")) {
                var sheet = book.newWorksheet("Runs");
                sheet.value(top, left, "value");
                sheet.value(top, left + 1, "dose");
                for (int i = 0; i < values.size(); i++) {
                    sheet.value(top + 1 + i, left, values.get(i));
                    sheet.value(top + 1 + i, left + 1, 0.125);
                }
            }
            assertThat(Sheet.read(file, Optional.empty(), DOSE).done())
                    .allMatch(row -> row.x()[0] == 0.125)
                    .extracting(row -> row.outcome().value())
                    .isEqualTo(values);
        } finally {
            Files.delete(file);
        }
    }
}
