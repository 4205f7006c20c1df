/** Runs every problem with every solver, backend and seed, and records the results. */
@NullMarked
package dev.inbounds.bench.internal.campaign;

import org.jspecify.annotations.NullMarked;
