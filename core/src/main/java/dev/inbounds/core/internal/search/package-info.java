/** The default solver: fit the model, step to its minimum, and observe where that teaches most. */
@NullMarked
package dev.inbounds.core.internal.search;

import org.jspecify.annotations.NullMarked;
