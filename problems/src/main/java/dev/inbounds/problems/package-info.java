/** Where problems come from: the catalogue, problem files and the paper's two examples. */
@NullMarked
package dev.inbounds.problems;

import org.jspecify.annotations.NullMarked;
