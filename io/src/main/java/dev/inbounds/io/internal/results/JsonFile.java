package dev.inbounds.io.internal.results;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the folder's JSON files. */
final class JsonFile {
    static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private JsonFile() {}

    static JsonNode read(Path file) {
        try {
            return MAPPER.readTree(file.toFile());
        } catch (JsonProcessingException e) {
            // Jackson's message speaks of its own settings.
            JsonLocation at = e.getLocation();
            throw Damage.at(
                    at == null ? file : file + ", line " + at.getLineNr() + ", column " + at.getColumnNr(),
                    "not valid JSON, or a key is repeated");
        } catch (IOException e) {
            throw Damage.at(file, "cannot be read (" + e.getMessage() + ")");
        }
    }
}
