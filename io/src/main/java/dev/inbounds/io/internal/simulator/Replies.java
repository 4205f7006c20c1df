package dev.inbounds.io.internal.simulator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.io.internal.text.FailureValues;
import dev.inbounds.io.internal.text.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a reply from a line of log. What was meant as a reply but cannot be read is a failure, not log. */
public final class Replies {
    /** What a reply and a list of outputs call the objective. */
    public static final String VALUE_NAME = "value";

    private static final String VALUE = "the value";

    /** Fortran writes its exponents with a D. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    private static final Pattern NO_VALUE = Pattern.compile(
            "[+-]?(nan(\\(\\w*+\\))?|inf|infinity|∞|1\\.#(inf|ind|qnan)0*+)|na|none|null|nil|undefined",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]*+,[\\d.,]++([eE][+-]?\\d++)?");
    private static final String KEY = "[{,]\\s*+[\"']?%s[\"']?\\s*+:";
    private static final Pattern VALUE_KEY = Pattern.compile(KEY.formatted(VALUE_NAME));
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final List<String> noisy;
    private final boolean hasValue;
    private final List<String> order;
    private final FailureValues failureValues;

    /**
     * Reads replies that hold a value and these noisy constraints.
     *
     * @param outputs the name of each number of a row, with "" for one to skip; if empty, the value comes first
     */
    public Replies(List<String> noisy, List<String> outputs, FailureValues failureValues) {
        this(true, noisy, outputs, failureValues);
    }

    /** The same, or for an exact objective, replies that hold only the noisy constraints. */
    public Replies(boolean hasValue, List<String> noisy, List<String> outputs, FailureValues failureValues) {
        this.hasValue = hasValue;
        this.noisy = List.copyOf(noisy);
        this.order = outputs.isEmpty() ? wanted() : List.copyOf(outputs);
        this.failureValues = failureValues;
    }

    /** Reads replies with the value first, and with no failure values. */
    public Replies(List<String> noisy) {
        this(noisy, List.of(), FailureValues.NONE);
    }

    /** One number of a row as it was printed, and what it was taken for. */
    public record Taken(String printed, String meaning) {}

    /** In the {@code lines} protocol: a JSON object with each wanted number, or if only one is wanted, that number. */
    public Optional<Outcome> ofLine(String text) {
        String line = plain(text);
        if (line.startsWith("{") && (VALUE_KEY.matcher(line).find() || namesAConstraint(line))) {
            return object(line);
        }
        if (!hasValue && noisy.size() == 1) {
            return number(line, subject(noisy.get(0)))
                    .map(bare -> bare.failure().isPresent() ? bare : Outcome.ofConstraints(bare.value()));
        }
        return number(line, VALUE)
                .map(bare -> noisy.isEmpty() || bare.failure().isPresent()
                        ? bare
                        : Outcome.failed(
                                "the reply was a bare number, without the noisy constraints (print a line such as "
                                        + exampleLine() + ")"));
    }

    /** With no value to mark a reply, the key of any noisy constraint does. */
    private boolean namesAConstraint(String line) {
        return !hasValue
                && noisy.stream()
                        .anyMatch(name -> Pattern.compile(KEY.formatted(Pattern.quote(name)))
                                .matcher(line)
                                .find());
    }

    private List<String> wanted() {
        return hasValue ? Stream.concat(Stream.of(VALUE_NAME), noisy.stream()).toList() : noisy;
    }

    /** In the {@code file} protocol: a line that holds only numbers, in the order of the outputs. */
    public Optional<Outcome> ofRow(String text, Consumer<String> notes) {
        String line = plain(text);
        String[] words = SPACES.split(line, -1);
        if (!Arrays.stream(words).allMatch(word -> number(word, VALUE).isPresent())) {
            return failureValues.failureOf(line);
        }
        if (words.length > order.size()) {
            notes.accept("The simulator printed more numbers on its line than were read. They were taken as "
                    + rowOrder() + ", and the rest ignored. Say what each one is with outputs under [objective],"
                    + " where \"\" skips one.");
        }
        double[] numbers = new double[1 + noisy.size()];
        for (int place = 0; place < order.size(); place++) {
            String name = order.get(place);
            // Even a skipped number must be there: in a short line, any of them may be the one left out.
            if (place == words.length) {
                return Optional.of(Outcome.failed("the line had no number for " + subject(name) + " (print "
                        + rowOrder() + " on one line, in that order)"));
            }
            if (!name.isEmpty()) {
                Outcome part = number(words[place], subject(name)).orElseThrow();
                if (part.failure().isPresent()) {
                    return Optional.of(part);
                }
                numbers[1 + noisy.indexOf(name)] = part.value();
            }
        }
        return Optional.of(outcome(numbers));
    }

