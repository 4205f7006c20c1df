/** The commands for lab sheets: {@code suggest} and {@code estimate}. */
@NullMarked
package dev.inbounds.cli.internal.lab;

import org.jspecify.annotations.NullMarked;
