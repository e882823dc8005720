package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.text.German;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * What a request sent, all in memory. A body that is no upload counts as the part {@code fall}.
 *
 * @param parts by the part's name, each with its file name or else that name again
 * @param attachments by their file names
 */
record Upload(Map<String, FormCase.Saved> parts, Map<String, byte[]> attachments) {
    static final String CASE = "fall";
    private static final String ATTACHMENT = "beilage";
    private static final int MAX_PARTS = 1000;

    static Upload read(Context ctx, WebServer.Limits limits) {
        if (ctx.queryString() != null) {
            throw badRequest("Der Aufruf kennt keine Parameter hinter dem Fragezeichen. Lassen Sie sie weg.");
        }
        if (ctx.req().getContentLengthLong() > limits.bytes()) {
            throw tooLarge(limits);
        }
        try {
            byte[] content = body(ctx, limits);
            return ctx.isMultipartFormData()
                    ? ofMultipart(content, ctx.contentType())
                    : new Upload(Map.of(CASE, new FormCase.Saved(CASE, content)), Map.of());
        } catch (IOException | CompletionException | IllegalStateException | HttpException.RuntimeException e) {
            throw badRequest("Die Anfrage ist unvollständig oder hat zu viele Teile. Senden Sie sie erneut.");
        }
    }

    /**
     * A request that states no length shows only while it is read that it is too large. The rest is then read and dropped,
     * since a client that is still sending would see a broken connection in place of the answer.
     */
    private static byte[] body(Context ctx, WebServer.Limits limits) throws IOException {
        InputStream stream = ctx.req().getInputStream();
        byte[] content = stream.readNBytes(limits.bytes());
        if (stream.read() < 0) {
            return content;
        }
        long deadline = System.nanoTime() + limits.time().toNanos();
        while (stream.read(content) >= 0 && System.nanoTime() - deadline < 0) {
            // Dropped.
        }
        throw tooLarge(limits);
    }

    FormCase.Saved part(String name) {
        FormCase.Saved part = parts.get(name);
        if (part == null) {
            throw badRequest("Der Anfrage fehlt der Teil " + German.quote(name) + ". Ergänzen Sie ihn.");
        }
        return part;
    }

    String text(String name) {
        return new String(part(name).content(), UTF_8);
    }

    /** A part that would be passed over, such as rules, is refused instead. */
    Upload allowOnly(String... names) {
        for (String name : parts.keySet()) {
            if (!List.of(names).contains(name)) {
                throw badRequest("Den Teil " + German.quote(name) + " kennt der Aufruf nicht. Möglich sind "
                        + String.join(", ", names) + " und " + ATTACHMENT + ".");
            }
        }
        return this;
    }

    private static Upload ofMultipart(byte[] body, @Nullable String contentType) throws IOException {
        // With the threshold at the whole length, Jetty never moves a part to disk.
        MultiPartConfig config = new MultiPartConfig.Builder()
                .maxParts(MAX_PARTS)
                .maxSize(body.length + 1L)
                .maxPartSize(body.length + 1L)
                .maxMemoryPartSize(body.length + 1L)
                .build();
        Map<String, FormCase.Saved> parts = new HashMap<>();
        Map<String, byte[]> attachments = new HashMap<>();
        for (MultiPart.Part part : MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), contentType, config)) {
            String name = requireNonNullElse(part.getName(), "");
            String file = requireNonNullElse(part.getFileName(), name);
            try (InputStream stream = Content.Source.asInputStream(part.getContentSource())) {
                byte[] content = stream.readAllBytes();
                if (name.equals(ATTACHMENT)
                        ? attachments.put(file, content) != null
                        : parts.put(name, new FormCase.Saved(file, content)) != null) {
                    throw badRequest(
                            German.quote(file) + " steht doppelt in der Anfrage. Senden Sie jeden Teil einmal.");
                }
            }
        }
        return new Upload(parts, attachments);
    }

    private static RequestException badRequest(String message) {
        return new RequestException(HttpStatus.BAD_REQUEST, message);
    }

    private static RequestException tooLarge(WebServer.Limits limits) {
        return new RequestException(
                HttpStatus.CONTENT_TOO_LARGE,
                "Der Fall ist mit seinen Dateien größer als " + limits.megabytes()
                        + " MB. Prüfen Sie ihn mit „pegelrecht pruefen“.");
    }
}
