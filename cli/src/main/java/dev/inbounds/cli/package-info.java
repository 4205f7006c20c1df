/** The inbounds command: parse, call, print. */
@NullMarked
package dev.inbounds.cli;

import org.jspecify.annotations.NullMarked;
