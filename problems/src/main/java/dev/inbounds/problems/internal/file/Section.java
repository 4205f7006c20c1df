package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.internal.expression.FormulaException;
import dev.inbounds.problems.internal.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a problem file, with typed values and refusals that name the file, the line and the key. */
final class Section {
    private static final TomlTable EMPTY = Toml.parse("");

    private final TomlTable table;
    private final String origin;
    private final String path;
    private final @Nullable TomlPosition position;

    private Section(TomlTable table, String origin, String path, @Nullable TomlPosition position) {
        this.table = table;
        this.origin = origin;
        this.path = path;
        this.position = position;
    }

    static Section parse(String text, String origin) {
        return new Section(TypedToml.parse(text, origin), origin, "", null);
    }

    /** The keys, in the file's order. */
    List<String> keys() {
        return List.copyOf(table.keySet());
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    /** Refuses any other key, since a misspelt one would otherwise be passed over in silence. */
    Section allowing(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw fault(key, Spelling.quote(key) + " is not a known key here. " + Spelling.remedy(key, known));
            }
        }
        return this;
    }

    /** The table under this key, which is empty if the key is absent. */
    Section section(String key, String example) {
        TomlTable inner =
                value(key, TomlTable.class, "a table, such as " + example).orElse(EMPTY);
        return new Section(inner, origin, path + key + ".", positionOf(key));
    }

    Optional<String> text(String key) {
        return value(key, String.class, "text in quotation marks");
    }

    /** Text that names one of a few choices, whatever its case. */
    Optional<String> word(String key) {
        return text(key).map(word -> word.strip().toLowerCase(Locale.ROOT));
    }

    Optional<Boolean> flag(String key) {
        return value(key, Boolean.class, "true or false, with no quotation marks");
    }

    OptionalDouble number(String key) {
        Optional<Number> number = value(key, Number.class, "a number, with no quotation marks");
        if (number.isPresent() && !Double.isFinite(number.get().doubleValue())) {
            throw fault(key, "The value is not finite. Give a finite number; a large one is fine.");
        }
        return number.stream().mapToDouble(Number::doubleValue).findFirst();
    }

    double requiredNumber(String key) {
        return number(key).orElseThrow(() -> fault(key, "It is missing. Add " + key + " = a number."));
    }

    /** The text of a formula, which may also be given as a bare number. */
    String formula(String key) {
        return table.get(List.of(key)) instanceof Number
                ? Double.toString(requiredNumber(key))
                : value(key, String.class, "a formula in quotation marks")
                        .orElseThrow(() -> fault(key, "It is missing. Add " + key + " = a number or a formula."));
    }

    List<String> texts(String key, String example) {
        String expected = "a list of texts, such as " + example;
        List<Object> items =
                value(key, TomlArray.class, expected).map(TomlArray::toList).orElse(List.of());
        if (items.isEmpty() || !items.stream().allMatch(String.class::isInstance)) {
            throw fault(key, "Write it as " + expected + ".");
        }
        return items.stream().map(String.class::cast).toList();
    }

    /** Runs a step that knows nothing of the file, and gives any refusal this key's place. */
    <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (FormulaException | BadInputException e) {
            throw new BadInputException(place(key) + e.getMessage(), e);
        }
    }

    /** As {@link #at}, for a step with no result. */
    void check(String key, Runnable step) {
        at(key, () -> {
            step.run();
            return key;
        });
    }

    BadInputException fault(String key, String causeAndRemedy) {
        return new BadInputException(place(key) + causeAndRemedy);
    }

    /** The start of a message about this key. */
    String place(String key) {
        TomlPosition where = positionOf(key);
        return origin + (where == null ? "" : ", line " + where.line()) + ", " + Spelling.quote(path + key) + ": ";
    }

    private @Nullable TomlPosition positionOf(String key) {
        return has(key) ? table.inputPositionOf(List.of(key)) : position;
    }

    private <T> Optional<T> value(String key, Class<T> type, String expected) {
        Object value = table.get(List.of(key));
        if (value != null && !type.isInstance(value)) {
            throw fault(key, "The value is of the wrong kind. Write it as " + expected + ".");
        }
        return Optional.ofNullable(type.cast(value));
    }
}
