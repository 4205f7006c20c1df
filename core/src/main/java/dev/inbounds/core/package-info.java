/** Start here: {@link dev.inbounds.core.Optimizer} solves a problem and returns a result. */
@NullMarked
package dev.inbounds.core;

import org.jspecify.annotations.NullMarked;
