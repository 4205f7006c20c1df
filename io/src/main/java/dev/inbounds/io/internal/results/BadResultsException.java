package dev.inbounds.io.internal.results;

/** A result folder that cannot be used. The message names the place, the cause and the remedy. */
public final class BadResultsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadResultsException(String message) {
        super(message);
    }

    public BadResultsException(String message, Throwable cause) {
        super(message, cause);
    }
}
