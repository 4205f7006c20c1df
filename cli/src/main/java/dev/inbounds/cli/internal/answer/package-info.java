/** An answer as text and as JSON. */
@NullMarked
package dev.inbounds.cli.internal.answer;

import org.jspecify.annotations.NullMarked;
