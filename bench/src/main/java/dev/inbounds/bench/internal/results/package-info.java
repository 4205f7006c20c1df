/** Takes hold of a result folder, and records what made it. */
@NullMarked
package dev.inbounds.bench.internal.results;

import org.jspecify.annotations.NullMarked;
