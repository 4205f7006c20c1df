package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A point that might turn out to be the optimum instead of the incumbent.
 *
 * @param draw a function that the model finds plausible
 * @param minimum where that function is least
 */
record Rival(SmoothFunction draw, Minimum minimum) {
    /** Enough to span the directions of doubt in few variables. In many, successive rounds make up the rest. */
    private static final int FEWEST = 8;

    private static final int MOST = 24;

    /** A rival only has to point the right way. */
    static final int ITERATIONS = 3;

    /** Each is sought in the box, from the minimum of the model's mean there. */
    static List<Rival> of(Model model, Minimiser minimiser, Box box, Minimum ofMean, RandomGenerator random) {
        List<Rival> rivals = new ArrayList<>();
        while (rivals.size() < Math.min(MOST, FEWEST + model.centre().length)) {
            for (SmoothFunction draw : model.drawPair(random)) {
                rivals.add(new Rival(draw, minimiser.minimise(draw, box, ofMean, ITERATIONS)));
            }
        }
        return rivals;
    }
}
