package dev.inbounds.core.problem;

import java.util.random.RandomGenerator;

/**
 * The randomness of one observation. An objective that draws only from it makes runs repeatable.
 *
 * <p>Only Inbounds implements this interface, which may gain methods in any release.
 */
public interface RandomStream extends RandomGenerator {
    /** The seed that fixes this stream, from 0 to 2^31 - 1, for a simulator with a generator of its own. */
    int seed();
}
