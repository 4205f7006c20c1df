package dev.inbounds.io.internal.sheet;

import static dev.inbounds.io.internal.text.ColumnNames.key;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.text.ColumnNames;
import dev.inbounds.io.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/**
 * The row of a grid that names the most of the wanted columns.
 *
 * @param wanted the variables' names, and then the outcomes'
 * @param matches for each of those, the columns that bear it
 */
record Header(Grid grid, Row row, List<String> wanted, List<List<Integer>> matches) {
    /** Sets a variable's column apart from another of its name, as a journal does for a variable named seed. */
    static final String VARIABLE = "x.";

    private static final int MOST_ROWS_ABOVE = 200;
    private static final Pattern UNIT = Pattern.compile("(\\([^()]*+\\)|\\[[^\\[\\]]*+]|%| / \\S++)$");

    /** Looks down the grid until a row names every column. A fault on the way is kept, as the separator may be wrong. */
    static Header find(Grid grid, List<String> wanted, List<BadInputException> faults) throws IOException {
        Header[] best = {of(grid, new Row(0, List.of()), wanted)};
        try {
            grid.scan(row -> {
                Header header = of(grid, row, wanted);
                if (header.found() > best[0].found() || best[0].row.filled().isEmpty()) {
                    best[0] = header;
                }
                return !header.isComplete() && row.number() <= MOST_ROWS_ABOVE;
            });
        } catch (BadInputException e) {
            faults.add(e);
        }
        return best[0];
    }

    static Header of(Grid grid, Row row, List<String> wanted) {
        List<String> keys = row.cells().stream().map(ColumnNames::key).toList();
        List<String> bare = row.cells().stream()
                .map(cell -> key(UNIT.matcher(cell).replaceFirst("")))
                .toList();
        List<List<Integer>> matches = new ArrayList<>();
        for (String name : wanted) {
            String key = key(name);
            String marked = key(VARIABLE + name);
            // A column with another variable's very name is that one's: t and T may both be variables.
            Predicate<Integer> plain =
                    c -> (keys.get(c).equals(key) || bare.get(c).equals(key))
                            && (row.cell(c).equals(name) || !wanted.contains(row.cell(c)));
            List<Integer> named = where(row, c -> keys.get(c).equals(marked) && !wanted.contains(row.cell(c)));
            matches.add(named.isEmpty() ? where(row, plain) : named);
        }
        return new Header(grid, row, wanted, matches);
    }

    private static List<Integer> where(Row row, Predicate<Integer> test) {
        return IntStream.range(0, row.cells().size()).boxed().filter(test).toList();
    }

    long found() {
        return matches.stream().filter(columns -> !columns.isEmpty()).count();
    }

    boolean isComplete() {
        return found() == wanted.size();
    }

    /** The column of this name that is not a wanted one, or -1. */
    int extra(String name) {
        List<Integer> used = columns();
        return where(row, c -> !used.contains(c) && key(row.cell(c)).equals(key(name))).stream()
                .findFirst()
                .orElse(-1);
    }

    /** The one column of each wanted name. */
    List<Integer> columns() {
        List<Integer> columns = new ArrayList<>();
        for (int k = 0; k < wanted.size(); k++) {
            String name = Spelling.quote(wanted.get(k));
            List<Integer> named = matches.get(k);
            if (named.isEmpty()) {
                throw fault("there is no column " + name + ". " + others(wanted.get(k)) + " Head one column " + name
                        + (!wanted.contains("value")
                                ? ": each variable and each noisy constraint needs its own."
                                : wanted.subList(0, k).contains("value")
                                        ? ": each noisy constraint needs its own, beside 'value'."
                                        : ": each variable needs its own, and the results go under 'value'."));
            }
            if (named.size() > 1) {
                throw fault("columns " + (named.get(0) + 1) + " and " + (named.get(1) + 1) + " both stand for " + name
                        + ". Rename one.");
            }
            if (columns.contains(named.get(0))) {
                throw fault("column " + (named.get(0) + 1) + " stands for " + name
                        + " and for another name too. Spell it as the problem does, or rename the variable.");
            }
            columns.add(named.get(0));
        }
        return columns;
    }

    /** The headings that stand for nothing yet, since the missing one is among them. The likeliest comes first. */
    private String others(String missing) {
        List<Integer> used = matches.stream().flatMap(List::stream).toList();
        List<String> spare = where(row, c -> !used.contains(c) && !row.cell(c).isEmpty()).stream()
                .map(row::cell)
                .sorted(Comparator.comparingDouble(cell -> distance(key(missing), key(cell))))
                .map(Spelling::quote)
                .toList();
        return spare.isEmpty()
                ? "The header has no column to spare."
                : "The header has the unused " + Listing.of("column", spare) + ".";
    }

    private static double distance(String name, String heading) {
        return -new JaroWinklerSimilarity().apply(name, heading.substring(0, Math.min(heading.length(), 100)));
    }

    private BadInputException fault(String text) {
        return new BadInputException(grid.origin() + ", row " + row.number() + ": " + text);
    }
}
