package dev.inbounds.problems.internal.expression;

import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.problems.internal.expression.Tokens.Kind;
import java.util.Locale;
import java.util.Optional;

/** Finds the logic of other languages in a formula that was refused, since the parser trips before or beside it. */
final class Logic {
    private static final String OR = "Solve one problem for each alternative, and compare the answers. If they overlap,"
            + " 'a <= b or c <= d' can be written min(a - b, c - d) <= 0.";
    private static final String AND =
            "All constraints must hold, so give each part a line of its own, or write a range as a <= x <= b.";
    private static final String NOT = "Turn the comparison round: for 'not a <= b', write a >= b.";
    private static final String UNEQUAL =
            "Choose a side and leave a margin, as in a >= b + 0.01, or solve one problem for each side.";
    private static final String IF =
            "Write the cases with min, max or abs, as in max(x - 1, 0), or solve one problem for each case.";

    private Logic() {}

    /** The fault at the first such word or symbol. A word that the user has defined is a name like any other. */
    static Optional<FormulaException> faultIn(String text, Scope scope) {
        Tokens tokens = new Tokens(text, new StringBuilder());
        boolean afterValue = false;
        while (tokens.kind() != Kind.END) {
            int start = tokens.position();
            String word = tokens.text();
            boolean endsValue = tokens.kind() != Kind.SYMBOL || tokens.is(")");
            tokens.advance();
            if (tokens.position() == start + 1 && isPair(word + tokens.text())) {
                word += tokens.text();
            }
            Optional<String> remedy = scope.has(word) ? Optional.empty() : remedy(word, afterValue);
            if (remedy.isPresent()) {
                return Optional.of(tokens.fault(start, "A formula cannot use " + Spelling.quote(word), remedy.get()));
            }
            afterValue = endsValue;
        }
        return Optional.empty();
    }

    private static boolean isPair(String symbols) {
        return switch (symbols) {
            case "||", "&&", "<>", "~=" -> true;
            default -> false;
        };
    }

    private static Optional<String> remedy(String word, boolean afterValue) {
        return Optional.ofNullable(
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "or", "xor", "either", "∨" -> OR;
                    case "|", "||" -> afterValue ? OR : "Write an absolute value as abs(x), and a length with sqrt.";
                    case "and", "&", "&&", "∧" -> AND;
                    case "not", "¬" -> NOT;
                    case "!", "~" -> afterValue ? null : NOT;
                    case "!=", "≠", "<>", "~=" -> UNEQUAL;
                    case "if", "ifelse", "then", "else", "unless", "when", "implies" -> IF;
                    default -> null;
                });
    }
}
