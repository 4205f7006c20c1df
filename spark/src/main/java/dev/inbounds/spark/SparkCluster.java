package dev.inbounds.spark;

import dev.inbounds.bench.internal.campaign.CampaignBundle;
import dev.inbounds.bench.internal.campaign.Cluster;
import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Failure;

/** Each lot of tasks is a Spark job. Spark starts when it is first needed, so a finished campaign asks for no cores. */
final class SparkCluster implements Cluster, AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final CampaignBundle bundle;
    private final BlockingQueue<byte[]> results = new LinkedBlockingQueue<>();
    private final List<FutureAction<BoxedUnit>> jobs = new ArrayList<>();
    private @Nullable JavaSparkContext context;
    private @Nullable RunTask task;

    SparkCluster(CampaignBundle bundle) {
        this.bundle = bundle;
    }

    @Override
    public int cores() {
        return context().defaultParallelism();
    }

    @Override
    public void submit(List<int[]> tasks) throws IOException {
        JavaSparkContext spark = context();
        if (task == null) {
            task = new RunTask(spark.broadcast(bundle.bytes()));
        }
        List<Object> partitions =
                IntStream.range(0, tasks.size()).<Object>mapToObj(i -> i).toList();
        jobs.add(spark.sc()
                .submitJob(
                        spark.parallelize(tasks, tasks.size()).rdd(),
                        task,
                        CollectionConverters.asScala(partitions).toList(),
                        (partition, result) -> {
                            results.add(result);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT));
    }

    @Override
    public Optional<byte[]> poll() throws InterruptedIOException {
        // What has arrived is written before a failure is reported.
        if (results.isEmpty()) {
            requireNoFailure();
        }
        jobs.removeIf(job -> job.isCompleted() && job.value().get().isSuccess());
        try {
            return Optional.ofNullable(results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The campaign was interrupted.");
        }
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }

    private void requireNoFailure() {
        for (FutureAction<BoxedUnit> job : jobs) {
            if (job.isCompleted() && job.value().get() instanceof Failure<BoxedUnit> failure) {
                Throwable error = failure.exception();
                throw error.getCause() instanceof BadInputException refusal ? refusal : new ClusterException(error);
            }
        }
    }

    private JavaSparkContext context() {
        if (context == null) {
            SparkConf settings = new SparkConf()
                    .setIfMissing("spark.app.name", "inbounds")
                    // The limit is on the sum of a job's results, which are never all held here.
                    .setIfMissing("spark.driver.maxResultSize", "0")
                    // Spark's own history of jobs would otherwise be what grows with the campaign.
                    .setIfMissing("spark.ui.retainedJobs", "50")
                    .setIfMissing("spark.ui.retainedStages", "50")
                    .setIfMissing("spark.ui.showConsoleProgress", "false");
            try {
                context = new JavaSparkContext(settings);
            } catch (Exception e) {
                // Scala declares no checked exception, yet throws them.
                throw new ClusterException(e);
            }
        }
        return context;
    }
}
