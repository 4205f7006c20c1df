/** The comparison of LP backends: its instances, where they come from, and the verdicts. */
@NullMarked
package dev.inbounds.bench.internal.lp;

import org.jspecify.annotations.NullMarked;
