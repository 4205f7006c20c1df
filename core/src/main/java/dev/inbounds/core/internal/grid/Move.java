package dev.inbounds.core.internal.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * A change of one discrete variable.
 *
 * @param axis the variable
 * @param level its new level or label
 */
public record Move(Axis axis, int level) {
    /** Every change of a label, and of a number by up to {@code reach} levels. */
    public static List<Move> allFrom(double[] x, List<Axis> axes, int reach) {
        List<Move> moves = new ArrayList<>();
        for (Axis axis : axes) {
            if (axis.isDiscrete()) {
                int now = axis.levelAt(x);
                long most = axis.values().isLabels() ? axis.width() : reach;
                for (int level = (int) Math.max(0, now - most);
                        level <= Math.min(axis.values().count() - 1, now + most);
                        level++) {
                    if (level != now) {
                        moves.add(new Move(axis, level));
                    }
                }
            }
        }
        return moves;
    }

    /** A new array with the point after this move. */
    public double[] from(double[] x) {
        double[] moved = x.clone();
        axis.writeLevel(level, moved);
        return moved;
    }

    public boolean goesWith(Move other) {
        return !axis.equals(other.axis);
    }
}
