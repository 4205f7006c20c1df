package dev.inbounds.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The entry point of Maven's benchmark profile. A pom cannot leave an argument out, so it passes every property as
 * NAME=VALUE, and those that have a value become options of {@code inbounds benchmark}.
 */
final class MavenJob {
    private MavenJob() {}

    public static void main(String[] properties) {
        Main.main(arguments(List.of(properties)).toArray(String[]::new));
    }

    static List<String> arguments(List<String> properties) {
        List<String> arguments = new ArrayList<>(List.of("benchmark"));
        for (String property : properties) {
            String[] sides = property.split("=", 2);
            // Other options split their own lists, but --plugin is shared with commands that never did.
            for (String value : sides[0].equals("plugin") ? sides[1].split(",", -1) : new String[] {sides[1]}) {
                if (!value.isBlank()) {
                    arguments.add("--" + sides[0]);
                    arguments.add(sides[0].equals("out") ? fromHere(value) : value.strip());
                }
            }
        }
        return arguments;
    }

    /** The report prints its command, which should not depend on where the clone is. */
    private static String fromHere(String folder) {
        Path here = Path.of("").toAbsolutePath();
        Path path = Path.of(folder);
        return path.startsWith(here) && !path.equals(here)
                ? here.relativize(path).toString()
                : folder;
    }
}
