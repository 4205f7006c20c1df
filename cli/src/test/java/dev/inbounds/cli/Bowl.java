package dev.inbounds.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A simulator of (a - 0.3)^2 with noise. Its first argument says how it misbehaves. */
final class Bowl {
    private Bowl() {}

    /** Writes the problem file, with further lines for its objective. */
    static Path problem(Path folder, String manner, String... keys) throws IOException {
        URL classes = Bowl.class.getProtectionDomain().getCodeSource().getLocation();
        String command = java(Path.of(URI.create(classes.toString())).toString(), Bowl.class, manner).stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(", "));
        return Files.writeString(
                folder.resolve("bowl.toml"),
                "variables.a = { lower = 0, upper = 1, start = 0.8 }\n[objective]\nsense = 'min'\ncommand = [" + command
                        + "]\n" + String.join("\n", keys));
    }

    static List<String> java(String classPath, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                classPath,
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    public static void main(String[] args) throws Exception {
        String manner = args[0];
        record("pids", ProcessHandle.current().pid());
        if (manner.equals("sleeper")) {
            Thread.sleep(60_000);
        } else if (manner.equals("nomad")) {
            double a = Double.parseDouble(Files.readString(Path.of(args[1])));
            System.out.println("run 7 begins");
            System.out.print(value(a, Integer.parseInt(System.getenv("INBOUNDS_SEED"))) + " -1 5");
        } else {
            serve(manner);
        }
    }

    private static void serve(String manner) throws Exception {
        if (manner.startsWith("parent")) {
            Process sleeper = new ProcessBuilder(java(System.getProperty("java.class.path"), Bowl.class, "sleeper"))
                    .inheritIO()
                    .start();
            record("pids", sleeper.pid());
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        StringBuilder unflushed = new StringBuilder();
        // A test can spoil the first replies without changing the command, which a journal would notice.
        int spoilt = Files.exists(Path.of("spoilt")) ? Integer.parseInt(Files.readString(Path.of("spoilt"))) : 0;
        long busy = 0;
        int count = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            long began = System.nanoTime();
            double a = Double.parseDouble(line.substring(line.indexOf("\"a\":") + 4, line.indexOf('}')));
            int seed = Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1, line.length() - 1));
            if (manner.equals("unflushed")) {
                unflushed.append(value(a, seed)).append('\n');
            } else {
                misbehave(manner, ++count);
                busy += System.nanoTime() - began;
                System.out.println(
                        (manner.equals("nan") && count % 10 == 0) || count <= spoilt ? Double.NaN : value(a, seed));
            }
        }
        System.out.print(unflushed);
        record("busy", busy);
    }

    private static void misbehave(String manner, int count) throws Exception {
        switch (manner) {
            case "chatty" -> {
                System.out.println("step 1 of 2\n{\"level\": 3}\n");
                System.err.println("x".repeat(100_000));
            }
            case "broken", "parent-broken" -> {
                System.err.println("no licence");
                System.exit(3);
            }
            case "labelled" -> {
                System.out.println("value = 3");
                System.exit(0);
            }
            case "not-found" -> System.exit(127);
            case "20ms" -> Thread.sleep(20);
            case "slow-start" -> Thread.sleep(count == 1 ? 3000 : 0);
            default -> {
                if (count == 25) {
                    misbehaveOnce(manner);
                }
            }
        }
    }

    private static void misbehaveOnce(String manner) throws Exception {
        switch (manner) {
            case "crash" -> System.exit(3);
            case "hang", "parent-hang" -> {
                record("hanging", 1);
                Thread.sleep(60_000);
            }
            case "long" -> System.out.print("1".repeat(2 << 20));
            case "twice" -> System.out.println(25);
            default -> {}
        }
    }

    private static double value(double a, int seed) {
        return (a - 0.3) * (a - 0.3) + 0.01 * new SplittableRandom(seed).nextGaussian();
    }

    private static void record(String file, long number) throws IOException {
        Files.writeString(
                Path.of(file),
                Long.toString(number).concat("\n"),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
