package dev.inbounds.io.internal.sheet;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** One way to see a file as a table: a worksheet, or text split at one separator. */
interface Grid {
    /** Hands over the rows from the first, one at a time, for as long as the reader returns true. */
    void scan(Predicate<Row> reader) throws IOException;

    /** A count that is much faster than a scan, as it makes no cells. It may fall short, but is never too high. */
    boolean hasMoreRowsThan(long limit) throws IOException;

    /** Sentences on what the user cannot see of the table under this header. */
    default List<String> notes(Header header) throws IOException {
        return List.of();
    }

    /** What names the table in a message. */
    String origin();

    /** What separates the cells of rows that are to be added. */
    char separator();
}
