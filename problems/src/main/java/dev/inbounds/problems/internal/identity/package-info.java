/** Tells whether stored results belong to a problem. */
@NullMarked
package dev.inbounds.problems.internal.identity;

import org.jspecify.annotations.NullMarked;
