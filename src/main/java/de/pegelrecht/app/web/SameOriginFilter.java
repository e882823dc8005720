package de.pegelrecht.app.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;

/** Keeps other web sites out, whether they call this address or point a name of their own at it. */
final class SameOriginFilter {
    static final String CSP = "Content-Security-Policy";
    static final String DENY_ALL = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private SameOriginFilter() {}

    static void apply(Context ctx) {
        ctx.header(CSP, DENY_ALL + "; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = ctx.req().getLocalPort();
        String host = requireNonNullElse(ctx.header("Host"), "").toLowerCase(Locale.ROOT);
        String origin = ctx.header("Origin");
        if (!isOwn(host, port)
                || (origin != null
                        && !(origin.startsWith("http://") && isOwn(origin.substring("http://".length()), port)))) {
            throw new RequestException(
                    HttpStatus.FORBIDDEN,
                    "Die Anfrage kommt von einer fremden Adresse. Öffnen Sie http://" + WebServer.HOST + ":" + port
                            + "/.");
        }
    }

    private static boolean isOwn(String host, int port) {
        String withPort = host.contains(":") ? host : host + ":80";
        return withPort.equals(WebServer.HOST + ":" + port) || withPort.equals("localhost:" + port);
    }
}
