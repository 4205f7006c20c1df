/** Text as people save and type it. */
@NullMarked
package dev.inbounds.problems.internal.text;

import org.jspecify.annotations.NullMarked;
