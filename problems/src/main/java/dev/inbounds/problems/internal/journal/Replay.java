package dev.inbounds.problems.internal.journal;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Simulator;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Answers from a run's own rows, and asks the simulator only for what they lack. For the solver's thread alone. */
final class Replay implements Simulator {
    /** The run asks for new observations while rows are left over, so it is not the run that wrote them. */
    static final class Diverged extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Key(int seed, DoubleBuffer x) {}

    /** Shared seeds can bring one request twice. */
    private final Map<Key, Queue<Outcome>> recorded = new HashMap<>();

    private final Simulator simulator;

    Replay(List<Row> rows, Simulator simulator) {
        this.simulator = simulator;
        for (Row row : rows) {
            recorded.computeIfAbsent(
                            new Key(
                                    row.seed(),
                                    DoubleBuffer.wrap(row.observation().x())),
                            key -> new ArrayDeque<>(1))
                    .add(row.observation().outcome());
        }
    }

    @Override
    public Outcome observe(double[] x, RandomStream random) {
        return observeAll(List.of(new Request(x, random))).get(0);
    }

    @Override
    public List<Outcome> observeAll(List<Request> requests) {
        if (recorded.isEmpty()) {
            return simulator.observeAll(requests);
        }
        Outcome[] outcomes = new Outcome[requests.size()];
        List<Request> missing = new ArrayList<>();
        for (int k = 0; k < outcomes.length; k++) {
            Request request = requests.get(k);
            Key key = new Key(request.random().seed(), DoubleBuffer.wrap(request.x()));
            Queue<Outcome> known = recorded.get(key);
            if (known == null) {
                missing.add(request);
            } else {
                outcomes[k] = known.remove();
                if (known.isEmpty()) {
                    recorded.remove(key);
                }
            }
        }
        if (missing.isEmpty()) {
            return List.of(outcomes);
        }
        // Batches follow one another, so only the last that was begun can have gaps.
        if (!recorded.isEmpty()) {
            throw new Diverged();
        }
        Iterator<Outcome> fresh = simulator.observeAll(missing).iterator();
        return Arrays.stream(outcomes)
                .map(outcome -> outcome == null ? fresh.next() : outcome)
                .toList();
    }

    @Override
    public boolean allowsCommonRandomNumbers() {
        return simulator.allowsCommonRandomNumbers();
    }
}
