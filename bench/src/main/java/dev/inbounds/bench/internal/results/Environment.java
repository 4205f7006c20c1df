package dev.inbounds.bench.internal.results;

import dev.inbounds.bench.internal.plugin.Plugins;
import dev.inbounds.io.internal.results.Manifest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The software and the machine that results come from. */
public final class Environment {
    private static final Pattern MAVEN_STAMP = Pattern.compile("META-INF/maven/[^/]+/[^/]+/pom\\.properties");

    private Environment() {}

    /** The manifest of results that this command is about to make here. */
    public static Manifest manifest(String command, Manifest.@Nullable Campaign campaign) throws IOException {
        return new Manifest(
                Manifest.FORMAT,
                command,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                Build.commit(),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch"),
                cpu(),
                Runtime.getRuntime().availableProcessors(),
                libraries(),
                campaign);
    }

    /** The code that makes the runs, as settings of a campaign: other code may give other results. */
    public static Map<String, String> code() throws IOException {
        return Map.of("build", Build.identity(), "plug-ins", Plugins.digests().toString());
    }

    private static String cpu() {
        String fallback = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException e) {
            return fallback;
        }
    }

    /** Read from the stamps that Maven leaves in jars, so that these are the versions that really ran. */
    private static Map<String, String> libraries() throws IOException {
        Map<String, String> versions = new TreeMap<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar") && new File(entry).isFile()) {
                addStamps(entry, versions);
            }
        }
        versions.keySet().removeIf(name -> name.startsWith("inbounds-"));
        versions.put("inbounds", Build.version());
        return versions;
    }

    private static void addStamps(String path, Map<String, String> versions) throws IOException {
        try (ZipFile jar = new ZipFile(path)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (MAVEN_STAMP.matcher(entry.getName()).matches()) {
                    Properties stamp = new Properties();
                    try (InputStream in = jar.getInputStream(entry)) {
                        stamp.load(in);
                    }
                    versions.putIfAbsent(
                            stamp.getProperty("artifactId", path), stamp.getProperty("version", "unknown"));
                }
            }
        }
    }
}
