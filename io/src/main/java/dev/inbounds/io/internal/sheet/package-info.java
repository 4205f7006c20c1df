/** Reads tables of observations as people save them. */
@NullMarked
package dev.inbounds.io.internal.sheet;

import org.jspecify.annotations.NullMarked;
