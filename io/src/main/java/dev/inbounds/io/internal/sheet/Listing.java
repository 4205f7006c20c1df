package dev.inbounds.io.internal.sheet;

import java.util.List;

/** Names rows or columns in a sentence. A long list is cut between its items, and says how many it leaves out. */
final class Listing {
    private static final int MOST = 30;

    private Listing() {}

    /** As in "row 3" or "rows 3, 5 and 8". */
    static String of(String noun, List<?> items) {
        List<String> shown = items.stream().limit(MOST).map(String::valueOf).toList();
        if (items.size() == 1) {
            return noun + " " + shown.get(0);
        }
        boolean cut = items.size() > MOST;
        return noun + "s " + String.join(", ", cut ? shown : shown.subList(0, shown.size() - 1)) + " and "
                + (cut ? (items.size() - MOST) + " more" : shown.get(shown.size() - 1));
    }
}
