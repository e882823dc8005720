package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.KatalogRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.catalog.Catalog;
import de.pegelrecht.app.workshop.catalog.CatalogPage;
import de.pegelrecht.app.workshop.catalog.SourcePage;
import de.pegelrecht.app.workshop.catalog.SourceSearch;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Checksums;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** The catalogues, to read: all rules, a page for each clause, and the sources. */
final class CatalogRoutes {
    private static final String PREFIX = "/regeln";

    private static final String SOURCES = "/katalog";

    private final Pegelrecht pegelrecht;
    private final Catalog catalog;
    private final Map<String, String> fundstellen = new HashMap<>();

    CatalogRoutes(Workspace rules, Pegelrecht pegelrecht) {
        this.pegelrecht = pegelrecht;
        catalog = Catalog.of(rules);
        catalog.fundstellen()
                .forEach(fundstelle -> fundstellen.putIfAbsent(CatalogPage.anchor(fundstelle), fundstelle));
    }

    void register(RoutesConfig routes) {
        routes.get(SOURCES, ctx -> send(ctx, sources(requireNonNullElse(ctx.queryParam("suche"), ""))));
        routes.get(PREFIX, ctx -> send(ctx, CatalogPage.of(catalog, false)));
        routes.get(PREFIX + "/{anchor}", ctx -> {
            String fundstelle = fundstellen.get(ctx.pathParam("anchor"));
            if (fundstelle == null) {
                throw new NotFoundResponse();
            }
            send(ctx, CatalogPage.excerpt(catalog, fundstelle, PREFIX));
        });
    }

    private String sources(String query) {
        try {
            return SourcePage.of(SourceSearch.in(KatalogRun.katalog(pegelrecht), query), SOURCES);
        } catch (RegelnFehlerhaft e) {
            return SourcePage.failure(requireNonNull(e.getMessage()));
        }
    }

    Optional<String> link(String fundstelle) {
        return Optional.of(CatalogPage.anchor(fundstelle))
                .filter(fundstellen::containsKey)
                .map(anchor -> PREFIX + "/" + anchor);
    }

    /** The page is also a file of its own and so carries its style, which the policy admits by its hash. */
    private static void send(Context ctx, String html) {
        String style = html.substring(html.indexOf("<style>") + "<style>".length(), html.indexOf("</style>"));
        byte[] hash = HexFormat.of().parseHex(Checksums.sha256(style.getBytes(UTF_8)));
        String policy = ctx.path().equals(SOURCES)
                ? SameOriginFilter.DENY_ALL.replace("form-action 'none'", "form-action 'self'")
                : SameOriginFilter.DENY_ALL;
        ctx.header(
                        SameOriginFilter.CSP,
                        policy + "; style-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'")
                .contentType("text/html; charset=utf-8")
                .result(html.getBytes(UTF_8));
    }
}
