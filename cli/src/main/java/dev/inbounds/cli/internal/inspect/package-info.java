/** The commands that show what there is: {@code list} and {@code check}. */
@NullMarked
package dev.inbounds.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;
