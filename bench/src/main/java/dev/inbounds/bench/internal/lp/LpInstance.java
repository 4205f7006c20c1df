package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import java.util.OptionalDouble;

/**
 * A direction LP to compare backends on.
 *
 * @param optimum the optimum that came with it, if one did
 */
public record LpInstance(String name, String family, DirectionLp lp, OptionalDouble optimum) {}
