package dev.inbounds.io.internal.simulator;

import dev.inbounds.core.problem.Request;
import java.io.IOException;

/** One way to put a request to a program. Safe in any thread. */
interface Protocol {
    Attempt ask(Request request) throws IOException, InterruptedException;

    /** Lets idle processes end in their own way. */
    default void finish() throws InterruptedException {}
}
