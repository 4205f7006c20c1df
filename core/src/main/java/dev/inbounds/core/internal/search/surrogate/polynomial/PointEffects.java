package dev.inbounds.core.internal.search.surrogate.polynomial;

import dev.inbounds.core.internal.search.surrogate.PointEffect;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a fit's residuals say of each observed point. With common random numbers a point has a site in each batch. */
final class PointEffects {
    private final Map<DoubleBuffer, Residual> byPoint = new HashMap<>();

    /** Takes in a site's residual, the variance of its noise, and the prior variance of its discrepancy. */
    void add(double[] x, double residual, double error, double prior) {
        byPoint.merge(DoubleBuffer.wrap(x), new Residual(residual, error, prior), Residual::pooledWith);
    }

    Optional<PointEffect> at(double[] x) {
        return Optional.ofNullable(byPoint.get(DoubleBuffer.wrap(x)))
                .map(seen -> PointEffect.of(seen.prior(), seen.value(), seen.error()));
    }

    private record Residual(double value, double error, double prior) {
        Residual pooledWith(Residual other) {
            double weight = error == 0 ? 0 : error / (error + other.error);
            return new Residual(value + weight * (other.value - value), weight * other.error, other.prior);
        }
    }
}
