package dev.inbounds.problems.internal.expression;

import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The names that a formula may use. The user's own names hide the built-in ones. */
final class Scope {
    private final Tape tape;
    private final Map<String, Supplier<Term>> terms = new LinkedHashMap<>();
    private final Map<String, List<String>> labels = new HashMap<>();

    Scope(Tape tape, List<String> variables, List<Values> values) {
        this.tape = tape;
        for (int j = 0; j < variables.size(); j++) {
            int index = j;
            terms.put(
                    variables.get(j),
                    () -> tape.variable(index, values.get(index).isContinuous()));
            labels.put(variables.get(j), values.get(j).labelNames());
        }
    }

    /** The labels of a variable; none for any other name. */
    List<String> labels(String name) {
        return labels.getOrDefault(name, List.of());
    }

    boolean has(String name) {
        return terms.containsKey(name);
    }

    void define(String name, int block, Term result) {
        terms.put(name, () -> {
            if (!result.isConstant()) {
                tape.dependOn(block);
            }
            return result;
        });
    }

    /** The value of a name, which the tape's open block then depends on. */
    Optional<Term> use(String name) {
        Supplier<Term> term = terms.get(name);
        if (term != null) {
            return Optional.of(term.get());
        }
        return name.equals("pi") || name.equals("π") ? Optional.of(tape.constant(Math.PI)) : Optional.empty();
    }

    List<String> names() {
        List<String> names = new ArrayList<>(terms.keySet());
        names.add("pi");
        return names;
    }
}
