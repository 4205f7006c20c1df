/** The problems that ship with Inbounds. */
@NullMarked
package dev.inbounds.problems.internal.builtin;

import org.jspecify.annotations.NullMarked;
