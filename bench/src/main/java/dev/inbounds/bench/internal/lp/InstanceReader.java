package dev.inbounds.bench.internal.lp;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads one instance. A fault is held back until the instance ends, since its name may come last. */
final class InstanceReader {
    private static final int MOST_VARIABLES = 1000;
    private static final int MOST_ROWS = 2500;
    private static final int LONGEST_NAME = 200;

    /** Sums and products of numbers up to this cannot overflow. */
    private static final double LARGEST = 1e100;

    private final JsonParser json;
    private final String position;
    private final Set<String> keys = new HashSet<>();
    private final List<double[]> gradients = new ArrayList<>();
    private double[] offsets = {};
    private String name = "";
    private String family = "";
    private OptionalDouble optimum = OptionalDouble.empty();
    private String fault = "";

    InstanceReader(JsonParser json, String origin, int number) {
        this.json = json;
        this.position = origin + ", line " + json.currentLocation().getLineNr() + ", instance " + number;
    }

    /** Whether an LP is within the limits on an instance. */
    static boolean accepts(DirectionLp lp) {
        return lp.variables() <= MOST_VARIABLES
                && lp.rows() <= MOST_ROWS
                && IntStream.range(0, lp.rows())
                        .allMatch(i -> Math.abs(lp.offset(i)) <= LARGEST
                                && IntStream.range(0, lp.variables())
                                        .allMatch(j -> Math.abs(lp.gradient(i, j)) <= LARGEST));
    }

    String place() {
        return name.isEmpty() ? position : position + " ('" + name + "')";
    }

    LpInstance read() throws IOException {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            throw new BadInputException(
                    place() + ": it is not an object. Write its name, offsets and gradients in braces.");
        }
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            json.nextToken();
            field(key);
        }
        if (name.isEmpty()) {
            note("it has no name. Add \"name\"");
        }
        if (!fault.isEmpty()) {
            throw new BadInputException(place() + ": " + fault + ".");
        }
        try {
            DirectionLp lp = DirectionLp.of(offsets, gradients.toArray(double[][]::new));
            return new LpInstance(name, family.isEmpty() ? "unlabelled" : family, lp, optimum);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    place() + ": " + e.getMessage()
                            + ". Give at least one row, each with one offset and one gradient that has a number for every variable.",
                    e);
        }
    }

    private void field(String key) throws IOException {
        if (fault.isEmpty() && !keys.add(key)) {
            note("it has \"" + key + "\" twice. Keep one");
        }
        boolean absent = json.hasToken(JsonToken.VALUE_NULL);
        switch (key) {
            case "name" -> name = text(key);
            case "family" -> family = absent ? "" : text(key);
            case "optimum" -> optimum = absent ? OptionalDouble.empty() : OptionalDouble.of(number("\"optimum\""));
            case "offsets" -> offsets = numbers("\"offsets\"", MOST_ROWS);
            case "gradients" -> gradients();
            default ->
                skip("the key \"" + Words.shorten(key, LONGEST_NAME)
                        + "\" is unknown. Use name, family, offsets, gradients and optimum");
        }
    }

    private String text(String key) throws IOException {
        if (!json.hasToken(JsonToken.VALUE_STRING)
                || json.getTextLength() > LONGEST_NAME
                || json.getText().chars().anyMatch(Character::isISOControl)) {
            skip("\"" + key + "\" is not a short line of text. Write at most " + LONGEST_NAME
                    + " characters, in quotes");
            return "";
        }
        return json.getText().strip();
    }

    private void gradients() throws IOException {
        if (!json.hasToken(JsonToken.START_ARRAY)) {
            skip("\"gradients\" is not a list. Write a list of rows, such as [[1, 2], [3, 4]]");
            return;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (gradients.size() < MOST_ROWS) {
                gradients.add(numbers("row " + (gradients.size() + 1) + " of \"gradients\"", MOST_VARIABLES));
            } else {
                skip("it has more than the limit of " + MOST_ROWS + " rows. Use a smaller LP");
            }
        }
    }

    private double[] numbers(String what, int most) throws IOException {
        if (!json.hasToken(JsonToken.START_ARRAY)) {
            skip(what + " is not a list. Write numbers in brackets, such as [1, 2]");
            return new double[0];
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int count = 1; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (!fault.isEmpty()) {
                json.skipChildren();
            } else if (count <= most) {
                numbers.add(number(what));
            } else {
                skip(what + " has more than the limit of " + most + " numbers. Use a smaller LP");
            }
        }
        return numbers.build().toArray();
    }

    private double number(String what) throws IOException {
        if (json.currentToken().isNumeric() && Math.abs(json.getDoubleValue()) <= LARGEST) {
            return json.getDoubleValue();
        }
        skip(what + " holds '" + Words.shorten(json.getText(), LONGEST_NAME)
                + "'. Write a number from -1e100 to 1e100, without quotes");
        return 0;
    }

    private void skip(String cause) throws IOException {
        note(cause);
        json.skipChildren();
    }

    private void note(String cause) {
        if (fault.isEmpty()) {
            fault = cause;
        }
    }
}
