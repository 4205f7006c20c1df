package dev.inbounds.cli.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Any bytes give a value or a clear refusal: never another exception, and never a hang. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class AnyBytesTest extends Scratch {
    private static final Duration HANG = Duration.ofSeconds(30);

    private final Targets targets = new Targets(folder);

    AnyBytesTest() throws IOException {}

    /** Changes to a sample that was refused anyway would test little. */
    @Example
    void everySampleIsAccepted() throws IOException {
        for (Target target : targets.all()) {
            assertThat(target.refusalOf(target.sample())).as(target.name()).isEmpty();
        }
    }

    @Property(seed = "1", tries = 300)
    void randomBytes(@ForAll("all") Target target, @ForAll byte[] bytes) {
        assertTimeoutPreemptively(HANG, () -> target.refusalOf(bytes));
    }

    @Property(seed = "1", tries = 600)
    void changedInputs(@ForAll("inputs") Target target, @ForAll("edits") List<Edit> edits) {
        assertTimeoutPreemptively(HANG, () -> target.refusalOf(Edit.apply(edits, target.sample())));
    }

    @Property(seed = "1", tries = 80)
    void changedResultFiles(@ForAll("resultFiles") Target target, @ForAll("edits") List<Edit> edits) {
        assertTimeoutPreemptively(HANG, () -> target.refusalOf(Edit.apply(edits, target.sample())));
    }

    @Provide
    Arbitrary<Target> all() throws IOException {
        return Arbitraries.of(targets.all());
    }

    @Provide
    Arbitrary<Target> inputs() throws IOException {
        return Arbitraries.of(targets.inputs());
    }

    @Provide
    Arbitrary<Target> resultFiles() throws IOException {
        return Arbitraries.of(targets.resultFiles());
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Edit.few();
    }
}
