package dev.inbounds.problems.internal.simulator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.inbounds.core.problem.Outcome;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a reply from a line of log. What was meant as a reply but cannot be read is a failure, not log. */
final class Replies {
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

    /** In the {@code lines} protocol: a number, or a JSON object with a value. */
    static Optional<Outcome> ofLine(String text) {
        String line = plain(text);
        return line.startsWith("{") && VALUE_KEY.matcher(line).find() ? object(line) : number(line);
    }

    /** In the {@code file} protocol: the first number of a line that holds only numbers. */
    static Optional<Outcome> ofRow(String text) {
        String[] words = SPACES.split(plain(text), -1);
        return Arrays.stream(words).allMatch(word -> number(word).isPresent()) ? number(words[0]) : Optional.empty();
    }

    /** Without a byte-order mark, and with the minus sign that some locales print made plain. */
    private static String plain(String line) {
        return line.replace("\uFEFF", "").replace('−', '-').strip();
    }

    private static Optional<Outcome> number(String word) {
        if (NUMBER.matcher(word).matches()) {
            return Optional.of(
                    Outcome.of(Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))));
        }
        if (NO_VALUE.matcher(word).matches()) {
            return Optional.of(Outcome.failed("the value was " + word));
        }
        return WITH_COMMA.matcher(word).matches()
                ? Optional.of(Outcome.failed("the value had a comma (print one number, with a decimal point)"))
                : Optional.empty();
    }

    private static Optional<Outcome> object(String line) {
        Optional<Outcome> invalid = Optional.of(Outcome.failed("the reply was not one valid JSON object"));
        try (JsonParser json = JSON.createParser(line)) {
            Optional<Outcome> reply = Optional.empty();
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean isValue = json.currentName().equals("value");
                JsonToken token = json.nextToken();
                if (isValue) {
                    reply = Optional.of(
                            token.isNumeric()
                                    ? Outcome.of(json.getDoubleValue())
                                    : Outcome.failed("the value was not a JSON number"));
                }
                json.skipChildren();
            }
            return json.nextToken() == null ? reply : invalid;
        } catch (IOException e) {
            return invalid;
        }
    }
}
