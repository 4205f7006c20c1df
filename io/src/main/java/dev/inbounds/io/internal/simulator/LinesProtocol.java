package dev.inbounds.io.internal.simulator;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.DoubleAccumulator;

/** Long-lived processes, each with one request in flight: a JSON line in, a reply line out. */
final class LinesProtocol implements Protocol {
    private static final String FLUSH =
            "end each reply with a newline and flush it, as with print(value, flush=True) in Python";
    // All in seconds.
    private static final double FIRST_PATIENCE = 2;
    private static final double AT_ONCE = 0.5;
    private static final double SECOND_REPLY = 0.05;
    private static final double TIME_TO_END = 1;

    private final Launch launch;
    private final Children children;
    private final List<String> keys;
    private final List<Values> values;
    private final Deque<Child> idle = new ConcurrentLinkedDeque<>();
    private final DoubleAccumulator slowest = new DoubleAccumulator(Math::max, 0);
    /** Whether a reply has come while the input was open. */
    private volatile boolean flushes;

    LinesProtocol(Launch launch, Children children, List<String> names, List<Values> values) {
        this.launch = launch;
        this.children = children;
        this.keys = names.stream().map(name -> json(name) + ": ").toList();
        this.values = values;
    }

    @Override
    public Attempt ask(Request request) throws InterruptedException {
        String line = line(request);
        Child child = idle.poll();
        if (child != null) {
            requireNoSurplus(child, child.queued());
            long began = System.nanoTime();
            if (child.process().isAlive() && child.closedPipe().isEmpty() && child.send(line)) {
                Optional<Outcome> reply = child.reply(launch.timeout());
                if (reply.isPresent()) {
                    return keep(child, reply.get(), began);
                }
                if (child.process().isAlive() || child.process().exitValue() != 0) {
                    return Attempt.unanswered(child, children, launch, "");
                }
            }
            // It left or closed a pipe after its last reply, so this request has not been tried.
            children.stop(child);
        }
        return askNew(line, false);
    }

    /**
     * Silence may be slowness or a reply stuck in a buffer. Closing the input tells them apart, since a program then
     * ends and empties its buffers. A reply that comes just then is put to the test again, after twice the wait.
     */
    private Attempt askNew(String line, boolean suspected) throws InterruptedException {
        Child child = children.start(List.of(), Map.of(), launch.replies()::ofLine);
        double patience = flushes ? Double.POSITIVE_INFINITY : Math.max(FIRST_PATIENCE, 2 * slowest.get());
        long began = System.nanoTime();
        child.send(line);
        Optional<Outcome> reply = child.reply(Math.min(patience, launch.timeout()));
        if (reply.isPresent()) {
            if (!flushes) {
                requireNoSurplus(child, child.reply(SECOND_REPLY));
                flushes = true;
            }
            return keep(child, reply.get(), began);
        }
        if (child.process().isAlive() && child.closedPipe().isEmpty() && patience < launch.timeout()) {
            child.closeInput();
            reply = child.reply(launch.timeout() - patience);
        }
        if (reply.isEmpty()) {
            return Attempt.unanswered(child, children, launch, flushes ? "" : " (if it printed one, " + FLUSH + ")");
        }
        double seconds = Child.secondsSince(began);
        slowest.accumulate(seconds);
        requireNoSurplus(child, child.lastReply(TIME_TO_END));
        children.stop(child);
        if (seconds > patience + AT_ONCE || flushes) {
            return Attempt.replied(reply.get(), child);
        }
        if (suspected) {
            throw new BadInputException(launch.place() + "The simulator replies only once its input is closed."
                    + " Read one line at a time, and " + FLUSH + ".");
        }
        return askNew(line, true);
    }

    private Attempt keep(Child child, Outcome outcome, long began) {
        slowest.accumulate(Child.secondsSince(began));
        Attempt attempt = Attempt.replied(outcome, child);
        idle.push(child);
        return attempt;
    }

    /** A process whose replies lag behind its requests still owes one at the end, so every shift comes to light. */
    @Override
    public void finish() throws InterruptedException {
        List<Child> last = new ArrayList<>();
        for (Child child = idle.poll(); child != null; child = idle.poll()) {
            child.closeInput();
            last.add(child);
        }
        long began = System.nanoTime();
        for (Child child : last) {
            requireNoSurplus(child, child.lastReply(TIME_TO_END + 2 * slowest.get() - Child.secondsSince(began)));
        }
    }

    private void requireNoSurplus(Child child, Optional<Outcome> surplus) {
        if (surplus.isPresent()) {
            children.stop(child);
            throw new BadInputException(launch.place() + "The simulator gave more replies than it had requests, so its"
                    + " values cannot be matched to their points. A line of log that is just a number counts as a reply:"
                    + " print it to standard error. If this run kept a journal, start a new one." + child.lastWords());
        }
    }

    private String line(Request request) {
        double[] x = request.x();
        StringBuilder line = new StringBuilder("{\"x\": {");
        for (int j = 0; j < x.length; j++) {
            String setting = values.get(j).format(x[j]);
            line.append(j == 0 ? "" : ", ")
                    .append(keys.get(j))
                    .append(values.get(j).isLabels() ? json(setting) : setting);
        }
        return line.append("}, \"seed\": ")
                .append(request.random().seed())
                .append("}\n")
                .toString();
    }

    /** Escaped to ASCII, so that it reads the same whatever encoding the program assumes. */
    private static String json(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char letter : JsonStringEncoder.getInstance().quoteAsString(text)) {
            json.append(letter <= '~' ? String.valueOf(letter) : String.format("\\u%04x", (int) letter));
        }
        return json.append('"').toString();
    }
}
