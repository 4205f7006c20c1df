/** The linear program that finds a feasible direction, and what a backend for it implements. */
@NullMarked
package dev.inbounds.core.lp;

import org.jspecify.annotations.NullMarked;
