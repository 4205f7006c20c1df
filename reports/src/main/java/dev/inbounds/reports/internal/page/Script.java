package dev.inbounds.reports.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The page's one script. The content security policy names it by its hash, so no other can run. */
public record Script(String source, String hash) {
    static Script load() {
        try (InputStream file = Objects.requireNonNull(Script.class.getResourceAsStream("page.js"))) {
            // A browser hashes the script after it has turned every line ending into a line feed.
            String source = new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return new Script(source, Base64.getEncoder().encodeToString(hash));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
