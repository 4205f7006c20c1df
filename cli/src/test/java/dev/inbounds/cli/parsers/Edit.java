package dev.inbounds.cli.parsers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** One change to a valid file, at a place given in millionths of its length. */
record Edit(Kind kind, int place, String token) {
    private static final int WHOLE = 1_000_000;
    private static final Pattern WORD = Pattern.compile("[\\w.+-]++");
    private static final Pattern LINE = Pattern.compile("[^\n]*+\n");
    private static final String NUMBERS =
            "0 -1 -0.0 2 0.5 1e308 -1e308 4.9e-324 1e999 1e999999999 2147483647 9223372036854775807 NaN Infinity -Infinity";
    private static final String MARKS =
            "null true [] {} [ { ( ) \" ' \"\" , ; . \\ = - ^ % < # x é − \uFEFF \uD83D\uDE00 \0";

    enum Kind {
        INSERT,
        /** Finds unbounded recursion and quadratic time. */
        INSERT_MANY,
        REPLACE_WORD,
        /** Changes a whole column, or a name wherever it is used. */
        REPLACE_WORD_EVERYWHERE,
        FLIP_BIT,
        DROP_LINE,
        REPEAT_LINE,
        CUT
    }

    static Arbitrary<List<Edit>> few() {
        Arbitrary<String> tokens = Arbitraries.oneOf(
                Arbitraries.of(NUMBERS.split(" ")), Arbitraries.of((MARKS + "  \n \r \t").split(" ")));
        Arbitrary<Integer> places =
                Arbitraries.integers().between(0, WHOLE - 1).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(Arbitraries.of(Kind.class), places, tokens)
                .as(Edit::new)
                .withoutEdgeCases()
                .list()
                .ofMinSize(1)
                .ofMaxSize(2);
    }

    static byte[] apply(List<Edit> edits, byte[] bytes) {
        // In this encoding each byte is one character.
        String text = new String(bytes, ISO_8859_1);
        for (Edit edit : edits) {
            text = text.isEmpty() ? text : edit.apply(text);
        }
        return text.getBytes(ISO_8859_1);
    }

    private String apply(String text) {
        int at = within(text.length());
        String added = new String(token.getBytes(UTF_8), ISO_8859_1);
        String head = text.substring(0, at);
        return switch (kind) {
            case INSERT -> head + added + text.substring(at);
            case INSERT_MANY -> head + added.repeat(5000) + text.substring(at);
            case REPLACE_WORD -> replace(text, WORD, word -> added);
            case REPLACE_WORD_EVERYWHERE -> {
                List<MatchResult> words = WORD.matcher(text).results().toList();
                String chosen =
                        words.isEmpty() ? "" : words.get(within(words.size())).group();
                yield WORD.matcher(text)
                        .replaceAll(word -> word.group().equals(chosen) ? Matcher.quoteReplacement(added) : "$0");
            }
            case FLIP_BIT -> head + (char) (text.charAt(at) ^ (1 << (place % 8))) + text.substring(at + 1);
            case DROP_LINE -> replace(text, LINE, line -> "");
            case REPEAT_LINE -> replace(text, LINE, line -> line + line);
            case CUT -> head;
        };
    }

    private String replace(String text, Pattern unit, UnaryOperator<String> change) {
        List<MatchResult> units =
                unit.matcher(text.endsWith("\n") ? text : text + "\n").results().toList();
        if (units.isEmpty()) {
            return text;
        }
        MatchResult chosen = units.get(within(units.size()));
        return text.substring(0, chosen.start())
                + change.apply(chosen.group())
                + text.substring(Math.min(chosen.end(), text.length()));
    }

    private int within(int size) {
        return (int) ((long) place * size / WHOLE);
    }
}
