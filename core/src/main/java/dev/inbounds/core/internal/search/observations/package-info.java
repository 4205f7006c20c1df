/** What the default solver has observed, summed up by point. */
@NullMarked
package dev.inbounds.core.internal.search.observations;

import org.jspecify.annotations.NullMarked;
