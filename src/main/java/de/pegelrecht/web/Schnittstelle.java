package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Vorlagen;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.Resources;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;

/** The routes that programs may rely on. */
final class Schnittstelle {
    private final Rechenplaetze plaetze;

    Schnittstelle(Rechenplaetze plaetze) {
        this.plaetze = plaetze;
    }

    void richteEin(RoutesConfig routen) {
        routen.post("/api/pruefen", this::pruefe);
        routen.get(
                "/api/openapi.json",
                ctx -> ctx.contentType(Fehlerantwort.JSON)
                        .result(Resources.bytes(Schnittstelle.class, "openapi.json")));
        routen.get(
                "/api/schema.json",
                ctx -> ctx.contentType(Fehlerantwort.JSON)
                        .result(Vorlagen.schema().getBytes(UTF_8)));
    }

    private void pruefe(Context ctx) throws InterruptedException {
        byte[] json = plaetze.rechne(ctx, (pegelrecht, anfrage) -> {
            FormCase.Saved fall = anfrage.nurMit(Anfrage.FALL).teil(Anfrage.FALL);
            return Json.bytes(pegelrecht.pruefe(fall.name(), fall.content(), anfrage.beilagen()), false);
        });
        ctx.contentType(Fehlerantwort.JSON).result(json);
    }
}
