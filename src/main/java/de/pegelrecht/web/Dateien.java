package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.report.document.Pruefvermerk;
import de.pegelrecht.text.Resources;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from the jar. */
final class Dateien {
    private static final Pattern NAME = Pattern.compile("(?:[\\w-]+/)*[\\w-]+\\.(html|css|js|svg)");
    private static final Map<String, String> ARTEN =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Dateien() {}

    static void richteEin(RoutesConfig routen) {
        routen.get("/", ctx -> sende(ctx, "index.html"));
        routen.get("/seite/<name>", ctx -> sende(ctx, ctx.pathParam("name")));
        routen.get(
                "/vermerk.css",
                ctx -> ctx.contentType("text/css; charset=utf-8")
                        .result(Pruefvermerk.css().getBytes(UTF_8)));
    }

    private static void sende(Context ctx, String name) {
        Matcher teile = NAME.matcher(name);
        if (!teile.matches()) {
            throw new NotFoundResponse();
        }
        ctx.result(Resources.find(Dateien.class, "seite/" + name).orElseThrow(NotFoundResponse::new))
                .contentType(ARTEN.get(teile.group(1)) + "; charset=utf-8");
    }
}
