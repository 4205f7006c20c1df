package dev.inbounds.bench.internal.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Other machines, which schedule tasks and retry those that are lost. A task is the numbers of some runs. */
public interface Cluster {
    /** How many tasks can run at once just now. */
    int cores() throws IOException;

    /** Queues tasks, each for one call of {@link RemoteRunner#run}. */
    void submit(List<int[]> tasks) throws IOException;

    /** Waits briefly for a task's result. Each is given once, and if one never can be, this throws. */
    Optional<byte[]> poll() throws IOException;
}
