package de.pegelrecht.web;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.InternalFault;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;

/** Gives every failure the shape in which the command line reports a case without a result. */
final class Fehlerantwort {
    static final String JSON = "application/json; charset=utf-8";

    private Fehlerantwort() {}

    static void richteEin(RoutesConfig routen) {
        routen.exception(
                FallUnlesbar.class,
                (e, ctx) -> sende(ctx, HttpStatus.UNPROCESSABLE_CONTENT, new Json.Failure(e.datei(), e.fehler())));
        routen.exception(Abgewiesen.class, (e, ctx) -> sende(ctx, e.status(), requireNonNull(e.getMessage())));
        routen.exception(
                RegelnFehlerhaft.class,
                (e, ctx) -> sende(ctx, HttpStatus.INTERNAL_SERVER_ERROR, requireNonNull(e.getMessage())));
        routen.exception(
                HttpResponseException.class,
                (e, ctx) -> sende(
                        ctx,
                        HttpStatus.forStatus(e.getStatus()),
                        "Diesen Aufruf gibt es nicht. Die Seite liegt unter /, und Fälle gehen mit POST an /api/pruefen."));
        routen.exception(
                Exception.class, (e, ctx) -> sende(ctx, HttpStatus.INTERNAL_SERVER_ERROR, InternalFault.message(e)));
    }

    private static void sende(Context ctx, HttpStatus status, String meldung) {
        sende(ctx, status, new Json.Failure("", List.of(new Fehler(0, "", meldung))));
    }

    private static void sende(Context ctx, HttpStatus status, Json.Failure fehlschlag) {
        ctx.status(status).contentType(JSON).result(Json.bytes(fehlschlag, false));
    }
}
