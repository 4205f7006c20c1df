package dev.inbounds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A simulator that adds a byte to a file for each request. Its arguments are that file and its milliseconds of work. */
public final class TalliedSimulator {
    private TalliedSimulator() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try (FileOutputStream tally = new FileOutputStream(args[0], true)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                tally.write('.');
                Thread.sleep(Long.parseLong(args[1]));
                double noise = new SplittableRandom((long) number(line, "seed")).nextDouble() - 0.5;
                System.out.println(Math.pow(number(line, "a") - 0.7, 2) + Math.pow(number(line, "b") - 0.5, 2) + noise);
            }
        }
    }

    private static double number(String line, String name) {
        Matcher matcher = Pattern.compile("\"" + name + "\": *([^,}]+)").matcher(line);
        return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
    }
}
