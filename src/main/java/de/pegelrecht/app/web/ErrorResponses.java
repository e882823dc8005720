package de.pegelrecht.app.web;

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
final class ErrorResponses {
    static final String JSON = "application/json; charset=utf-8";

    private ErrorResponses() {}

    static void register(RoutesConfig routes) {
        routes.exception(
                FallUnlesbar.class,
                (e, ctx) -> send(ctx, HttpStatus.UNPROCESSABLE_CONTENT, new Json.Failure(e.datei(), e.fehler())));
        routes.exception(RequestException.class, (e, ctx) -> send(ctx, e.status(), requireNonNull(e.getMessage())));
        routes.exception(
                RegelnFehlerhaft.class,
                (e, ctx) -> send(ctx, HttpStatus.INTERNAL_SERVER_ERROR, requireNonNull(e.getMessage())));
        routes.exception(
                HttpResponseException.class,
                (e, ctx) -> send(
                        ctx,
                        HttpStatus.forStatus(e.getStatus()),
                        "Diesen Aufruf gibt es nicht. Die Seite liegt unter /, und Fälle gehen mit POST an /api/pruefen."));
        routes.exception(
                Exception.class, (e, ctx) -> send(ctx, HttpStatus.INTERNAL_SERVER_ERROR, InternalFault.message(e)));
    }

    private static void send(Context ctx, HttpStatus status, String message) {
        send(ctx, status, new Json.Failure("", List.of(new Fehler(0, "", message))));
    }

    private static void send(Context ctx, HttpStatus status, Json.Failure failure) {
        ctx.status(status).contentType(JSON).result(Json.bytes(failure, false));
    }
}
