package dev.inbounds.cli.parsers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a property, to which JUnit gives none. jqwik closes a test class after each property. */
abstract class Scratch implements AutoCloseable {
    final Path folder = Files.createTempDirectory("parsers");

    Scratch() throws IOException {}

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
