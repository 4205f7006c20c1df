package dev.inbounds.problems.internal.expression;

import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.problems.internal.expression.Tokens.Kind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a formula onto a tape by recursive descent. Sums and products are loops, so only nesting uses the stack.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } atom [ "^" signed | superscript ]
 * atom    = number | name | name "[" label "]" | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    private static final int MAX_NESTING = 200;
    private static final Map<String, Op> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("exp", Op.EXP),
            Map.entry("log", Op.LOG),
            Map.entry("ln", Op.LOG),
            Map.entry("sqrt", Op.SQRT),
            Map.entry("abs", Op.ABS),
            Map.entry("min", Op.MIN),
            Map.entry("max", Op.MAX),
            Map.entry("sin", Op.SIN),
            Map.entry("cos", Op.COS),
            Map.entry("tan", Op.TAN),
            Map.entry("tanh", Op.TANH),
            Map.entry("cosh", Op.COSH),
            Map.entry("sigmoid", Op.SIGMOID)));

    private final Tokens tokens;
    private final Tape tape;
    private final Scope scope;
    private int nesting;

    Parser(Tokens tokens, Tape tape, Scope scope) {
        this.tokens = tokens;
        this.tape = tape;
        this.scope = scope;
    }

    Term sum() {
        int start = tokens.position();
        Term sum = product();
        while (tokens.is("+") || tokens.is("-")) {
            Op op = tokens.is("+") ? Op.ADD : Op.SUBTRACT;
            tokens.advance();
            sum = defined(tape.accumulate(op, sum, product()), start);
        }
        return sum;
    }

    /** Refuses whatever is left over. */
    void end() {
        if (tokens.kind() != Kind.END) {
            throw unexpected();
        }
    }

    private Term product() {
        int start = tokens.position();
        Term product = signed();
        while (tokens.is("*") || tokens.is("/")) {
            Op op = tokens.is("*") ? Op.MULTIPLY : Op.DIVIDE;
            tokens.advance();
            product = defined(tape.apply(op, product, signed()), start);
        }
        return product;
    }

    private Term signed() {
        if (nesting++ > MAX_NESTING) {
            throw tokens.fault(
                    "The formula is nested more than " + MAX_NESTING + " deep", "Name its inner parts under [define].");
        }
        boolean negative = false;
        while (tokens.is("+") || tokens.is("-")) {
            negative ^= tokens.is("-");
            tokens.advance();
        }
        int start = tokens.position();
        Term term = defined(atom(), start);
        if (tokens.kind() == Kind.SUPERSCRIPT) {
            term = defined(tape.apply(Op.POWER, term, number()), start);
        } else if (tokens.take("^")) {
            term = defined(tape.apply(Op.POWER, term, signed()), start);
        }
        nesting--;
        return negative ? tape.apply(Op.MULTIPLY, tape.constant(-1), term) : term;
    }

    private Term atom() {
        int start = tokens.position();
        if (tokens.kind() == Kind.NUMBER) {
            return number();
        }
        if (tokens.kind() == Kind.NAME) {
            String name = tokens.text();
            tokens.advance();
            return tokens.is("(") && scope.labels(name).isEmpty() ? call(name, start) : value(name, start);
        }
        if (tokens.take("(")) {
            Term inner = sum();
            close(start);
            return inner;
        }
        if (tokens.kind() == Kind.END) {
            throw tokens.fault("The formula ends too soon", "Finish it with a number or a name.");
        }
        throw tokens.fault(
                Spelling.quote(tokens.text()) + " stands where a value should",
                "Put a number, a name or a round bracket there.");
    }

    private Term value(String name, int start) {
        Term term = scope.use(name).orElseThrow(() -> unknown(name, start));
        if (!scope.labels(name).isEmpty()) {
            return indicator(name, term, start);
        }
        if (tokens.is("[")) {
            throw tokens.fault(
                    Spelling.quote(name) + " is a number, and has no labels",
                    "Use it with no square brackets, or give it values in quotation marks.");
        }
        return term;
    }

    /** 1 where the variable has the label in brackets, otherwise 0. */
    private Term indicator(String name, Term position, int start) {
        List<String> labels = scope.labels(name);
        String example = name + "[" + Spelling.quote(labels.get(0)) + "]";
        if (!tokens.take("[")) {
            throw tokens.fault(
                    start,
                    Spelling.quote(name) + " takes labels, so it is not a number",
                    "Write " + example + ", which is 1 for that label and otherwise 0.");
        }
        if (tokens.kind() != Kind.LABEL) {
            throw tokens.fault("A label needs a quotation mark on each side", "Write it as in " + example + ".");
        }
        int index = labels.indexOf(tokens.label());
        if (index < 0) {
            throw tokens.fault(
                    Spelling.quote(name) + " has no label " + Spelling.quote(tokens.label()),
                    Spelling.remedy(tokens.label(), labels));
        }
        tokens.advance();
        if (!tokens.take("]")) {
            throw tokens.fault(
                    "A ] must follow the label", "Give each label brackets of its own, as in " + example + ".");
        }
        return tape.apply(Op.INDICATOR, position, tape.constant(index));
    }

    private Term number() {
        Term number = tape.constant(Double.parseDouble(tokens.text()));
        tokens.advance();
        return number;
    }

    private Term call(String name, int start) {
        Op op = FUNCTIONS.get(name);
        if (op == null) {
            throw tokens.fault(
                    start,
                    "There is no function " + Spelling.quote(name),
                    scope.has(name) ? "To multiply, write * after it." : Spelling.remedy(name, FUNCTIONS.keySet()));
        }
        tokens.advance();
        Term result = sum();
        boolean several = op == Op.MIN || op == Op.MAX;
        if (several ? tokens.is(")") : tokens.is(",")) {
            throw several
                    ? tokens.fault(name + " takes two or more values", "Separate them with commas.")
                    : tokens.fault(name + " takes one value", "Remove the rest; write decimals with a point.");
        }
        while (tokens.take(",")) {
            result = tape.apply(op, result, sum());
        }
        close(start);
        return several ? result : tape.apply(op, result);
    }

    private void close(int opened) {
        if (!tokens.take(")")) {
            throw tokens.kind() == Kind.END || tokens.is("<=") || tokens.is(">=") || tokens.is("==")
                    ? tokens.fault(opened, "A bracket is never closed", "Add the missing ).")
                    : unexpected();
        }
    }

    private Term defined(Term term, int start) {
        if (!tape.isDefined(term)) {
            throw tokens.fault(
                    start,
                    "A constant part is not a finite number",
                    "Look for a division by 0, an overflow, or a root or log out of range.");
        }
        return term;
    }

    private FormulaException unknown(String name, int start) {
        String remedy = FUNCTIONS.containsKey(name)
                ? "Write the function with brackets: " + name + "(...)."
                : Spelling.remedy(name, scope.names());
        return tokens.fault(start, Spelling.quote(name) + " is not a variable or an earlier definition", remedy);
    }

    private FormulaException unexpected() {
        String found = Spelling.quote(tokens.text());
        if (tokens.kind() == Kind.NAME || tokens.kind() == Kind.NUMBER || tokens.is("(")) {
            return tokens.fault(
                    "An operator is missing before " + found,
                    "Write products with *, as in 2*x, and numbers with no spaces or units.");
        }
        String remedy = switch (tokens.text()) {
            case ")" -> "Remove it, or add the missing (.";
            case "," -> "Write decimals with a point and thousands with no mark, as in 1234.5.";
            case ";" -> "Separate a function's values with commas.";
            case "?" -> "If a symbol was lost in saving, type <= or >=, or save the file in UTF-8.";
            case "%" -> "Write a percentage as a fraction, as in 0.05.";
            case "<", ">", "=", "<=", ">=", "==" ->
                "Only a constraint compares, with <=, >= or ==, outside any brackets.";
            default -> "The operators are + - * / and ^.";
        };
        return tokens.fault(found + " cannot stand here", remedy);
    }
}
