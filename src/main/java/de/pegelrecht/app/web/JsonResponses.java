package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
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

/** Answers in JSON. Every failure has the shape in which the command line reports a case without a result. */
final class JsonResponses {
    private JsonResponses() {}

    static void send(Context ctx, String json) {
        send(ctx, json.getBytes(UTF_8));
    }

    static void send(Context ctx, byte[] json) {
        ctx.contentType("application/json; charset=utf-8").result(json);
    }

    static void registerFailures(RoutesConfig routes) {
        routes.exception(
                FallUnlesbar.class,
                (e, ctx) -> send(
                        ctx.status(HttpStatus.UNPROCESSABLE_CONTENT),
                        Json.bytes(new Json.Failure(e.datei(), e.fehler()), false)));
        routes.exception(RequestException.class, (e, ctx) -> fail(ctx, e.status(), requireNonNull(e.getMessage())));
        routes.exception(
                RegelnFehlerhaft.class,
                (e, ctx) -> fail(ctx, HttpStatus.INTERNAL_SERVER_ERROR, requireNonNull(e.getMessage())));
        routes.exception(
                HttpResponseException.class,
                (e, ctx) -> fail(
                        ctx,
                        HttpStatus.forStatus(e.getStatus()),
                        "Diesen Aufruf gibt es nicht. Die Seite liegt unter /, und Fälle gehen mit POST an /api/pruefen."));
        routes.exception(
                Exception.class, (e, ctx) -> fail(ctx, HttpStatus.INTERNAL_SERVER_ERROR, InternalFault.message(e)));
    }

    private static void fail(Context ctx, HttpStatus status, String message) {
        send(ctx.status(status), Json.bytes(new Json.Failure("", List.of(new Fehler(0, "", message))), false));
    }
}
