package dev.inbounds.bench.internal.campaign;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inbounds.bench.internal.plugin.Plugins;
import dev.inbounds.io.internal.results.FileOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A campaign bundle unpacked on another machine, where any number of threads may make its runs. */
public final class RemoteRunner {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Campaign campaign;
    private final double timeout;
    private final ClassLoader loader;

    private RemoteRunner(Campaign campaign, double timeout, ClassLoader loader) {
        this.campaign = campaign;
        this.timeout = timeout;
        this.loader = loader;
    }

    /** Writes the plug-ins under the scratch folder, and keeps them loaded for as long as the process lives. */
    public static RemoteRunner unpack(CampaignBundle bundle, Path scratch) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (byte[] jar : bundle.plugins()) {
            jars.add(FileOutput.write(Files.createTempFile(scratch, "plugin", ".jar"), jar));
        }
        Thread thread = Thread.currentThread();
        ClassLoader earlier = thread.getContextClassLoader();
        try {
            if (!jars.isEmpty()) {
                Plugins.load(jars);
            }
            return new RemoteRunner(bundle.campaign(), bundle.timeout(), thread.getContextClassLoader());
        } finally {
            thread.setContextClassLoader(earlier);
        }
    }

    /** Makes the runs with these numbers, one after another, and returns their outcomes for a {@link Dispatcher}. */
    public byte[] run(int[] numbers) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader earlier = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try (Workers workers = new Workers(1, timeout)) {
            for (int number : numbers) {
                workers.submit(campaign.run(number), campaign.problemOf(number));
            }
            List<Outcome> outcomes = new ArrayList<>();
            while (outcomes.size() < numbers.length) {
                outcomes.add(workers.next());
            }
            return JSON.writeValueAsBytes(outcomes);
        } finally {
            thread.setContextClassLoader(earlier);
        }
    }

    static List<Outcome> outcomes(byte[] result) throws IOException {
        return List.of(JSON.readValue(result, Outcome[].class));
    }
}
