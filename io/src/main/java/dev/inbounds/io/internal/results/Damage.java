package dev.inbounds.io.internal.results;

/** The one form of message for a result file that is not as it was written. */
final class Damage {
    private Damage() {}

    static BadResultsException at(Object place, String cause) {
        return new BadResultsException(
                place + ": " + cause + ". Restore the file as Inbounds wrote it, or run the benchmark again.");
    }
}
