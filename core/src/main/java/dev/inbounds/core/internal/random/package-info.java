/** Reproducible random streams and seeds. */
@NullMarked
package dev.inbounds.core.internal.random;

import org.jspecify.annotations.NullMarked;
