package dev.inbounds.core.problem;

/** Input that cannot be used. The message is for the user: it names the place, the cause and the remedy. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Refuses input with this message. */
    public BadInputException(String message) {
        super(message);
    }

    /** Refuses input with this message, keeping the fault that revealed it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
