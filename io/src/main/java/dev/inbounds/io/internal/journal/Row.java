package dev.inbounds.io.internal.journal;

import dev.inbounds.core.problem.Observation;

/** One line of a journal: an observation, its seed, and the run that took it. */
record Row(Observation observation, int seed, String run) {}
