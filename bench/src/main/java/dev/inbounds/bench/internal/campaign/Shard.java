package dev.inbounds.bench.internal.campaign;

import dev.inbounds.core.problem.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the parts into which a campaign is split.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
    private static final int MOST = 100_000;
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /** Refuses a part that does not exist. */
    public Shard {
        String given = "--shard is " + index + "/" + count;
        if (count < 1 || count > MOST) {
            throw new BadInputException(given + ". Split the campaign into 1 to " + MOST + " shards.");
        }
        if (index < 1 || index > count) {
            throw new BadInputException(given + ", but the shards are numbered from 1 to " + count
                    + ". Give one of those; in Slurm, use --array=1-" + count + ".");
        }
    }

    /** Reads I/N. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("--shard is '" + text + "'. Give I/N, such as 2/8 for the second of eight"
                    + " shards, with I from 1 to N and N at most " + MOST + ".");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
