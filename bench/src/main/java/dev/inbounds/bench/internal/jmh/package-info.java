/** The JMH harnesses, and the suite that runs them. */
@NullMarked
package dev.inbounds.bench.internal.jmh;

import org.jspecify.annotations.NullMarked;
