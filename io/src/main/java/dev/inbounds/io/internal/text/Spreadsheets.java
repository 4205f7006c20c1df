package dev.inbounds.io.internal.text;

/** Keeps text from being run as a formula when a CSV file is opened in a spreadsheet. */
public final class Spreadsheets {
    /** The guard itself is in the list, so that taking one guard off always gives the original text. */
    private static final String NEEDS_GUARD = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

    private Spreadsheets() {}

    /** Puts an apostrophe before text that a spreadsheet could run as a formula, or that has spaces at an end. */
    public static String guard(String text) {
        boolean risky = !text.isEmpty()
                && (text.charAt(0) < ' ' || NEEDS_GUARD.indexOf(text.charAt(0)) >= 0 || !text.equals(text.strip()));
        return risky ? "'" + text : text;
    }
}
