package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.text.Spelling;
import dev.inbounds.io.internal.text.TextFile;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Parses TOML as people type it. Accented keys, curly quotes, typeset minus signs and numbers such as .5 can each
 * mean only one thing, so they are respelled first. Valid TOML keeps its meaning.
 */
final class TypedToml {
    private static final String CURLY_DOUBLE = "“”„«»＂";
    private static final String CURLY_SINGLE = "‘’";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]*+");
    private static final Pattern LOOSE_DECIMAL = Pattern.compile(
            "(?:=|[\\[,](?=[^0-9.]{0,9}\\.))[ \\t]*+([-+−–‐‑‒—]?)(?:\\.([0-9]++)|([0-9]++)\\.(?![0-9]))");
    /** A list such as [1,5, 2, 2,75], which TOML reads as five whole numbers. */
    private static final Pattern COMMAS_OF_TWO_KINDS = Pattern.compile(
            "values[ \\t]*+=[ \\t]*+\\[\\s*+(?=[^]]*[0-9],[0-9])(?:-?[0-9]++(?:,[0-9]++)?,\\s++)++-?[0-9]++(?:,[0-9]++)?\\s*+]");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*+-?[0-9]++,[0-9]|[0-9],0[0-9]{2}");

    private static final Pattern OTHER_LINE = Pattern.compile("(?<=line )[1-9][0-9]{0,8}(?=, column )");
    private static final String FENCE = "```";

    /** The parser goes on after an error, slowly. So the wrong file is refused from its first lines alone. */
    private static final int HEAD_LENGTH = 8192;

    private final String text;
    private final String origin;
    private final StringBuilder strict = new StringBuilder();
    private final Matcher word;
    private final Matcher decimal;
    private final IntStream.Builder droppedLines = IntStream.builder();
    private int at;
    private int openBrackets;
    private int endOfHead;

    /** A file's table, and the line of the file that each line number in the table stands for. */
    record Parsed(TomlTable table, IntUnaryOperator lineInFile) {}

    private TypedToml(String text, String origin) {
        this.text = text;
        this.origin = origin;
        this.word = WORD.matcher(text);
        this.decimal = LOOSE_DECIMAL.matcher(text);
    }

    static Parsed parse(String text, String origin) {
        TypedToml typed = new TypedToml(text, origin);
        String strict = typed.respell();
        IntUnaryOperator lineInFile = typed.lineInFile();
        if (strict.length() > 2 * HEAD_LENGTH) {
            parseStrict(strict.substring(0, typed.endOfHead), text, origin, lineInFile);
        }
        return new Parsed(parseStrict(strict, text, origin, lineInFile), lineInFile);
    }

    private static TomlTable parseStrict(String strict, String text, String origin, IntUnaryOperator lineInFile) {
        TomlParseResult toml = Toml.parse(strict, TomlParseOptions.sourceless());
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int number = lineInFile.applyAsInt(error.position().line());
            String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
            String cause = OTHER_LINE
                    .matcher(String.valueOf(error.getMessage()))
                    .replaceAll(other -> String.valueOf(lineInFile.applyAsInt(Integer.parseInt(other.group()))));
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
                at = find("\n", at);
            } else if (c == '\n' && dropBlankLine()) {
                at++;
            } else if (text.startsWith(FENCE, at) && (at == 0 || text.charAt(at - 1) == '\n')) {
                at = find("\n", at);
            } else if (c == '"' || c == '\'') {
                copyString(c);
            } else if (CURLY_DOUBLE.indexOf(c) >= 0) {
                straighten(CURLY_DOUBLE, '"');
            } else if (CURLY_SINGLE.indexOf(c) >= 0) {
                straighten(CURLY_SINGLE, '\'');
            } else if ("=[,".indexOf(c) >= 0 && sees(decimal)) {
                strict.append(c)
                        .append(decimal.group(1).isEmpty() || decimal.group(1).equals("+") ? " " : " -");
                strict.append(decimal.group(2) != null ? "0." + decimal.group(2) : decimal.group(3) + ".0");
                at = decimal.end();
            } else if (sees(word)) {
                requirePlainList();
                copyWord();
            } else {
                copySymbol(TextFile.plain(c));
            }
        }
        return strict.toString();
    }

    /** The parser takes time in the cube of a run of blank lines and comments: minutes, for a few thousand. */
    private boolean dropBlankLine() {
        int start = strict.length();
        while (start > 0 && strict.charAt(start - 1) == ' ') {
            start--;
        }
        if (start > 0 && strict.charAt(start - 1) != '\n') {
            return false;
        }
        strict.setLength(start);
        droppedLines.add(start);
        return true;
    }

    private IntUnaryOperator lineInFile() {
        int[] dropped = droppedLines.build().toArray();
        int[] lines = IntStream.rangeClosed(0, strict.length())
                .filter(start -> start == 0 || strict.charAt(start - 1) == '\n')
                .toArray();
        int above = 0;
        for (int i = 0; i < lines.length; i++) {
            while (above < dropped.length && dropped[above] <= lines[i]) {
                above++;
            }
            lines[i] = i + 1 + above;
        }
        return line -> lines[Math.min(line, lines.length) - 1];
    }

    private void requirePlainList() {
        if (text.startsWith("values", at) && sees(COMMAS_OF_TWO_KINDS.matcher(text))) {
            long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
            throw new BadInputException(
                    origin + ", line " + line + ": Some commas in the values have a space after them"
                            + " and some do not, so they may be decimal or thousands marks. Write decimals with a point and"
                            + " thousands with no mark, and put a space after each comma, as in [1.5, 2, 1250].");
        }
    }

    private void copyWord() {
        StringBuilder plain = new StringBuilder();
        word.group().chars().forEach(c -> plain.append(TextFile.plain((char) c)));
        strict.append(plain.chars().allMatch(letter -> letter < 128) ? plain : "\"" + plain + '"');
        at = word.end();
    }

    private void copySymbol(char c) {
        strict.append(c != '\n' && TextFile.isSpace(c) ? ' ' : c);
        at++;
        if (c == '[' || c == '{') {
            openBrackets++;
        } else if (c == ']' || c == '}') {
            openBrackets--;
        } else if (c == '\n' && openBrackets <= 0 && strict.length() <= HEAD_LENGTH) {
            endOfHead = strict.length();
        }
    }

    private void copyString(char quote) {
        String triple = String.valueOf(quote).repeat(3);
        String delimiter = text.startsWith(triple, at) ? triple : String.valueOf(quote);
        // An editor curls the closing mark alone when the end of a line is typed again.
        String curly = quote == '"' ? CURLY_DOUBLE : CURLY_SINGLE;
        if (delimiter.length() == 1 && !text.startsWith(delimiter, find(delimiter + '\n', at + 1))) {
            straighten(curly, quote);
            return;
        }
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

    private boolean sees(Matcher matcher) {
        return matcher.region(at, text.length()).lookingAt();
    }
}
