package dev.inbounds.core.internal.search.design;

import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.internal.search.domain.Domain;
import dev.inbounds.core.internal.search.observations.Observations;
import dev.inbounds.core.internal.search.step.LocalSearch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A local search with one label held. It is fitted to that label's observations alone, so the others cannot mislead it. */
final class Challenger {
    private final Domain domain;
    private final Observations data;
    private final LocalSearch search;
    private final BatchDesign design;
    private int turns;

    Challenger(Domain domain, Observations data, LocalSearch search, BatchDesign design) {
        this.domain = domain;
        this.data = data;
        this.search = search;
        this.design = design;
    }

    boolean holds(double[] x) {
        return domain.contains(x);
    }

    LocalSearch search() {
        return search;
    }

    /** The batches that it has chosen. */
    int turns() {
        return turns;
    }

    /** Takes in its own part of a batch. Shared seeds count as independent, which only overstates the noise. */
    void tell(Batch batch, double[][][] values) {
        int[] own = IntStream.range(0, batch.points().length)
                .filter(k -> holds(batch.points()[k]))
                .toArray();
        data.add(
                new Batch(
                        Arrays.stream(own).mapToObj(k -> batch.points()[k]).toArray(double[][]::new),
                        Arrays.stream(own).map(k -> batch.replicates()[k]).toArray(),
                        false),
                Arrays.stream(values)
                        .map(output ->
                                Arrays.stream(own).mapToObj(k -> output[k]).toArray(double[][]::new))
                        .toArray(double[][][]::new));
    }

    List<double[]> takeTurn(int count, double replicates) {
        turns++;
        search.step();
        return design.choose(count, replicates, List.of());
    }
}
