package dev.inbounds.cli.parsers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inbounds.bench.internal.campaign.CampaignFile;
import dev.inbounds.bench.internal.lp.InstanceFile;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.journal.Journal;
import dev.inbounds.io.internal.journal.Subject;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.io.internal.results.Results;
import dev.inbounds.io.internal.sheet.Sheet;
import dev.inbounds.io.internal.simulator.Replies;
import dev.inbounds.io.internal.text.FailureValues;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemFiles;
import dev.inbounds.problems.internal.expression.Formulas;
import dev.inbounds.reports.internal.sections.Layout;
import dev.inbounds.reports.internal.study.Comparison;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Every parser, as the properties and the fuzzer call it. None starts a program that its input names. */
final class Targets {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");
    private static final Path SAMPLES = Path.of("src/test/resources/samples");
    private static final List<String> NOISY = List.of("wait", "lost");

    private final Path scratch;
    private final NamedProblem blend = ProblemFiles.read(FIXTURES.resolve("problem.toml"));

    Targets(Path scratch) throws IOException {
        this.scratch = Files.createDirectories(scratch);
        for (String name : List.of("problem.toml", "disk.toml")) {
            Files.write(scratch.resolve(name), fixture(name));
        }
    }

    /** What users and their simulators write. */
    List<Target> inputs() throws IOException {
        byte[] parts = Files.readAllBytes(SAMPLES.resolve("workbook.txt"));
        return List.of(
                new Target("formula", "-1 <= max(x, 2e-1)^-y**2 / (pi − sqrt(x²)) <= 3".getBytes(UTF_8), this::formula),
                new Target("problem", fixture("problem.toml"), this::problem),
                new Target("simulator", fixture("simulator.toml"), this::problem),
                new Target("sheet", Files.readAllBytes(SAMPLES.resolve("sheet.csv")), this::sheet),
                new Target("workbook", zip(parts), this::sheet),
                // A change to a packed workbook seldom gets past the archive, so this one packs the changed parts.
                new Target("workbook-parts", parts, bytes -> sheet(zip(bytes))),
                new Target(
                        "reply",
                        "{\"value\": -1e-3, \"wait\": 4, \"lost\": true, \"a\": [{}]}\n0.5 1D3 nan".getBytes(UTF_8),
                        this::replies),
                new Target("journal", fixture("journal.csv"), this::journal),
                new Target("campaign", fixture("campaign.toml"), this::campaign),
                new Target("instances", fixture("instances.json"), bytes -> InstanceFile.read(write("a.json", bytes))));
    }

    /** Each file of a result folder, beside those that it is drawn with. These are slower, as they draw the page. */
    List<Target> resultFiles() throws IOException {
        return List.of(
                resultFile("manifest.json", "problems.csv", "runs.csv"),
                resultFile("runs.csv", "manifest.json", "problems.csv", "progress.csv"),
                resultFile("progress.csv", "manifest.json", "problems.csv", "runs.csv"),
                resultFile("problems.csv", "manifest.json", "runs.csv", "paths.csv", "contours.csv"),
                resultFile("paths.csv", "manifest.json", "problems.csv", "runs.csv", "contours.csv"),
                resultFile("contours.csv", "manifest.json", "problems.csv", "runs.csv", "paths.csv"),
                resultFile("lp.csv", "manifest.json"),
                resultFile("jmh.json", "manifest.json"));
    }

    List<Target> all() throws IOException {
        List<Target> all = new ArrayList<>(inputs());
        all.addAll(resultFiles());
        return all;
    }

    private void formula(byte[] bytes) {
        new Formulas(List.of("x", "y"))
                .constraints("c", new String(bytes, UTF_8))
                .forEach(constraint -> constraint.value(new double[] {0.3, -0.7}));
    }

    private void problem(byte[] bytes) throws IOException {
        NamedProblem named = ProblemFiles.read(write("a.toml", bytes));
        double[] corner =
                named.problem().variables().stream().mapToDouble(v -> v.lower()).toArray();
        named.problem().constraints().forEach(constraint -> constraint.value(corner));
        named.fingerprint();
    }

    private void sheet(byte[] bytes) throws IOException {
        Sheet.read(write("sheet", bytes), Optional.empty(), blend.problem());
    }

    private void replies(byte[] bytes) {
        new String(bytes, UTF_8).lines().forEach(line -> {
            for (List<String> noisy : List.of(List.<String>of(), NOISY)) {
                new Replies(noisy).ofLine(line);
                new Replies(noisy).ofRow(line, note -> {});
            }
        });
    }

    private void journal(byte[] bytes) throws IOException {
        Path file = write("journal.csv", bytes);
        Files.deleteIfExists(scratch.resolve("journal.csv.torn"));
        try {
            Journal.open(
                            file,
                            new Subject(blend.problem(), blend.definition(), FailureValues.of(blend.failureValues())),
                            warning -> {})
                    .close();
        } catch (BadInputException e) {
            if (!Arrays.equals(Files.readAllBytes(file), bytes)) {
                throw new AssertionError("A journal was refused, yet changed.", e);
            }
            throw e;
        }
    }

    private void campaign(byte[] bytes) throws IOException {
        CampaignFile file = CampaignFile.read(write("campaign.toml", bytes));
        file.timeout();
        // A campaign opens the problem files that it names, which must stay inside the scratch folder.
        if (new String(bytes, ISO_8859_1).chars().noneMatch(c -> c == '/' || c == '\\')) {
            file.campaign();
        }
    }

    private Target resultFile(String name, String... others) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("with-" + name));
        for (String other : others) {
            Files.write(folder.resolve(other), fixture("results/" + other));
        }
        var whole = new Comparison.Side("old", new ResultFolder(FIXTURES.resolve("results")).read());
        return new Target(name, fixture("results/" + name), bytes -> {
            Files.write(folder.resolve(name), bytes);
            Results results = new ResultFolder(folder).read();
            Layout.of(results).html();
            if (!results.runs().isEmpty()) {
                Comparison.of(whole, new Comparison.Side("new", results), 0.1);
            }
        });
    }

    /** Packs parts that each begin with a line "=== NAME". */
    private static byte[] zip(byte[] parts) throws IOException {
        Map<String, String> byName = new LinkedHashMap<>();
        for (String part : new String(parts, ISO_8859_1).split("(?m)^=== ")) {
            int end = part.indexOf('\n');
            if (end > 0 && end < 100) {
                byName.put(part.substring(0, end), part.substring(end + 1));
            }
        }
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : byName.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(scratch.resolve(name), bytes);
    }

    private static byte[] fixture(String name) throws IOException {
        return Files.readAllBytes(FIXTURES.resolve(name));
    }
}
