/** Judges the directions that LP backends return. */
@NullMarked
package dev.inbounds.core.internal.lp;

import org.jspecify.annotations.NullMarked;
