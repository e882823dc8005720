package de.pegelrecht.app.web;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.Resources;
import io.javalin.config.RoutesConfig;

/** The routes that programs may rely on. */
final class ApiRoutes {
    private ApiRoutes() {}

    static void register(RoutesConfig routes, RequestLimiter limiter) {
        routes.post("/api/pruefen", ctx -> JsonResponses.send(ctx, limiter.run(ctx, ApiRoutes::check)));
        routes.get(
                "/api/openapi.json", ctx -> JsonResponses.send(ctx, Resources.bytes(ApiRoutes.class, "openapi.json")));
    }

    private static byte[] check(Pegelrecht pegelrecht, Upload upload) {
        FormCase.Saved caseFile = upload.allowOnly(Upload.CASE).part(Upload.CASE);
        return Json.bytes(pegelrecht.pruefe(caseFile.name(), caseFile.content(), upload.attachments()), false);
    }
}
