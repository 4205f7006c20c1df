package dev.inbounds.core.internal.search.warp;

import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Surrogate;
import dev.inbounds.core.solver.FeasibleSet;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The warped coordinates that a search is in at present, and the way between them and the run's. */
public final class Scaling {
    private final FeasibleSet base;
    private final WarpSelection selection;
    /** The point that each one asked for stands for, since warping it back would lose its last digits. */
    private final Map<DoubleBuffer, double[]> asked = new HashMap<>();

    private WarpedSet set;

    /** With the warp that suits the start. */
    public Scaling(FeasibleSet base, Surrogate.Factory surrogates, Parameters parameters) {
        this.base = base;
        selection = new WarpSelection(base, surrogates, parameters);
        set = new WarpedSet(base, selection.initial());
    }

    public WarpedSet set() {
        return set;
    }

    /** Changes to a better warp, if the losses show one, and returns the map from the old coordinates to the new. */
    public Optional<UnaryOperator<double[]>> improve(Table losses, double[] centre) {
        WarpedSet old = set;
        Optional<Warp> better = selection.better(losses, old, centre);
        if (better.isPresent()) {
            set = new WarpedSet(base, better.get());
            asked.clear();
        }
        return better.map(warp -> z -> warp.apply(old.toBase(z)));
    }

    /** The run's point for one that is to be observed. */
    public double[] ask(double[] z) {
        double[] x = set.toBase(z);
        asked.put(DoubleBuffer.wrap(x), z);
        return x;
    }

    /** The search's point for one of the run's. */
    public double[] toWarped(double[] x) {
        return Optional.ofNullable(asked.get(DoubleBuffer.wrap(x)))
                .orElseGet(() -> set.warp().apply(x));
    }

    /** Maps to here from the linear and the logarithmic unit box. Data spread on only one could not tell which is right. */
    public List<UnaryOperator<double[]>> fromEachScale() {
        return Stream.of(Warp.identity(base.dimension()), selection.logarithmic())
                .distinct()
                .<UnaryOperator<double[]>>map(scale -> z -> set.warp().apply(scale.invert(z)))
                .toList();
    }
}
