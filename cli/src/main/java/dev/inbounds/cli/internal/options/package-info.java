/** Arguments that several commands take. */
@NullMarked
package dev.inbounds.cli.internal.options;

import org.jspecify.annotations.NullMarked;
