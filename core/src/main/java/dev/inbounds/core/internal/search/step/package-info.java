/** The step: from the posteriors to the next iterate, within a trust region, and the Thompson samples about it. */
@NullMarked
package dev.inbounds.core.internal.search.step;

import org.jspecify.annotations.NullMarked;
