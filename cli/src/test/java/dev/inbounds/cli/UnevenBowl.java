package dev.inbounds.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SplittableRandom;

/** A simulator of (a - 0.3)^2 with noise. It sleeps for the milliseconds given, and one time in twenty for 50 times that. */
final class UnevenBowl {
    private UnevenBowl() {}

    static Path problem(Path folder, int millis) throws IOException {
        Path file = Bowl.problem(folder, Integer.toString(millis));
        return Files.writeString(
                file, Files.readString(file).replace(Bowl.class.getName(), UnevenBowl.class.getName()));
    }

    /** At its end, adds a line with the milliseconds that it was due to sleep to the file "slept". */
    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        long slept = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            double a = Double.parseDouble(line.substring(line.indexOf("\"a\":") + 4, line.indexOf('}')));
            SplittableRandom random =
                    new SplittableRandom(Long.parseLong(line.substring(line.lastIndexOf(' ') + 1, line.length() - 1)));
            long millis = Long.parseLong(args[0]) * (random.nextInt(20) == 0 ? 50 : 1);
            Thread.sleep(millis);
            slept += millis;
            System.out.println((a - 0.3) * (a - 0.3) + 0.01 * random.nextGaussian());
        }
        Files.write(
                Path.of("slept"), List.of(Long.toString(slept)), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
