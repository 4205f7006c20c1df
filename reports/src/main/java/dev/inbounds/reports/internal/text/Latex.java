package dev.inbounds.reports.internal.text;

import dev.inbounds.io.internal.text.Words;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's text as LaTeX that needs no package. */
public final class Latex {
    private static final Pattern EXPONENT = Pattern.compile("[⁻" + Words.SUPERSCRIPTS + "]+");

    /** Brackets and stars are here because a line break would take them for its own arguments. */
    private static final Map<Character, String> SPELLINGS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "{}`"),
            Map.entry('[', "{[}"),
            Map.entry('*', "{*}"),
            Map.entry('\u00A0', "~"),
            Map.entry('−', "$-$"),
            Map.entry('×', "$\\times$"),
            Map.entry('±', "$\\pm$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"),
            Map.entry('≈', "$\\approx$"),
            Map.entry('µ', "$\\mu$"),
            Map.entry('–', "--"),
            Map.entry('…', "\\ldots{}"));

    private Latex() {}

    public static String escape(String text) {
        StringBuilder latex = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("{}$&#_%".indexOf(c) >= 0) {
                latex.append('\\').append(c);
            } else if (c == '-' && text.startsWith("-", i + 1)) {
                latex.append("-{}");
            } else {
                latex.append(SPELLINGS.getOrDefault(c, Character.isISOControl(c) ? " " : String.valueOf(c)));
            }
        }
        return EXPONENT.matcher(latex)
                .replaceAll(power -> Matcher.quoteReplacement("$^{" + Words.lowered(power.group()) + "}$"));
    }
}
