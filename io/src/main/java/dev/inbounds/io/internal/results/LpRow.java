package dev.inbounds.io.internal.results;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one backend made of one direction LP.
 *
 * @param verdict one of {@link #JUDGED}, or {@link #SKIPPED}
 * @param value the value of the LP at {@code h}
 * @param seconds the time of a warmed solve
 * @param bytes the Java heap that a warmed solve allocates
 * @param message why the solve failed or the backend was skipped, otherwise empty
 */
public record LpRow(
        Instance instance,
        String backend,
        String verdict,
        double value,
        List<Double> h,
        double seconds,
        double bytes,
        String message) {
    public static final String EXACT = "exact";
    public static final String FAILED = "failed";
    public static final String SKIPPED = "skipped";

    /** The verdicts on a solve that was tried, best first. */
    public static final List<String> JUDGED = List.of(EXACT, "weak", "wrong", FAILED);

    private static final List<String> VERDICTS =
            Stream.concat(JUDGED.stream(), Stream.of(SKIPPED)).toList();

    static final Table<LpRow> TABLE = Table.<LpRow>named("lp.csv")
            .text("instance", row -> row.instance().name())
            .text("family", row -> row.instance().family())
            .text("size", row -> row.instance().size())
            .text("backend", LpRow::backend)
            .text("verdict", LpRow::verdict)
            .number("value", LpRow::value)
            .number("reference", row -> row.instance().reference())
            .text("reference_source", row -> row.instance().source())
            .number("stated_optimum", row -> row.instance().stated())
            .number("seconds", LpRow::seconds)
            .number("bytes", LpRow::bytes)
            .numbers("h", LpRow::h)
            .text("message", LpRow::message)
            .readBy(row -> new LpRow(
                    new Instance(
                            row.name("instance"),
                            row.name("family"),
                            row.name("size"),
                            row.finite("reference"),
                            row.oneOf("reference_source", List.of(Instance.STATED, Instance.CERTIFIED)),
                            row.number("stated_optimum")),
                    row.name("backend"),
                    row.oneOf("verdict", VERDICTS),
                    row.number("value"),
                    row.numbers("h"),
                    row.number("seconds"),
                    row.number("bytes"),
                    row.text("message")));

    /**
     * An LP, and the value against which its solves are judged.
     *
     * @param size variables by rows, such as {@code 10x5}
     * @param source whether the reference is the stated optimum or a certified lower bound
     * @param stated the optimum that came with the instance, or NaN
     */
    public record Instance(String name, String family, String size, double reference, String source, double stated) {
        public static final String STATED = "stated";
        public static final String CERTIFIED = "certified";

        /** Whether an optimum was stated and proved false, so that the certified bound took its place. */
        public boolean isContradicted() {
            return !Double.isNaN(stated) && source.equals(CERTIFIED);
        }
    }

    public LpRow {
        h = List.copyOf(h);
    }

    public boolean is(String other) {
        return verdict.equals(other);
    }
}
