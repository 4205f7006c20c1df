package dev.inbounds.bench.internal.lp;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a JSON list of direction LPs. */
public final class InstanceFile {
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_INSTANCES = 20_000;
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
