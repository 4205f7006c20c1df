/** Adds a user's jars to the class path. */
@NullMarked
package dev.inbounds.bench.internal.plugin;

import org.jspecify.annotations.NullMarked;
