package dev.inbounds.problems.internal.expression;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Compiles the formulas of one problem, which share its variables and definitions. Discard it after a fault. */
public final class Formulas {
    private final Tape tape;
    private final Scope scope;
    private final List<Values> values;
    private final StringBuilder plainText = new StringBuilder();

    /** Starts with these continuous variables, in the order of a point's coordinates. */
    public Formulas(List<String> variables) {
        this(variables, Collections.nCopies(variables.size(), Values.between(-Double.MAX_VALUE, Double.MAX_VALUE)));
    }

    /** Starts with these variables and the values that each may take. */
    public Formulas(List<String> variables, List<Values> values) {
        tape = new Tape(variables.size());
        scope = new Scope(tape, variables, values);
        this.values = List.copyOf(values);
    }

    /** The values that each variable may take. */
    public List<Values> values() {
        return values;
    }

    /** Refuses a name that a formula could not refer to. */
    public static void requireName(String name) {
        if (!Tokens.NAME.matcher(name).matches()) {
            throw new FormulaException(Spelling.quote(name)
                    + " cannot be used in a formula. Start with a letter, and use only letters, digits and _.");
        }
    }

    /** Gives a formula a name that later ones may use. */
    public void define(String name, String text) {
        requireName(name);
        if (scope.has(name)) {
            throw new FormulaException("The name " + Spelling.quote(name) + " is taken. Choose another.");
        }
        plainText.append(name).append(" = ");
        Term result = whole(text);
        scope.define(name, tape.endBlock(), result);
    }

    /** Compiles a formula with no comparison. */
    public Formula compile(String text) {
        Term result = whole(text);
        return tape.formula(tape.endBlock(), result);
    }

    /** Compiles a comparison into one constraint, or a range into two: NAME.lower and NAME.upper. */
    public List<Constraint> constraints(String name, String text) {
        return parsing(text, () -> comparison(name, text));
    }

    private List<Constraint> comparison(String name, String text) {
        Tokens tokens = new Tokens(text, plainText);
        Parser parser = new Parser(tokens, tape, scope);
        List<Term> sides = new ArrayList<>(List.of(parser.sum()));
        String relation = tokens.text();
        while (tokens.is("<=") || tokens.is(">=") || tokens.is("==")) {
            if (sides.size() > 1 && (sides.size() > 2 || !tokens.is(relation) || tokens.is("=="))) {
                throw tokens.fault(
                        "These comparisons do not make a range", "Write a <= x <= b, or separate constraints.");
            }
            tokens.advance();
            sides.add(parser.sum());
        }
        // A lone = is not taken for ==: Windows writes it in place of ≤ and ≥ when it saves in a code page.
        if (tokens.is("<") || tokens.is(">") || tokens.is("=")) {
            throw tokens.fault(
                    Spelling.quote(tokens.text()) + " is not a comparison that a constraint can use",
                    "Write <=, >= or ==. The boundary is always allowed: to keep off it, leave a margin.");
        }
        parser.end();
        if (sides.size() == 1) {
            throw tokens.fault("The constraint compares nothing", "Add a limit with <=, >= or ==, as in x + y <= 1.");
        }
        return relate(name, relation, sides);
    }

    /** All that has been compiled, with one spelling for each symbol and one space between tokens. */
    public String plainText() {
        return plainText.toString();
    }

    private Term whole(String text) {
        return parsing(text, () -> {
            Parser parser = new Parser(new Tokens(text, plainText), tape, scope);
            Term result = parser.sum();
            parser.end();
            return result;
        });
    }

    private <T> T parsing(String text, Supplier<T> parse) {
        try {
            return parse.get();
        } catch (FormulaException e) {
            throw Logic.faultIn(text, scope).orElse(e);
        }
    }

    private List<Constraint> relate(String name, String relation, List<Term> sides) {
        boolean descending = relation.equals(">=");
        List<Term> excesses = new ArrayList<>();
        for (int i = 1; i < sides.size(); i++) {
            Term left = sides.get(i - 1);
            Term right = sides.get(i);
            excesses.add(descending ? tape.apply(Op.SUBTRACT, right, left) : tape.apply(Op.SUBTRACT, left, right));
        }
        int block = tape.endBlock();
        Formula first = tape.formula(block, excesses.get(0));
        if (relation.equals("==")) {
            if (excesses.get(0).continuousDegree() > Term.LINEAR) {
                throw new FormulaException(
                        "An equality must be linear in the continuous variables. Solve it for one variable,"
                                + " and substitute: move that variable to [define], and its bounds to [constraints].");
            }
            return List.of(Constraint.equalToZero(name, first::strictValue).withGradient(first::gradient));
        }
        if (excesses.size() == 1) {
            return List.of(atMostZero(name, first));
        }
        Formula second = tape.formula(block, excesses.get(1));
        return List.of(
                atMostZero(name + ".lower", descending ? second : first),
                atMostZero(name + ".upper", descending ? first : second));
    }

    private static Constraint atMostZero(String name, Formula q) {
        return Constraint.atMostZero(name, q::strictValue).withGradient(q::gradient);
    }
}