    /** What {@link #ofRow} takes each number of this line for. */
    List<Taken> explain(String row) {
        String[] words = SPACES.split(plain(row), -1);
        return IntStream.range(0, words.length)
                .mapToObj(place -> new Taken(words[place], meaning(place)))
                .toList();
    }

    /** Whether a reply is more than a single number. */
    boolean hasSeveralNumbers() {
        return order.size() > 1;
    }

    /** A reply of the {@code lines} protocol, as an example. */
    String exampleLine() {
        return wanted().stream()
                .map(name -> "\"" + name + "\": " + (name.equals(VALUE_NAME) ? "0.93" : "4.2"))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** What a reply of the {@code file} protocol holds. */
    String rowOrder() {
        return subject(order.get(0))
                + order.stream()
                        .skip(1)
                        .map(Replies::subject)
                        .collect(Collectors.joining(", ", hasSeveralNumbers() ? ", then " : "", ""));
    }

    private String meaning(int place) {
        if (place >= order.size()) {
            return "ignored";
        }
        return switch (order.get(place)) {
            case "" -> "skipped";
            case VALUE_NAME -> "the objective";
            default -> "the noisy constraint " + Spelling.quote(order.get(place));
        };
    }

    private static String subject(String name) {
        return switch (name) {
            case "" -> "a skipped output";
            case VALUE_NAME -> VALUE;
            default -> Spelling.quote(name);
        };
    }

    private Outcome outcome(double[] numbers) {
        double[] constraints = Arrays.copyOfRange(numbers, 1, numbers.length);
        return hasValue ? Outcome.of(numbers[0], constraints) : Outcome.ofConstraints(constraints);
    }

    /** Without a byte-order mark, and with the minus sign that some locales print made plain. */
    private static String plain(String line) {
        return line.replace("\uFEFF", "").replace('−', '-').strip();
    }

    private Optional<Outcome> number(String word, String subject) {
        if (failureValues.contains(word)) {
            return failureValues.failureOf(word);
        }
        if (NUMBER.matcher(word).matches()) {
            return Optional.of(finite(Double.parseDouble(word.replace('d', 'e').replace('D', 'e')), subject));
        }
        if (NO_VALUE.matcher(word).matches()) {
            return Optional.of(Outcome.failed(subject + " was " + word));
        }
        return WITH_COMMA.matcher(word).matches()
                ? Optional.of(Outcome.failed(subject + " had a comma (print one number, with a decimal point)"))
                : Optional.empty();
    }

    private Outcome finite(double number, String subject) {
        return Double.isFinite(number)
                ? failureValues.applyTo(Outcome.of(number))
                : Outcome.failed(subject + " was " + number);
    }

    private Optional<Outcome> object(String line) {
        Optional<Outcome> invalid = Optional.of(Outcome.failed("the reply was not one valid JSON object"));
        Map<String, Outcome> parts = new HashMap<>();
        try (JsonParser json = JSON.createParser(line)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                if (name.equals(VALUE_NAME) || noisy.contains(name)) {
                    parts.put(name, field(name, json));
                }
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                return invalid;
            }
        } catch (IOException e) {
            return invalid;
        }
        if (hasValue ? !parts.containsKey(VALUE_NAME) : parts.isEmpty()) {
            return Optional.empty();
        }
        double[] numbers = new double[1 + noisy.size()];
        for (int k = hasValue ? 0 : 1; k < numbers.length; k++) {
            String name = k == 0 ? VALUE_NAME : noisy.get(k - 1);
            Outcome part = Objects.requireNonNullElseGet(
                    parts.get(name),
                    () -> Outcome.failed(
                            "the reply had no " + subject(name) + " (print a line such as " + exampleLine() + ")"));
            if (part.failure().isPresent()) {
                return Optional.of(part);
            }
            numbers[k] = part.value();
        }
        return Optional.of(outcome(numbers));
    }

    private Outcome field(String name, JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token.isNumeric()) {
            return finite(json.getDoubleValue(), subject(name));
        }
        // A side effect is naturally a comparison. A value of false could as well mean a failure.
        if (token.isBoolean() && !name.equals(VALUE_NAME)) {
            return Outcome.of(token == JsonToken.VALUE_TRUE ? 1 : 0);
        }
        return failureValues
                .failureOf(json.getText())
                .orElseGet(() -> Outcome.failed(subject(name) + " was not a JSON number"));
    }
}
