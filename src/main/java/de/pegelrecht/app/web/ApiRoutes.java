package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Vorlagen;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.Resources;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;

/** The routes that programs may rely on. */
final class ApiRoutes {
    private final RequestLimiter limiter;

    ApiRoutes(RequestLimiter limiter) {
        this.limiter = limiter;
    }

    void register(RoutesConfig routes) {
        routes.post("/api/pruefen", this::check);
        routes.get(
                "/api/openapi.json",
                ctx -> ctx.contentType(ErrorResponses.JSON).result(Resources.bytes(ApiRoutes.class, "openapi.json")));
        routes.get(
                "/api/schema.json",
                ctx -> ctx.contentType(ErrorResponses.JSON)
                        .result(Vorlagen.schema().getBytes(UTF_8)));
    }

    private void check(Context ctx) throws InterruptedException {
        byte[] json = limiter.run(ctx, (pegelrecht, upload) -> {
            FormCase.Saved caseFile = upload.allowOnly(Upload.CASE).part(Upload.CASE);
            return Json.bytes(pegelrecht.pruefe(caseFile.name(), caseFile.content(), upload.attachments()), false);
        });
        ctx.contentType(ErrorResponses.JSON).result(json);
    }
}
