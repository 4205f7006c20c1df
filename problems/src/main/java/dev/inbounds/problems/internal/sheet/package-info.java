/** Reads lab sheets and journals as people save them. */
@NullMarked
package dev.inbounds.problems.internal.sheet;

import org.jspecify.annotations.NullMarked;
