package dev.inbounds.cli.parsers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What Jazzer calls under {@code -Pfuzz}. An input's first byte chooses the parser, which reads the rest. */
public final class Fuzz {
    private static final Path FOLDER = Path.of("target/fuzz");
    private static List<Target> targets = List.of();
    private static Predicate<String> chosen = name -> true;

    private Fuzz() {}

    /** Takes the parsers whose names match the argument, and seeds the corpus with their samples. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        targets = new Targets(FOLDER.resolve("scratch")).all();
        Path corpus = Files.createDirectories(FOLDER.resolve("corpus"));
        for (int i = 0; i < targets.size(); i++) {
            Path seed = Files.write(corpus.resolve(targets.get(i).name()), new byte[] {(byte) i});
            Files.write(seed, targets.get(i).sample(), StandardOpenOption.APPEND);
        }
        chosen = Pattern.compile(args[0]).asMatchPredicate();
        if (targets.stream().map(Target::name).noneMatch(chosen)) {
            throw new IllegalArgumentException("fuzz.parsers matches none of " + targets);
        }
    }

    /** Throws unless the parser gives a value or a clear refusal. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            Target target = targets.get(Byte.toUnsignedInt(input[0]) % targets.size());
            if (chosen.test(target.name())) {
                target.refusalOf(Arrays.copyOfRange(input, 1, input.length));
            }
        }
    }
}
