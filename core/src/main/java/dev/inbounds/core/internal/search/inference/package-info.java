/** The inference: from the iterate to the answer, its intervals and the run's status. */
@NullMarked
package dev.inbounds.core.internal.search.inference;

import org.jspecify.annotations.NullMarked;
