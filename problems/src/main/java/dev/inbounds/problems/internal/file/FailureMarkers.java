package dev.inbounds.problems.internal.file;

import dev.inbounds.io.internal.text.FailureValues;
import java.util.ArrayList;
import java.util.List;

/** Reads an objective's {@code failure_values}. */
final class FailureMarkers {
    static final String KEY = "failure_values";

    /** What NOMAD's black boxes print, with exit status 0, for a point that they cannot evaluate. */
    private static final double NOMAD = 1e20;

    private FailureMarkers() {}

    /** The listed markers. The {@code file} protocol adds NOMAD's, unless the list is given and empty. */
    static FailureValues read(Section section, boolean isFileProtocol) {
        List<Object> items = section.items(KEY);
        List<String> markers = new ArrayList<>();
        if (isFileProtocol && !(section.has(KEY) && items.isEmpty())) {
            markers.add(Double.toString(NOMAD));
        }
        for (Object item : items) {
            if (item instanceof Number number) {
                // NaN and infinity are failures already.
                if (Double.isFinite(number.doubleValue())) {
                    markers.add(Double.toString(number.doubleValue()));
                }
            } else if (item instanceof String text && !text.isBlank()) {
                markers.add(text);
            } else {
                throw section.fault(
                        KEY, "An item is neither a number nor a word. Write it as a list such as [-999, \"ERR\"].");
            }
        }
        return FailureValues.of(markers);
    }
}
