package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.internal.text.Spelling;
import dev.inbounds.problems.internal.text.TextFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Parses TOML as people type it. Accented keys, curly quotes, typeset minus signs and numbers such as .5 can each
 * mean only one thing, so they are respelled first. Valid TOML keeps its meaning, and every line keeps its number.
 */
final class TypedToml {
    private static final String CURLY_DOUBLE = "“”„";
    private static final String CURLY_SINGLE = "‘’";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]*+");
    private static final Pattern LOOSE_DECIMAL =
            Pattern.compile("=[ \\t]*+([-+−–]?)(?:\\.([0-9]++)|([0-9]++)\\.(?![0-9]))");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*+-?[0-9]++,[0-9]|[0-9],0[0-9]{2}");

    private final String text;
    private final StringBuilder strict = new StringBuilder();
    private final Matcher matcher;
    private int at;

    private TypedToml(String text) {
        this.text = text;
        this.matcher = WORD.matcher(text);
    }

    static TomlTable parse(String text, String origin) {
        TomlParseResult toml = Toml.parse(new TypedToml(text).respell(), TomlParseOptions.sourceless());
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int number = error.position().line();
            String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
            String cause = String.valueOf(error.getMessage());
            String remedy = "Write name = value, with text and formulas in quotation marks.";
            if (cause.contains("previously defined")) {
                remedy = "Remove or rename one of the two.";
            } else if (DECIMAL_COMMA.matcher(line).find()) {
                remedy = "Write decimals with a point and thousands with no mark, as in 1234.5.";
            } else if (line.contains("\\")) {
                remedy = "Put text that has a backslash in single quotation marks.";
            }
            throw new BadInputException(
                    origin + ", line " + number + ": " + cause + ", in " + Spelling.quote(line) + ". " + remedy, error);
        }
        return toml;
    }

    private String respell() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#') {
                copyTo(find("\n", at));
            } else if (c == '"' || c == '\'') {
                copyString(c);
            } else if (CURLY_DOUBLE.indexOf(c) >= 0) {
                straighten(CURLY_DOUBLE, '"');
            } else if (CURLY_SINGLE.indexOf(c) >= 0) {
                straighten(CURLY_SINGLE, '\'');
            } else if (c == '=' && sees(LOOSE_DECIMAL)) {
                strict.append(matcher.group(1).isEmpty() || matcher.group(1).equals("+") ? "= " : "= -");
                strict.append(matcher.group(2) != null ? "0." + matcher.group(2) : matcher.group(3) + ".0");
                at = matcher.end();
            } else if (sees(WORD)) {
                String word = matcher.group();
                strict.append(word.chars().allMatch(letter -> letter < 128) ? word : '"' + word + '"');
                at = matcher.end();
            } else {
                strict.append(TextFile.isMinus(c) ? '-' : c != '\n' && TextFile.isSpace(c) ? ' ' : c);
                at++;
            }
        }
        return strict.toString();
    }

    private void copyString(char quote) {
        String triple = String.valueOf(quote).repeat(3);
        String delimiter = text.startsWith(triple, at) ? triple : String.valueOf(quote);
        int end = at + delimiter.length();
        while (end < text.length() && !text.startsWith(delimiter, end)) {
            end += quote == '"' && text.charAt(end) == '\\' ? 2 : 1;
        }
        end += delimiter.length();
        // A multi-line string may end in quotation marks of its own.
        while (delimiter.length() > 1 && end < text.length() && text.charAt(end) == quote) {
            end++;
        }
        copyTo(Math.min(end, text.length()));
    }

    private void straighten(String curly, char straight) {
        strict.append(straight);
        at++;
        copyTo(find(curly + straight + '\n', at));
        if (at < text.length() && text.charAt(at) != '\n') {
            strict.append(straight);
            at++;
        }
    }

    private int find(String anyOf, int from) {
        int end = from;
        while (end < text.length() && anyOf.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private void copyTo(int end) {
        strict.append(text, at, end);
        at = end;
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    }
}
