package dev.inbounds.reports.internal.compare;

import dev.inbounds.io.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One time in an old and a new folder, for Student's test on a log scale.
 *
 * @param before the mean logarithm of the old times, in nanoseconds
 * @param error the standard error of {@code after - before}
 * @param freedom its degrees of freedom; with none there is no test
 * @param margin the ratio that a change must be shown to exceed
 */
record TimeShift(
        String subject,
        String place,
        String measure,
        double before,
        double after,
        double error,
        int freedom,
        double margin) {
    /** The old and new nanoseconds of the same work. */
    record Pair(double before, double after) {
        boolean isMeasured() {
            return before > 0 && after > 0 && Double.isFinite(before + after);
        }
    }

    /** Pairing cancels what both sides share: an LP's size, or the cold code that a campaign's first run meets. */
    static TimeShift paired(String subject, String place, String measure, List<Pair> pairs, double margin) {
        double[] before = logs(pairs.stream().mapToDouble(Pair::before).toArray());
        double[] after = logs(pairs.stream().mapToDouble(Pair::after).toArray());
        double[] ratios = logs(
                pairs.stream().mapToDouble(pair -> pair.after() / pair.before()).toArray());
        double error = Math.sqrt(StatUtils.variance(ratios) / ratios.length);
        return new TimeShift(
                subject,
                place,
                measure,
                StatUtils.mean(before),
                StatUtils.mean(after),
                error,
                ratios.length - 1,
                margin);
    }

    /** Two independent samples, with their variance pooled. */
    static TimeShift unpaired(String subject, String place, String measure, double[] old, double[] now, double margin) {
        double[] before = logs(old);
        double[] after = logs(now);
        int freedom = old.length + now.length - 2;
        double squares = (old.length - 1) * StatUtils.variance(before) + (now.length - 1) * StatUtils.variance(after);
        double error = Math.sqrt(squares / freedom * (1.0 / old.length + 1.0 / now.length));
        return new TimeShift(
                subject, place, measure, StatUtils.mean(before), StatUtils.mean(after), error, freedom, margin);
    }

    /** The one-sided p-value for being slower, or else faster, by more than the margin. */
    double p(boolean slower) {
        double excess = (slower ? after - before : before - after) - Math.log(margin);
        if (error == 0) {
            return excess > 0 ? 0 : 1;
        }
        return new TDistribution(null, freedom).cumulativeProbability(-excess / error);
    }

    Finding finding(boolean slower, double p) {
        return new Finding(slower, subject, place, measure, text(before), text(after), Math.exp(after - before), p);
    }

    private static String text(double logNanos) {
        return Words.duration(Math.exp(logNanos)).replace('\u00A0', ' ');
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }
}
