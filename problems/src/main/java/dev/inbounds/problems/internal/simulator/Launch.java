package dev.inbounds.problems.internal.simulator;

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
 * @param noisy the noisy constraints that it reports after the value
 * @param place the file and line, to begin a message
 */
public record Launch(
        List<String> command,
        Path folder,
        boolean perObservation,
        double timeout,
        boolean commonRandomNumbers,
        List<String> noisy,
        String place) {
    /** Copies the lists. */
    public Launch {
        command = List.copyOf(command);
        noisy = List.copyOf(noisy);
    }
}
