/** The interface between the default solver and its model of one output. A new model is a new {@link dev.inbounds.core.internal.search.surrogate.Surrogate}. */
@NullMarked
package dev.inbounds.core.internal.search.surrogate;

import org.jspecify.annotations.NullMarked;
