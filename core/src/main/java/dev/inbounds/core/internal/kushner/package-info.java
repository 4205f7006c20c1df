/** The feasible-direction methods of Kushner (1974). Numbers in brackets are the paper's equations. */
@NullMarked
package dev.inbounds.core.internal.kushner;

import org.jspecify.annotations.NullMarked;
