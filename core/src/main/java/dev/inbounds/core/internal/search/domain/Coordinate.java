package dev.inbounds.core.internal.search.domain;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What one coordinate of a domain stands for.
 *
 * @param variable the index of its variable; the indicators of one variable's labels share it
 * @param isLabel whether it indicates a label
 * @param levels how many values it takes; {@link Integer#MAX_VALUE} if it is continuous
 */
public record Coordinate(int variable, boolean isLabel, int levels) {
    public boolean isContinuous() {
        return levels == Integer.MAX_VALUE;
    }

    public static List<Coordinate> continuous(int dimension) {
        return IntStream.range(0, dimension)
                .mapToObj(j -> new Coordinate(j, false, Integer.MAX_VALUE))
                .toList();
    }
}
