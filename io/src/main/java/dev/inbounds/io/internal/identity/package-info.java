/** Tells whether stored results belong to a problem. */
@NullMarked
package dev.inbounds.io.internal.identity;

import org.jspecify.annotations.NullMarked;
