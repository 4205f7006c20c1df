package dev.inbounds.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class UtilisationTest {
    private static Optional<String> hintAfterOneObservation(int workers, long seconds) {
        AtomicLong clock = new AtomicLong(-5);
        Utilisation utilisation = new Utilisation(workers, clock::get);
        assertThat(utilisation.hint()).isEmpty();
        utilisation
                .timing(request -> Outcome.of((double) clock.addAndGet(TimeUnit.SECONDS.toNanos(seconds))))
                .observe(new Request(new double[1], new SeededStream(1)));
        return utilisation.hint();
    }

    @Test
    void onlyALongRunWithIdleWorkersGetsTheHint() {
        assertThat(hintAfterOneObservation(4, 60).orElseThrow()).contains("25%", "--asynchronous");
        assertThat(hintAfterOneObservation(4, 1)).isEmpty();
        assertThat(hintAfterOneObservation(1, 60)).isEmpty();
    }
}
