/** Text as people save and type it. */
@NullMarked
package dev.inbounds.io.internal.text;

import org.jspecify.annotations.NullMarked;
