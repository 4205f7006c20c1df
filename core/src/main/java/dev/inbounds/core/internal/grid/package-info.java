/** Feasible sets with whole numbers, steps, lists, labels and log scales, built on the continuous ones of {@code region}. */
@NullMarked
package dev.inbounds.core.internal.grid;

import org.jspecify.annotations.NullMarked;
