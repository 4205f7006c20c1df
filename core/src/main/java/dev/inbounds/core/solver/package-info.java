/** What a solver implements, and all that it may see of a run. */
@NullMarked
package dev.inbounds.core.solver;

import org.jspecify.annotations.NullMarked;
