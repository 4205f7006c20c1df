package dev.inbounds.spark;

/** Spark has given up, or could not start. */
final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClusterException(Throwable cause) {
        // The rest of Spark's message is an executor's stack trace, which is in its log.
        super(
                "Spark stopped: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + System.lineSeparator()
                        + "The finished runs are kept. Remove the cause, and give the same command to resume.",
                cause);
    }
}
