package dev.inbounds.io.internal.text;

import dev.inbounds.core.problem.Outcome;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The markers that mean "failed" in a reply, a cell or a journal's row, whether they stand for the objective or for a
 * noisy constraint.
 *
 * @param numbers markers such as -999
 * @param texts markers such as ERR
 */
public record FailureValues(List<Double> numbers, List<String> texts) {
    /** No markers. */
    public static final FailureValues NONE = new FailureValues(List.of(), List.of());

    /** From this size on, a number that agrees with a marker in single precision is no coincidence. */
    private static final double HUGE = 1e15;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Copies the lists. */
    public FailureValues {
        numbers = List.copyOf(numbers);
        texts = List.copyOf(texts);
    }

    /** Sorts markers into numbers and words. */
    public static FailureValues of(List<String> markers) {
        List<Double> numbers = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (String marker : markers) {
            String plain = marker.strip().replace('−', '-');
            if (NUMBER.matcher(plain).matches()) {
                numbers.add(Double.parseDouble(plain));
            } else {
                texts.add(marker.strip());
            }
        }
        return new FailureValues(
                numbers.stream().filter(Double::isFinite).distinct().toList(), texts);
    }

    /** Whether this is a marker. A program that keeps 1e20 in single precision prints it as 1.00000002e20. */
    public boolean contains(double number) {
        return !Double.isNaN(markerOf(number));
    }

    /** NaN if there is none. */
    private double markerOf(double number) {
        for (double marker : numbers) {
            float single = (float) marker;
            if (number == marker || (Math.abs(marker) >= HUGE && Float.isFinite(single) && (float) number == single)) {
                return marker;
            }
        }
        return Double.NaN;
    }

    /** Whether this is one of the texts, in any case and with any spaces around it. */
    public boolean contains(String text) {
        return !texts.isEmpty() && texts.stream().anyMatch(text.strip()::equalsIgnoreCase);
    }

    /** A failure if the value or a noisy constraint is a marker, and otherwise the same outcome. */
    public Outcome applyTo(Outcome outcome) {
        if (numbers.isEmpty() || outcome.failure().isPresent()) {
            return outcome;
        }
        return DoubleStream.concat(DoubleStream.of(outcome.value()), DoubleStream.of(outcome.constraints()))
                .filter(this::contains)
                .mapToObj(number -> failure(spell(markerOf(number))))
                .findFirst()
                .orElse(outcome);
    }

    /** The failure that this text stands for, if it is a marker. */
    public Optional<Outcome> failureOf(String text) {
        return contains(text) ? Optional.of(failure(Spelling.quote(text.strip()))) : Optional.empty();
    }

    /** Every marker, as {@link #of} reads it. */
    public List<String> written() {
        return Stream.concat(numbers.stream().map(FailureValues::spell), texts.stream())
                .toList();
    }

    private static Outcome failure(String marker) {
        return Outcome.failed("it gave the failure value " + marker);
    }

    private static String spell(double number) {
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(number) < HUGE
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e");
    }
}
