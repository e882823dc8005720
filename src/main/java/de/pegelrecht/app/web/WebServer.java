package de.pegelrecht.app.web;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.TaskFigures;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.report.Json;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/** The page and the API on loopback. It keeps nothing from one request to the next. */
public final class WebServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final Javalin javalin;
    private final RequestLimiter limiter;

    /** The most that one request may take. */
    public record Limits(int megabytes, Duration time) {
        public static final Limits DEFAULT = new Limits(128, Duration.ofSeconds(60));

        int bytes() {
            return megabytes << 20;
        }
    }

    private WebServer(Workspace rules, Limits limits) {
        Pegelrecht pegelrecht = Regelwerke.pruefer(rules.rules()).mitVorschlaegen(true);
        limiter = new RequestLimiter(pegelrecht, limits);
        CatalogRoutes catalog = new CatalogRoutes(rules, pegelrecht);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;

            config.routes.before(SameOriginFilter::apply);
            JsonResponses.registerFailures(config.routes);
            StaticRoutes.register(config.routes);
            catalog.register(config.routes);
            ApiRoutes.register(config.routes, limiter);
            // It offers the catalogue of these rules.
            for (String path : List.of("/api/schema.json", "/formular/schema")) {
                config.routes.get(path, ctx -> JsonResponses.send(ctx, CaseTemplates.schemaFor(pegelrecht)));
            }
            config.routes.get(
                    "/formular/zuschlaege",
                    ctx -> JsonResponses.send(ctx, Json.oneLine(TaskFigures.zuschlaege(pegelrecht))));
            new FormRoutes(limiter, catalog).register(config.routes);
        });
    }

    /**
     * Port 0 takes any free one.
     *
     * @throws IOException if the port cannot be had
     */
    public static WebServer start(int port, Workspace rules, Limits limits) throws IOException {
        WebServer server = new WebServer(rules, limits);
        try {
            server.javalin.start(HOST, port);
        } catch (JavalinException e) {
            server.close();
            throw new IOException(e);
        }
        return server;
    }

    public URI address() {
        return URI.create("http://" + HOST + ":" + javalin.port() + "/");
    }

    public void await() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
        limiter.close();
    }
}
