/** Adapters that hand the direction LP to general LP libraries. */
@NullMarked
package dev.inbounds.lpbackends.internal;

import org.jspecify.annotations.NullMarked;
