package dev.inbounds.problems.internal.expression;

import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.io.internal.text.TextFile;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into numbers, names, labels and symbols, one at a time, giving typeset symbols their plain spelling. */
final class Tokens {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_₀-₉]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴-⁹]++");
    private static final Pattern LABEL = Pattern.compile("'[^']*+'|\"[^\"]*+\"|[‘’][^‘’]*+[‘’]|[“”„][^“”]*+[“”]");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|=[<>]|.", Pattern.DOTALL);
    private static final int CONTEXT = 20;
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("⋅", "*"),
            Map.entry("∗", "*"),
            Map.entry("÷", "/"),
            Map.entry("≤", "<="),
            Map.entry("⩽", "<="),
            Map.entry("≦", "<="),
            Map.entry("=<", "<="),
            Map.entry("≥", ">="),
            Map.entry("⩾", ">="),
            Map.entry("≧", ">="),
            Map.entry("=>", ">="));

    enum Kind {
        NUMBER,
        NAME,
        SUPERSCRIPT,
        LABEL,
        SYMBOL,
        END
    }

    private final String typed;
    private final String source;
    private final Matcher number;
    private final Matcher superscript;
    private final Matcher name;
    private final Matcher symbol;
    private final StringBuilder plain;
    private Kind kind = Kind.END;
    private String text = "";
    private int start;
    private int end;

    /** Starts at the first token, and appends each token to {@code plain} as it is read. */
    Tokens(String source, StringBuilder plain) {
        char[] characters = source.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = TextFile.plain(characters[i]);
        }
        this.typed = source;
        this.source = new String(characters);
        // One matcher each, since changing a matcher's pattern costs more than a match.
        this.number = NUMBER.matcher(this.source);
        this.superscript = SUPERSCRIPT.matcher(this.source);
        this.name = NAME.matcher(this.source);
        this.symbol = SYMBOL.matcher(this.source);
        this.plain = plain;
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    /** The current label as it was typed, without its quotation marks. */
    String label() {
        return typed.substring(start + 1, end - 1);
    }

    /** Where the current token starts. */
    int position() {
        return start;
    }

    boolean is(String wanted) {
        return kind == Kind.SYMBOL && text.equals(wanted);
    }

    /** Passes over this symbol if it is next. */
    boolean take(String wanted) {
        boolean found = is(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() {
        start = end;
        while (start < source.length() && TextFile.isSpace(source.charAt(start))) {
            start++;
        }
        if ((is("[") || is(",")) && match(LABEL.matcher(source), Kind.LABEL)) {
            text = "'" + label() + "'";
        } else if (match(superscript, Kind.SUPERSCRIPT)) {
            StringBuilder digits = new StringBuilder();
            text.chars().forEach(c -> digits.append("-0123456789".charAt("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c))));
            text = digits.toString();
            plain.append("^ ");
        } else if (!match(number, Kind.NUMBER) && !match(name, Kind.NAME)) {
            if (match(symbol, Kind.SYMBOL)) {
                text = PLAIN.getOrDefault(text, text);
            } else {
                kind = Kind.END;
                text = "";
            }
        }
        plain.append(text).append(kind == Kind.END ? '\n' : ' ');
    }

    /** A fault at the current token. */
    FormulaException fault(String cause, String remedy) {
        return fault(start, cause, remedy);
    }

    FormulaException fault(int position, String cause, String remedy) {
        int from = Math.max(0, position - CONTEXT);
        int to = Math.min(source.length(), position + CONTEXT);
        String excerpt = (from > 0 ? "..." : "") + source.substring(from, to) + (to < source.length() ? "..." : "");
        return new FormulaException(
                cause + " (character " + (position + 1) + ", in " + Spelling.quote(excerpt) + "). " + remedy);
    }

    private boolean match(Matcher matcher, Kind found) {
        if (!matcher.region(start, source.length()).lookingAt()) {
            return false;
        }
        kind = found;
        text = matcher.group();
        end = matcher.end();
        return true;
    }
}
