package dev.inbounds.bench.internal.lp;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.FileOutput;
import dev.inbounds.io.internal.text.TextFile;
import dev.inbounds.io.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads and writes a JSON list of direction LPs. */
public final class InstanceFile {
    private static final int MOST_MEGABYTES = 32;
    static final long MOST_BYTES = MOST_MEGABYTES * 1_000_000L;
    static final int MOST_INSTANCES = 20_000;

    /** Two labels and a number make a name that is within the reader's limit. */
    private static final int LONGEST_LABEL = 40;

    /** As -1.2345678901234567E-100, with a comma, and a spare digit. */
    private static final int BYTES_PER_NUMBER = 26;

    /** The keys, and four labels of up to four bytes a character. */
    private static final int BYTES_PER_HEAD = 100 + 4 * 4 * LONGEST_LABEL;

    private static final int DEEPEST = 8;

    /** NaN is let through the parser, so that its refusal can name the instance. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private static final String FORM =
            "Write a JSON list such as [{\"name\": \"a\", \"offsets\": [0, -1], \"gradients\": [[1, 2], [3, 4]]}].";

    private InstanceFile() {}

    /**
     * The instances in a user's file.
     *
     * @throws BadInputException if the file, or any instance in it, is not sound
     */
    public static List<LpInstance> read(Path file) {
        return parse(TextFile.read(file, MOST_MEGABYTES), file.toString());
    }

    /** Writes one instance to a line, with numbers that read back to the same bits. */
    public static void write(Path file, List<LpInstance> instances) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(FileOutput.writer(file))) {
            json.writeStartArray();
            for (LpInstance instance : instances) {
                write(json, instance);
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, LpInstance instance) throws IOException {
        DirectionLp lp = instance.lp();
        json.writeStartObject();
        json.writeStringField("name", instance.name());
        json.writeStringField("family", instance.family());
        json.writeFieldName("offsets");
        json.writeArray(IntStream.range(0, lp.rows()).mapToDouble(lp::offset).toArray(), 0, lp.rows());
        json.writeArrayFieldStart("gradients");
        for (int i = 0; i < lp.rows(); i++) {
            json.writeStartArray();
            for (int j = 0; j < lp.variables(); j++) {
                json.writeNumber(lp.gradient(i, j));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        if (instance.optimum().isPresent()) {
            json.writeNumberField("optimum", instance.optimum().getAsDouble());
        }
        json.writeEndObject();
    }

    /** An upper bound on what a captured LP adds to a file. */
    static long mostBytes(DirectionLp lp) {
        return BYTES_PER_HEAD + lp.rows() * (BYTES_PER_NUMBER * (lp.variables() + 1L) + 2);
    }

    /** A problem's or a solver's name, made fit to be part of an instance's. */
    static String label(String name) {
        return Words.shorten(name.replaceAll("[\\p{Cc}\\p{Cs}]", " ").strip(), LONGEST_LABEL);
    }

    static List<LpInstance> parse(String text, String origin) {
        Map<String, LpInstance> byName = new LinkedHashMap<>();
        InstanceReader reader = null;
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw new BadInputException(origin + " is not a list of instances. " + FORM);
            }
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (byName.size() == MOST_INSTANCES) {
                    throw new BadInputException(origin + " has more than " + MOST_INSTANCES + " instances. Split it.");
                }
                reader = new InstanceReader(json, origin, byName.size() + 1);
                LpInstance instance = reader.read();
                if (byName.putIfAbsent(instance.name(), instance) != null) {
                    throw new BadInputException(
                            reader.place() + ": an earlier instance has the same name. Rename one.");
                }
                reader = null;
            }
            if (json.nextToken() != null) {
                throw new BadInputException(
                        origin + ", line " + json.currentLocation().getLineNr()
                                + ": more follows the list. Put all instances in one list.");
            }
        } catch (JsonProcessingException e) {
            throw new BadInputException((reader == null ? origin : reader.place()) + ": " + cause(e) + ". " + FORM, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (byName.isEmpty()) {
            throw new BadInputException(origin + " holds no instance. " + FORM);
        }
        return List.copyOf(byName.values());
    }

    private static String cause(JsonProcessingException e) {
        if (e instanceof StreamConstraintsException) {
            return "lists are nested more than " + DEEPEST + " deep, or a value is far too long";
        }
        // After its first clause, Jackson's message speaks of its own settings.
        String clause = e.getOriginalMessage().split(": ", 2)[0];
        return "it is not JSON"
                + (e.getLocation() == null
                        ? ""
                        : " at line " + e.getLocation().getLineNr() + ", column "
                                + e.getLocation().getColumnNr())
                + " (" + clause + ")";
    }
}
