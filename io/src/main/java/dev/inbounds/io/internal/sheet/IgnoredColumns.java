package dev.inbounds.io.internal.sheet;

import dev.inbounds.io.internal.text.ColumnNames;
import dev.inbounds.io.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells of the columns that hold something which the model never sees, as the user may take one for a variable. */
final class IgnoredColumns {
    /** Headings that nobody takes for a variable. */
    private static final Set<String> RECORD_KEEPING = Stream.concat(
                    ColumnNames.RESERVED.stream().filter(name -> !name.equals("format")),
                    Stream.of("note", "notes", "comment", "comments", "remark", "remarks", "id", "#", "no.", "date"))
            .map(ColumnNames::key)
            .collect(Collectors.toUnmodifiableSet());

    private static final int MOST_LEVELS = 6;

    private final Header header;
    private final Map<Integer, Set<String>> levels = new LinkedHashMap<>();
    private long rows;

    IgnoredColumns(Header header, boolean journal) {
        this.header = header;
        List<Integer> used = header.columns();
        for (int c = 0; c < header.row().cells().size(); c++) {
            String key = ColumnNames.key(header.row().cell(c));
            boolean expected = RECORD_KEEPING.contains(key) || (journal && key.equals("format"));
            if (!used.contains(c) && !key.isEmpty() && !expected) {
                levels.put(c, new LinkedHashSet<>());
            }
        }
    }

    void add(Row row) {
        rows++;
        levels.forEach((column, seen) -> {
            if (seen.size() <= MOST_LEVELS && !row.cell(column).isEmpty()) {
                seen.add(row.cell(column));
            }
        });
    }

    /** One note for them all. A column with a few values that recur looks like a factor, and so gets advice. */
    List<String> notes() {
        List<String> names = new ArrayList<>();
        boolean factor = false;
        for (Map.Entry<Integer, Set<String>> column : levels.entrySet()) {
            Set<String> seen = column.getValue();
            String name = Spelling.quote(header.row().cell(column.getKey()));
            if (seen.size() > 1 && seen.size() <= Math.min(MOST_LEVELS, rows / 2)) {
                factor = true;
                names.add(name + seen.stream().map(Spelling::quote).collect(Collectors.joining(", ", " (", ")")));
            } else if (!seen.isEmpty()) {
                names.add(name);
            }
        }
        String advice = factor ? " What changes the result should be a variable, or be kept the same." : "";
        return names.isEmpty()
                ? List.of()
                : List.of("Ignored the " + Listing.of("column", names) + ", which the problem does not name." + advice);
    }
}
