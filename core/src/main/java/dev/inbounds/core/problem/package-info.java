/** What is to be optimised, in the user's own names and units. */
@NullMarked
package dev.inbounds.core.problem;

import org.jspecify.annotations.NullMarked;
