package dev.inbounds.io.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.io.internal.text.FailureValues;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CutJournalTest {
    private static final Layout LAYOUT = new Layout(new Subject(
            Problem.builder().variable("x", 0, 1).noisyConstraint("wait", 1).build(Sense.MINIMIZE),
            "a",
            FailureValues.NONE));

    @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void aJournalCutAtAnyByteGivesItsWholeRowsExactly(
            @ForAll("rows") List<Row> rows, @ForAll @IntRange(max = 200) int lost) throws IOException {
        byte[] lines = rows.stream()
                .map(row -> LAYOUT.line(row) + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        String kept = new String(lines, 0, Math.max(0, lines.length - lost), UTF_8);
        // A row is whole once it has all but its line end.
        long whole = new String(Arrays.copyOf(lines, Math.max(0, lines.length - lost) + 1), UTF_8)
                .chars()
                .filter(c -> c == '\n')
                .count();
        Path path = Files.writeString(Files.createTempFile("journal", ".csv"), LAYOUT.header() + "\n" + kept);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            Rows read = Contents.read(file, path, LAYOUT).rows();
            assertThat(IntStream.range(0, read.size())
                            .mapToObj(k ->
                                    new Row(new Observation(read.x(k), read.outcome(k)), read.seed(k), read.run(k)))
                            .toList())
                    .usingRecursiveComparison()
                    .withComparatorForType(Double::compare, Double.class)
                    .isEqualTo(rows.subList(0, (int) whole));
        } finally {
            Files.delete(path);
        }
    }

    @Provide
    Arbitrary<List<Row>> rows() {
        Arbitrary<Double> numbers =
                Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite);
        Arbitrary<Outcome> outcomes = Arbitraries.oneOf(
                Combinators.combine(numbers, numbers).as((value, wait) -> Outcome.of(value, wait)),
                Arbitraries.strings()
                        .withChars("aé,\"'=1")
                        .ofMinLength(1)
                        .ofMaxLength(8)
                        .map(Outcome::failed));
        return Combinators.combine(numbers, outcomes, Arbitraries.integers().greaterOrEqual(0))
                .as((x, outcome, seed) -> new Row(new Observation(new double[] {x}, outcome), seed, "run-1"))
                .list()
                .ofMaxSize(5);
    }
}
