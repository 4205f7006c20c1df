package dev.inbounds.spark;

import dev.inbounds.bench.internal.campaign.CampaignBundle;
import dev.inbounds.bench.internal.campaign.RemoteRunner;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which holds one task. */
final class RunTask extends AbstractFunction1<Iterator<int[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1;

    /** By broadcast, so that an executor reads the problems and loads the plug-ins once. */
    private static final Map<Long, RemoteRunner> UNPACKED = new ConcurrentHashMap<>();

    private final Broadcast<byte[]> bundle;

    RunTask(Broadcast<byte[]> bundle) {
        this.bundle = bundle;
    }

    @Override
    public byte[] apply(Iterator<int[]> partition) {
        try {
            return UNPACKED.computeIfAbsent(bundle.id(), id -> unpack()).run(partition.next());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RemoteRunner unpack() {
        try {
            return RemoteRunner.unpack(CampaignBundle.from(bundle.value()), Path.of(SparkFiles.getRootDirectory()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
