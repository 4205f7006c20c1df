package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.batch.Batch;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default solver as ask and tell. It observes nothing: a driver asks for a round, tells what was observed, and has it
 * learn, which recommends an answer to the run. A driver may ask again while observations are pending.
 */
public final class Rounds {
    /** The answer is checked in two parts, so that a retreat from a failed check is checked too. */
    private static final int CHECKS = 2;
    /** Once the checks have begun, late results move the answer only if they are this share of all the data. */
    private static final double LATE_SHARE = 0.1;

    private final Run run;
    private final boolean commonRandomNumbers;
    private final Data data;
    private final Search search;
    private final Schedule schedule;
    private final Adviser adviser;
    private final Convergence convergence;
    private long unplanned;
    private int checksLeft = CHECKS;
    /** The observations since the last step that were not at the answer. */
    private long unlearnt;

    Rounds(Run run, boolean commonRandomNumbers, double confidence) {
        this.run = run;
        this.commonRandomNumbers = commonRandomNumbers;
        data = new Data(run.earlier(), run.noisyLimits());
        search = new Search(run.feasibleSet(), data, run.random());
        unplanned = run.remaining();
        schedule = new Schedule(run.feasibleSet().dimension(), unplanned);
        adviser = new Adviser(run, data, search, confidence);
        convergence = new Convergence(data);
        adviser.recommend();
    }

    /** Whether there is nothing more to ask for. */
    public boolean isOver() {
        return unplanned == 0 || checksLeft == 0;
    }

    /** The next round, given the point of each observation that was asked for and has not been told. */
    public List<Batch> ask(List<double[]> pending) {
        long left = checksLeft == CHECKS && convergence.isUnderWay() ? unplanned - reserve() : 0;
        List<Batch> round = left > 0 ? searchRound(left, pending) : checkRound();
        unplanned -= round.stream().mapToLong(Batch::size).sum();
        return round;
    }

    /** The observations that are kept back for the answer itself. With no noise, one for each check is enough. */
    private long reserve() {
        long reserve = adviser.needsProof(schedule.proof()) ? schedule.proof() : schedule.check();
        return data.isNoiseFree() ? Math.min(CHECKS, reserve) : reserve;
    }

    private List<Batch> searchRound(long left, List<double[]> pending) {
        long size = data.isNoiseFree()
                ? Math.min(schedule.mostPicks(), left)
                : schedule.next(data.tries() + pending.size(), left);
        int picks = (int) Math.min(schedule.mostPicks(), size);
        double replicates = (double) size / picks;
        // The design counts each pending point as one pick, with all its replicates.
        List<double[]> pendingPicks = IntStream.range(0, (int) (pending.size() / replicates))
                .mapToObj(k -> pending.get((int) (k * replicates)))
                .toList();
        return replicate(search.propose(picks, replicates, pendingPicks), size, left);
    }

    private List<Batch> checkRound() {
        boolean spendsTheRest = checksLeft == 1 && convergence.isUnderWay();
        long size = data.isNoiseFree() && !spendsTheRest ? 1 : Math.max(1, unplanned / checksLeft);
        checksLeft--;
        return replicate(List.of(adviser.answer()), size, size);
    }

    /** The logistic model needs independent outcomes. A noisy constraint's level, too, is best learnt from many seeds. */
    private List<Batch> replicate(List<double[]> points, long size, long most) {
        boolean isBinary = data.losses().all().count() > 0 && data.losses().isBinary();
        return commonRandomNumbers && !isBinary && data.noisyCount() == 0
                ? Replication.sharingSeeds(points, size, most)
                : Replication.independent(points, size);
    }

    /** Takes in a batch, or a part of one: the loss and each noisy constraint, by point and replicate. NaN is a failure. */
    public void tell(Batch batch, double[][][] values) {
        if (batch.sharesSeeds()) {
            data.addTogether(batch.points(), values[0]);
        } else {
            data.add(batch.points(), values);
        }
        unlearnt += batch.points().length > 1 ? batch.size() : 0;
    }

    /** Fits all that has been told, and recommends the best point by it. */
    public void learn() {
        if (checksLeft == CHECKS || (double) unlearnt > LATE_SHARE * (double) data.tries()) {
            search.learn();
            adviser.recommend();
            convergence.note(search.belief());
            unlearnt = 0;
        } else {
            adviser.confirm();
        }
    }

    /** Recommends the last answer of a run that is over, and says why it ended. */
    public Status conclude() {
        return adviser.conclude(convergence.status());
    }

    /** Whether the data so far are enough to judge any point by. */
    public boolean canJudge() {
        return Signal.canBeJudged(data.losses(), run.feasibleSet().dimension());
    }

    /** Recommends the best point by the data so far, and says how far it can be trusted. */
    public Status estimate() {
        return adviser.conclude(Status.ESTIMATED);
    }

    /** One round of exactly this size, a point for each observation, in a random order. */
    public List<double[]> suggest(int size, List<double[]> pending) {
        int picks = Math.min(size, schedule.mostPicks());
        List<double[]> points = search.propose(picks, (double) size / picks, pending);
        List<double[]> batch = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            batch.add(points.get(k % picks));
            // So that a drift in the lab is not taken for an effect of the settings.
            Collections.swap(batch, k, run.random().nextInt(k + 1));
        }
        return batch;
    }
}
