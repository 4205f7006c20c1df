/** How long computations are cancelled, and how they say what they are doing. */
@NullMarked
package dev.inbounds.core.internal.task;

import org.jspecify.annotations.NullMarked;
