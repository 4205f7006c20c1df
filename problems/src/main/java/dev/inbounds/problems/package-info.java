/** Where problems come from: the catalogue, problem files, and a builder for problems of control on limited fuel. */
@NullMarked
package dev.inbounds.problems;

import org.jspecify.annotations.NullMarked;
