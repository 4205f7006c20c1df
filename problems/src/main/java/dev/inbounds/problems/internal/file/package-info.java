/** The reader of problem files. */
@NullMarked
package dev.inbounds.problems.internal.file;

import org.jspecify.annotations.NullMarked;
