package dev.inbounds.io.internal.text;

import java.util.regex.Pattern;

/** Keeps text from being run as a formula when a CSV file is opened in a spreadsheet. */
public final class Spreadsheets {
    /** The guard itself is in the list, so that taking one guard off always gives the original text. */
    private static final String NEEDS_GUARD = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}+";

    /** Errors, numbers, amounts, dates and times. A short whole number is left out: it is shown and saved as it was. */
    private static final Pattern CONVERTED = Pattern.compile("(?i)#.*|(?!(?:0|[1-9]\\d{0,10})$)(?=\\D*+\\d)(?:" + MONTH
            + "|[ap]m|(?<=[\\d.])e(?=[-+\\d])|[-+\\d\\s.,/:%()\\p{Sc}])++");

    private Spreadsheets() {}

    /** As {@link #guard}, and also before text that a spreadsheet would turn into a number or date, such as 1e3 or 1-2. */
    public static String guardLabel(String label) {
        return CONVERTED.matcher(label).matches() ? "'" + label : guard(label);
    }

    /** Puts an apostrophe before text that a spreadsheet could run as a formula, or that has spaces at an end. */
    public static String guard(String text) {
        boolean risky = !text.isEmpty()
                && (text.charAt(0) < ' ' || NEEDS_GUARD.indexOf(text.charAt(0)) >= 0 || !text.equals(text.strip()));
        return risky ? "'" + text : text;
    }
}
