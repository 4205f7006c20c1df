package dev.inbounds.problems.internal.file;

import dev.inbounds.problems.internal.text.FailureValues;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an objective's {@code failure_values}. */
final class FailureMarkers {
    static final String KEY = "failure_values";

    /** What NOMAD's black boxes print, with exit status 0, for a point that they cannot evaluate. */
    private static final double NOMAD = 1e20;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private FailureMarkers() {}

    /** The listed markers. The {@code file} protocol adds NOMAD's, unless the list is given and empty. */
    static FailureValues read(Section section, boolean isFileProtocol) {
        List<Object> items = section.items(KEY);
        List<Double> numbers = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        if (isFileProtocol && !(section.has(KEY) && items.isEmpty())) {
            numbers.add(NOMAD);
        }
        for (Object item : items) {
            if (item instanceof Number number) {
                numbers.add(number.doubleValue());
            } else if (item instanceof String text && !text.isBlank()) {
                String plain = text.strip().replace('−', '-');
                if (NUMBER.matcher(plain).matches()) {
                    numbers.add(Double.parseDouble(plain));
                } else {
                    texts.add(text.strip());
                }
            } else {
                throw section.fault(
                        KEY, "An item is neither a number nor a word. Write it as a list such as [-999, \"ERR\"].");
            }
        }
        // NaN and infinity are failures already.
        return new FailureValues(
                numbers.stream().filter(Double::isFinite).distinct().toList(), texts);
    }
}
