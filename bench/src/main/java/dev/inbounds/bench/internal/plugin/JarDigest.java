package dev.inbounds.bench.internal.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;

/** Tells one version of a jar from another. */
public final class JarDigest {
    private static final int DIGITS = 8;

    private JarDigest() {}

    /** A hash of the entries' names and checksums. Dates and the manifest are left out, so a rebuild keeps it. */
    public static String of(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            String entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !entry.getName().equals("META-INF/MANIFEST.MF")
                            && !entry.getName().startsWith("META-INF/maven/"))
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .sorted()
                    .collect(Collectors.joining("\n"));
            return UUID.nameUUIDFromBytes(entries.getBytes(StandardCharsets.UTF_8))
                    .toString()
                    .substring(0, DIGITS);
        }
    }
}
