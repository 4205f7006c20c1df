package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Simulator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Shares each batch of requests among threads. The outcomes do not depend on how many there are. */
public final class Workers implements Simulator {
    private static final int MOST = 1000;

    /** Idle threads end by themselves, so there is nothing to close. */
    private static final Executor THREADS = Executors.newCachedThreadPool(Workers::newThread);

    private final Experimenter experimenter;
    private final int count;
    private final boolean commonRandomNumbers;

    /** Runs the experimenter on at most {@code count} threads at once. */
    public Workers(Experimenter experimenter, int count, boolean commonRandomNumbers) {
        this.experimenter = experimenter;
        this.count = count;
        this.commonRandomNumbers = commonRandomNumbers;
    }

    static Thread newThread(Runnable job) {
        Thread thread = new Thread(job, "inbounds-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Refuses a number of workers that cannot be meant. */
    public static void requireCount(int count) {
        if (count < 1 || count > MOST) {
            throw new BadInputException("The number of workers is " + count + ". Ask for 1 to " + MOST + ".");
        }
    }

    /** The same problem, observed through this experimenter on {@code count} threads. */
    public static Problem observing(Problem problem, Experimenter experimenter, int count) {
        boolean common =
                problem.simulator().map(Simulator::allowsCommonRandomNumbers).orElse(false);
        return problem.toBuilder().simulate(problem.sense(), new Workers(experimenter, count, common));
    }

    @Override
    public Outcome observe(double[] x, RandomStream random) {
        return experimenter.observe(new Request(x, random));
    }

    /** After an exception no request is begun, and those under way are waited for, so that none is lost. */
    @Override
    public List<Outcome> observeAll(List<Request> requests) {
        if (count == 1 || requests.size() == 1) {
            return requests.stream().map(experimenter::observe).toList();
        }
        Outcome[] outcomes = new Outcome[requests.size()];
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            try {
                for (int k = next.getAndIncrement(); k < outcomes.length; k = next.getAndIncrement()) {
                    outcomes[k] = experimenter.observe(requests.get(k));
                }
            } finally {
                next.set(outcomes.length);
            }
        };
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(share, THREADS))
                            .limit(Math.min(count, outcomes.length))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return List.of(outcomes);
    }

    @Override
    public boolean allowsCommonRandomNumbers() {
        return commonRandomNumbers;
    }
}
