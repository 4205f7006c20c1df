/** The result folder's format, written down once for both its writers and its readers. */
@NullMarked
package dev.inbounds.io.internal.results;

import org.jspecify.annotations.NullMarked;
