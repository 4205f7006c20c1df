/** Runs users' programs as objectives, several at a time. */
@NullMarked
package dev.inbounds.problems.internal.simulator;

import org.jspecify.annotations.NullMarked;
