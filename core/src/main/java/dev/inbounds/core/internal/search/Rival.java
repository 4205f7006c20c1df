package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.WeightedSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A point that might turn out to be the optimum instead of the incumbent.
 *
 * @param draw a function that the models find plausible: a draw of the goal, plus the caps' errors at their prices
 * @param minimum where that function is least
 * @param luck for each output, how far its own draw lies below its mean there
 */
record Rival(SmoothFunction draw, Minimum minimum, Map<Integer, Double> luck) {
    /** Enough to span the directions of doubt in few variables. In many, successive rounds make up the rest. */
    private static final int FEWEST = 8;

    private static final int MOST = 24;

    /** A rival only has to point the right way. */
    static final int ITERATIONS = 3;

    /** Each is sought in the box, from the minimum of the goal's mean there. */
    static List<Rival> of(Aim aim, Minimiser minimiser, Box box, Minimum ofMean, RandomGenerator random) {
        List<Forecast> forecasts = Stream.concat(
                        Stream.of(aim.goal()), aim.caps().stream().map(Cap::forecast))
                .toList();
        double[] prices = aim.prices(ofMean);
        List<Rival> rivals = new ArrayList<>();
        while (rivals.size() < Math.min(MOST, FEWEST + aim.from().length)) {
            List<List<SmoothFunction>> pairs = new ArrayList<>();
            forecasts.forEach(forecast -> pairs.add(forecast.model().drawPair(random)));
            for (int side = 0; side < 2; side++) {
                WeightedSum draw = WeightedSum.of(pairs.get(0).get(side));
                for (int i = 0; i < prices.length; i++) {
                    draw = draw.plus(prices[i], pairs.get(i + 1).get(side))
                            .plus(-prices[i], forecasts.get(i + 1).model().mean());
                }
                Minimum minimum = minimiser.minimise(draw, box, ofMean, ITERATIONS);
                double[] x = minimum.point();
                Map<Integer, Double> luck = new HashMap<>();
                for (int k = 0; k < forecasts.size(); k++) {
                    Forecast forecast = forecasts.get(k);
                    luck.put(
                            forecast.output(),
                            forecast.model().mean().value(x)
                                    - pairs.get(k).get(side).value(x));
                }
                rivals.add(new Rival(draw, minimum, luck));
            }
        }
        return rivals;
    }
}
