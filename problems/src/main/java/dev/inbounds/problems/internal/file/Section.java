package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.problems.internal.expression.FormulaException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a problem or campaign file, with typed values and refusals that name the file, the line and the key. */
public final class Section {
    private static final TomlTable EMPTY = Toml.parse("");

    private final TomlTable table;
    private final String origin;
    private final IntUnaryOperator lineInFile;
    private final String path;
    private final @Nullable TomlPosition position;

    private Section(
            TomlTable table, String origin, IntUnaryOperator lineInFile, String path, @Nullable TomlPosition position) {
        this.table = table;
        this.origin = origin;
        this.lineInFile = lineInFile;
        this.path = path;
        this.position = position;
    }

    public static Section parse(String text, String origin) {
        TypedToml.Parsed file = TypedToml.parse(text, origin);
        return new Section(file.table(), origin, file.lineInFile(), "", null);
    }

    /** The keys, in the file's order. */
    public List<String> keys() {
        return List.copyOf(table.keySet());
    }

    public boolean has(String key) {
        return table.contains(List.of(key));
    }

    /** Refuses any other key, since a misspelt one would otherwise be passed over in silence. */
    public Section allowing(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw fault(key, Spelling.quote(key) + " is not a known key here. " + Spelling.remedy(key, known));
            }
        }
        return this;
    }

    /** The table under this key, which is empty if the key is absent. */
    public Section section(String key, String example) {
        TomlTable inner =
                value(key, TomlTable.class, "a table, such as " + example).orElse(EMPTY);
        return new Section(inner, origin, lineInFile, path + key + ".", positionOf(key));
    }

    public Optional<String> text(String key) {
        return value(key, String.class, "text in quotation marks");
    }

    /** Text that names one of a few choices, whatever its case or width, and with or without a full stop. */
    Optional<String> word(String key) {
        return text(key)
                .map(word -> Normalizer.normalize(word, Normalizer.Form.NFKC)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("\\.$", ""));
    }

    Optional<Boolean> flag(String key) {
        return value(key, Boolean.class, "true or false, with no quotation marks");
    }

    public OptionalDouble number(String key) {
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
            throw fault(key, (items.isEmpty() ? "It is empty. " : "") + "Write it as " + expected + ".");
        }
        return items.stream().map(String.class::cast).toList();
    }

    /** The items of a list, which may be given as its only item. There are none if the key is absent. */
    List<Object> items(String key) {
        Object value = table.get(List.of(key));
        return value instanceof TomlArray array
                ? array.toList()
                : Optional.ofNullable(value).stream().toList();
    }

    /** A list of texts, which may be given as its only item. */
    public List<String> oneOrMoreTexts(String key, String example) {
        return table.get(List.of(key)) instanceof String text ? List.of(text) : texts(key, example);
    }

    public OptionalLong wholeNumber(String key) {
        Object value = table.get(List.of(key));
        return value == null ? OptionalLong.empty() : OptionalLong.of(whole(key, value));
    }

    /** A list of whole numbers, which may be given as its only item. */
    public List<Long> wholeNumbers(String key) {
        List<Long> numbers = table.get(List.of(key)) instanceof TomlArray array
                ? array.toList().stream().map(item -> whole(key, item)).toList()
                : wholeNumber(key).stream().boxed().toList();
        if (numbers.isEmpty()) {
            throw fault(key, "It is empty. Give at least one number.");
        }
        return numbers;
    }

    /** 1e5 is whole. A small number with a point is refused, since 10.000 is ten thousand in many countries. */
    private long whole(String key, Object value) {
        if (value instanceof Long number) {
            return number;
        }
        if (value instanceof Double number && number % 1 == 0 && number >= 1e3 && number <= 1e15) {
            return number.longValue();
        }
        if (value instanceof TomlArray) {
            throw fault(key, "It takes one number, not a list.");
        }
        throw fault(key, "Write a whole number such as 10000, 10_000 or 1e4, with no point or quotation marks.");
    }

    /** Runs a step that knows nothing of the file, and gives any refusal this key's place. */
    public <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (FormulaException | BadInputException e) {
            throw new BadInputException(place(key) + e.getMessage(), e);
        }
    }

    /** As {@link #at}, for a step with no result. */
    public void check(String key, Runnable step) {
        at(key, () -> {
            step.run();
            return key;
        });
    }

    public BadInputException fault(String key, String causeAndRemedy) {
        return new BadInputException(place(key) + causeAndRemedy);
    }

    BadInputException unknownChoice(String key, String word, List<String> choices) {
        return fault(key, Spelling.quote(word) + " is not a known " + key + ". " + Spelling.remedy(word, choices));
    }

    /** The start of a message about this key. */
    String place(String key) {
        TomlPosition where = positionOf(key);
        return origin + (where == null ? "" : ", line " + lineInFile.applyAsInt(where.line())) + ", "
                + Spelling.quote(path + key) + ": ";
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
