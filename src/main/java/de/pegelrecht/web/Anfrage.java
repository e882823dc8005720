package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.eingabe.Formularfall;
import de.pegelrecht.text.Deutsch;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpException;

/**
 * What a request sent, all in memory. A body that is no upload counts as the part {@code fall}.
 *
 * @param teile by the part's name, each with its file name or else that name again
 * @param beilagen the attachments, by their file names
 */
record Anfrage(Map<String, Formularfall.Datei> teile, Map<String, byte[]> beilagen) {
    static final String FALL = "fall";
    private static final String BEILAGE = "beilage";

    static Anfrage lies(Context ctx, Webserver.Grenzen grenzen) {
        if (ctx.queryString() != null) {
            throw ungueltig("Der Aufruf kennt keine Parameter hinter dem Fragezeichen. Lassen Sie sie weg.");
        }
        if (ctx.req().getContentLengthLong() > grenzen.bytes()) {
            throw zuGross(grenzen);
        }
        try {
            if (ctx.isMultipartFormData()) {
                return ausTeilen(ctx, grenzen);
            }
            byte[] inhalt = ctx.req().getInputStream().readNBytes(grenzen.bytes() + 1);
            if (inhalt.length > grenzen.bytes()) {
                throw zuGross(grenzen);
            }
            return new Anfrage(Map.of(FALL, new Formularfall.Datei(FALL, inhalt)), Map.of());
        } catch (IOException | ServletException | IllegalStateException | HttpException.RuntimeException e) {
            throw ungueltig("Die Anfrage ist unvollständig oder größer als " + grenzen.megabyte()
                    + " MB. Senden Sie sie erneut.");
        }
    }

    Formularfall.Datei teil(String name) {
        Formularfall.Datei teil = teile.get(name);
        if (teil == null) {
            throw ungueltig("Der Anfrage fehlt der Teil " + Deutsch.zitat(name) + ". Ergänzen Sie ihn.");
        }
        return teil;
    }

    String text(String name) {
        return new String(teil(name).inhalt(), UTF_8);
    }

    /** A part that would be passed over, such as rules, is refused instead. */
    Anfrage nurMit(String... namen) {
        for (String name : teile.keySet()) {
            if (!List.of(namen).contains(name)) {
                throw ungueltig("Den Teil " + Deutsch.zitat(name) + " kennt der Aufruf nicht. Möglich sind "
                        + String.join(", ", namen) + " und " + BEILAGE + ".");
            }
        }
        return this;
    }

    private static Anfrage ausTeilen(Context ctx, Webserver.Grenzen grenzen) throws IOException, ServletException {
        // With the threshold at the limit, Jetty never moves a part to disk.
        ctx.attribute(
                "org.eclipse.jetty.multipartConfig",
                new MultipartConfigElement("", grenzen.bytes(), grenzen.bytes(), grenzen.bytes() + 1));
        Map<String, Formularfall.Datei> teile = new HashMap<>();
        Map<String, byte[]> beilagen = new HashMap<>();
        for (Part teil : ctx.req().getParts()) {
            String name = requireNonNullElse(teil.getName(), "");
            String datei = requireNonNullElse(teil.getSubmittedFileName(), name);
            try (InputStream strom = teil.getInputStream()) {
                byte[] inhalt = strom.readAllBytes();
                if (name.equals(BEILAGE)
                        ? beilagen.put(datei, inhalt) != null
                        : teile.put(name, new Formularfall.Datei(datei, inhalt)) != null) {
                    throw ungueltig(
                            Deutsch.zitat(datei) + " steht doppelt in der Anfrage. Senden Sie jeden Teil einmal.");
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
