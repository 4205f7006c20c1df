/** Judges a run from outside, with facts that no solver sees. */
@NullMarked
package dev.inbounds.bench.internal.scoring;

import org.jspecify.annotations.NullMarked;
