package dev.inbounds.cli.parsers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.BadResultsException;
import dev.inbounds.problems.internal.expression.FormulaException;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parser, with what a command then does with the value, and an input that it accepts. */
record Target(String name, byte[] sample, Reading reading) {
    private static final Pattern JAVA_TALK =
            Pattern.compile("Exception|java\\.|fasterxml|dev\\.inbounds|`\\w+(Feature|Constraints)");

    interface Reading {
        void read(byte[] bytes) throws IOException;
    }

    /** The refusal, if there is one. Anything thrown from here is a fault of the parser. */
    Optional<String> refusalOf(byte[] bytes) throws IOException {
        try {
            reading.read(bytes);
            return Optional.empty();
        } catch (BadInputException | BadResultsException | FormulaException e) {
            String message = String.valueOf(e.getMessage());
            Matcher talk = JAVA_TALK.matcher(message);
            boolean speaksJava = talk.find() && !new String(bytes, ISO_8859_1).contains(talk.group());
            if (speaksJava || !message.contains(" ")) {
                throw new AssertionError("The refusal is not clear: " + message, e);
            }
            return Optional.of(message);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
