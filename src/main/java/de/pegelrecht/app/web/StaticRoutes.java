package de.pegelrecht.app.web;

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
final class StaticRoutes {
    private static final Pattern NAME = Pattern.compile("(?:[\\w-]+/)*[\\w-]+\\.(html|css|js|svg)");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private StaticRoutes() {}

    static void register(RoutesConfig routes) {
        routes.get("/", ctx -> send(ctx, "index.html"));
        routes.get("/seite/<name>", ctx -> send(ctx, ctx.pathParam("name")));
        routes.get(
                "/vermerk.css",
                ctx -> ctx.contentType("text/css; charset=utf-8")
                        .result(Pruefvermerk.css().getBytes(UTF_8)));
    }

    private static void send(Context ctx, String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            throw new NotFoundResponse();
        }
        ctx.result(Resources.find(StaticRoutes.class, "page/" + name).orElseThrow(NotFoundResponse::new))
                .contentType(MEDIA_TYPES.get(matcher.group(1)) + "; charset=utf-8");
    }
}
