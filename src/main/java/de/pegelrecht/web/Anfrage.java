package de.pegelrecht.web;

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
 * @param teile by the part's name, each with its file name or else that name again
 * @param beilagen the attachments, by their file names
 */
record Anfrage(Map<String, FormCase.Saved> teile, Map<String, byte[]> beilagen) {
    static final String FALL = "fall";
    private static final String BEILAGE = "beilage";
    private static final int TEILE = 1000;

    static Anfrage lies(Context ctx, Webserver.Grenzen grenzen) {
        if (ctx.queryString() != null) {
            throw ungueltig("Der Aufruf kennt keine Parameter hinter dem Fragezeichen. Lassen Sie sie weg.");
        }
        if (ctx.req().getContentLengthLong() > grenzen.bytes()) {
            throw zuGross(grenzen);
        }
        try {
            byte[] inhalt = rumpf(ctx, grenzen);
            return ctx.isMultipartFormData()
                    ? ausTeilen(inhalt, ctx.contentType())
                    : new Anfrage(Map.of(FALL, new FormCase.Saved(FALL, inhalt)), Map.of());
        } catch (IOException | CompletionException | IllegalStateException | HttpException.RuntimeException e) {
            throw ungueltig("Die Anfrage ist unvollständig oder hat zu viele Teile. Senden Sie sie erneut.");
        }
    }

    /**
     * A request that states no length shows only while it is read that it is too large. The rest is then read and dropped,
     * since a client that is still sending would see a broken connection in place of the answer.
     */
    private static byte[] rumpf(Context ctx, Webserver.Grenzen grenzen) throws IOException {
        InputStream strom = ctx.req().getInputStream();
        byte[] inhalt = strom.readNBytes(grenzen.bytes());
        if (strom.read() < 0) {
            return inhalt;
        }
        long ende = System.nanoTime() + grenzen.zeit().toNanos();
        while (strom.read(inhalt) >= 0 && System.nanoTime() - ende < 0) {
            // Dropped.
        }
        throw zuGross(grenzen);
    }

    FormCase.Saved teil(String name) {
        FormCase.Saved teil = teile.get(name);
        if (teil == null) {
            throw ungueltig("Der Anfrage fehlt der Teil " + German.quote(name) + ". Ergänzen Sie ihn.");
        }
        return teil;
    }

    String text(String name) {
        return new String(teil(name).content(), UTF_8);
    }

    /** A part that would be passed over, such as rules, is refused instead. */
    Anfrage nurMit(String... namen) {
        for (String name : teile.keySet()) {
            if (!List.of(namen).contains(name)) {
                throw ungueltig("Den Teil " + German.quote(name) + " kennt der Aufruf nicht. Möglich sind "
                        + String.join(", ", namen) + " und " + BEILAGE + ".");
            }
        }
        return this;
    }

    private static Anfrage ausTeilen(byte[] rumpf, @Nullable String art) throws IOException {
        // With the threshold at the whole length, Jetty never moves a part to disk.
        MultiPartConfig regeln = new MultiPartConfig.Builder()
                .maxParts(TEILE)
                .maxSize(rumpf.length + 1L)
                .maxPartSize(rumpf.length + 1L)
                .maxMemoryPartSize(rumpf.length + 1L)
                .build();
        Map<String, FormCase.Saved> teile = new HashMap<>();
        Map<String, byte[]> beilagen = new HashMap<>();
        for (MultiPart.Part teil : MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(rumpf)), new Attributes.Mapped(), art, regeln)) {
            String name = requireNonNullElse(teil.getName(), "");
            String datei = requireNonNullElse(teil.getFileName(), name);
            try (InputStream strom = Content.Source.asInputStream(teil.getContentSource())) {
                byte[] inhalt = strom.readAllBytes();
                if (name.equals(BEILAGE)
                        ? beilagen.put(datei, inhalt) != null
                        : teile.put(name, new FormCase.Saved(datei, inhalt)) != null) {
                    throw ungueltig(
                            German.quote(datei) + " steht doppelt in der Anfrage. Senden Sie jeden Teil einmal.");
                }
            }
        }
        return new Anfrage(teile, beilagen);
    }

    private static Abgewiesen ungueltig(String meldung) {
        return new Abgewiesen(HttpStatus.BAD_REQUEST, meldung);
    }

    private static Abgewiesen zuGross(Webserver.Grenzen grenzen) {
        return new Abgewiesen(
                HttpStatus.CONTENT_TOO_LARGE,
                "Der Fall ist mit seinen Dateien größer als " + grenzen.megabyte()
                        + " MB. Prüfen Sie ihn mit „pegelrecht pruefen“.");
    }
}
