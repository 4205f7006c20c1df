/** Finds solvers and backends by name. */
@NullMarked
package dev.inbounds.core.internal.registry;

import org.jspecify.annotations.NullMarked;
