/** Where a command prints, and how it lays out numbers and tables. */
@NullMarked
package dev.inbounds.cli.internal.console;

import org.jspecify.annotations.NullMarked;
