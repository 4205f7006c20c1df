package dev.inbounds.core.problem;

/** One observation that a {@link Simulator} is asked for. */
public final class Request {
    private final double[] x;
    private final RandomStream random;

    /** Asks for an observation at {@code x} with this randomness. */
    public Request(double[] x, RandomStream random) {
        this.x = x.clone();
        this.random = random;
    }

    /** A new array with the point, in the order of the problem's variables. */
    public double[] x() {
        return x.clone();
    }

    /** The randomness, which no other request draws from. */
    public RandomStream random() {
        return random;
    }
}
