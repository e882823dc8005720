package de.pegelrecht.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;

/** Keeps other web sites out, whether they call this address or point a name of their own at it. */
final class Wache {
    static final String CSP = "Content-Security-Policy";
    static final String NICHTS_ERLAUBT =
            "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private Wache() {}

    static void pruefe(Context ctx) {
        ctx.header(CSP, NICHTS_ERLAUBT + "; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = ctx.req().getLocalPort();
        String host = requireNonNullElse(ctx.header("Host"), "").toLowerCase(Locale.ROOT);
        String herkunft = ctx.header("Origin");
        if (!eigen(host, port)
                || (herkunft != null
                        && !(herkunft.startsWith("http://") && eigen(herkunft.substring("http://".length()), port)))) {
            throw new Abgewiesen(
                    HttpStatus.FORBIDDEN,
                    "Die Anfrage kommt von einer fremden Adresse. Öffnen Sie http://" + Webserver.ADRESSE + ":" + port
                            + "/.");
        }
    }

    private static boolean eigen(String host, int port) {
        String mitPort = host.contains(":") ? host : host + ":80";
        return mitPort.equals(Webserver.ADRESSE + ":" + port) || mitPort.equals("localhost:" + port);
    }
}
