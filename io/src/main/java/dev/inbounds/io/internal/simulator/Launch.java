package dev.inbounds.io.internal.simulator;

import java.nio.file.Path;
import java.util.List;

/**
 * How a problem file says to run its simulator.
 *
 * @param command the program and its arguments
 * @param folder where it starts
 * @param perObservation whether the protocol is {@code file} rather than {@code lines}
 * @param timeout seconds for one observation, which may be infinite
 * @param commonRandomNumbers whether compared points may share a seed
 * @param replies how to read what it prints
 * @param place the file and line, to begin a message
 */
public record Launch(
        List<String> command,
        Path folder,
        boolean perObservation,
        double timeout,
        boolean commonRandomNumbers,
        Replies replies,
        String place) {
    /** Copies the list. */
    public Launch {
        command = List.copyOf(command);
    }
}
