/** The command {@code solve}, with its journal, progress and page. */
@NullMarked
package dev.inbounds.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
