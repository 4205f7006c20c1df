/** The one gate between every solver and the objective. */
@NullMarked
package dev.inbounds.core.internal.gate;

import org.jspecify.annotations.NullMarked;
