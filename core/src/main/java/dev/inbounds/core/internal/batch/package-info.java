/** Observations that are asked for together, as the default solver and its drivers exchange them. */
@NullMarked
package dev.inbounds.core.internal.batch;

import org.jspecify.annotations.NullMarked;
