package dev.inbounds.problems.internal.simulator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.problems.internal.text.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a reply from a line of log. What was meant as a reply but cannot be read is a failure, not log. */
public final class Replies {
    private static final String VALUE = "the value";

    /** Fortran writes its exponents with a D. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    private static final Pattern NO_VALUE = Pattern.compile(
            "[+-]?(nan(\\(\\w*+\\))?|inf|infinity|∞|1\\.#(inf|ind|qnan)0*+)|na|none|null|nil|undefined",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]*+,[\\d.,]++([eE][+-]?\\d++)?");
    private static final Pattern VALUE_KEY = Pattern.compile("[{,]\\s*+[\"']?value[\"']?\\s*+:");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Replies() {}

    /** In the {@code lines} protocol: a JSON object with a value and each noisy constraint, or with none, a number. */
    public static Optional<Outcome> ofLine(String text, List<String> noisy) {
        String line = plain(text);
        if (line.startsWith("{") && VALUE_KEY.matcher(line).find()) {
            return object(line, noisy);
        }
        return number(line, VALUE)
                .map(bare -> noisy.isEmpty() || bare.failure().isPresent()
                        ? bare
                        : Outcome.failed(
                                "the reply was a bare number, without the noisy constraints (print a line such as "
                                        + objectOf(noisy) + ")"));
    }

    /** In the {@code file} protocol: a line that holds only numbers, the value first and then each noisy constraint. */
    public static Optional<Outcome> ofRow(String text, List<String> noisy, Consumer<String> notes) {
        String[] words = SPACES.split(plain(text), -1);
        if (!Arrays.stream(words).allMatch(word -> number(word, VALUE).isPresent())) {
            return Optional.empty();
        }
        if (!noisy.isEmpty() && words.length > 1 + noisy.size()) {
            notes.accept("The simulator printed more numbers on its line than " + rowOf(noisy)
                    + ". The first ones were taken as those, in that order, and the rest ignored.");
        }
        return Optional.of(gather(
                noisy,
                k -> k < words.length
                        ? number(words[k], subject(k, noisy)).orElseThrow()
                        : Outcome.failed("the line had no number for " + subject(k, noisy) + " (print " + rowOf(noisy)
                                + " on one line, in that order)")));
    }

    /** A reply of the {@code lines} protocol, as an example. */
    static String objectOf(List<String> noisy) {
        return noisy.stream()
                .map(name -> ", \"" + name + "\": 4.2")
                .collect(Collectors.joining("", "{\"value\": 0.93", "}"));
    }

    /** What a reply of the {@code file} protocol holds. */
    static String rowOf(List<String> noisy) {
        return VALUE + ", then " + noisy.stream().map(Spelling::quote).collect(Collectors.joining(", "));
    }

    private static String subject(int k, List<String> noisy) {
        return k == 0 ? VALUE : Spelling.quote(noisy.get(k - 1));
    }

    /** Joins the value, part 0, and the noisy constraints after it into one outcome, or gives their first failure. */
    private static Outcome gather(List<String> noisy, IntFunction<Outcome> parts) {
        double[] numbers = new double[1 + noisy.size()];
        for (int k = 0; k < numbers.length; k++) {
            Outcome part = parts.apply(k);
            if (part.failure().isPresent()) {
                return part;
            }
            numbers[k] = part.value();
        }
        return Outcome.of(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
    }

    /** Without a byte-order mark, and with the minus sign that some locales print made plain. */
    private static String plain(String line) {
        return line.replace("\uFEFF", "").replace('−', '-').strip();
    }

    private static Optional<Outcome> number(String word, String subject) {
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

    private static Outcome finite(double number, String subject) {
        return Double.isFinite(number) ? Outcome.of(number) : Outcome.failed(subject + " was " + number);
    }

    private static Optional<Outcome> object(String line, List<String> noisy) {
        Optional<Outcome> invalid = Optional.of(Outcome.failed("the reply was not one valid JSON object"));
        Map<Integer, Outcome> parts = new HashMap<>();
        try (JsonParser json = JSON.createParser(line)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                int k = 1 + noisy.indexOf(json.currentName());
                boolean wanted = k > 0 || json.currentName().equals("value");
                JsonToken token = json.nextToken();
                if (k > 0 && token.isBoolean()) {
                    // A side effect is naturally a comparison. A value of false could as well mean a failure.
                    parts.put(k, Outcome.of(token == JsonToken.VALUE_TRUE ? 1 : 0));
                } else if (wanted) {
                    parts.put(
                            k,
                            token.isNumeric()
                                    ? finite(json.getDoubleValue(), subject(k, noisy))
                                    : Outcome.failed(subject(k, noisy) + " was not a JSON number"));
                }
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                return invalid;
            }
        } catch (IOException e) {
            return invalid;
        }
        if (!parts.containsKey(0)) {
            return Optional.empty();
        }
        return Optional.of(gather(
                noisy,
                k -> Objects.requireNonNullElseGet(
                        parts.get(k),
                        () -> Outcome.failed("the reply had no " + subject(k, noisy) + " (print a line such as "
                                + objectOf(noisy) + ")"))));
    }
}
