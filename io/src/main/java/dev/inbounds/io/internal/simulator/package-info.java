/** Runs users' programs as objectives, several at a time. */
@NullMarked
package dev.inbounds.io.internal.simulator;

import org.jspecify.annotations.NullMarked;
