package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.katalog.Katalog;
import de.pegelrecht.regelpflege.katalog.Katalogseite;
import de.pegelrecht.text.Checksums;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** The rule catalogue, to read: all of it, and a page for each clause. */
final class Katalogseiten {
    private static final String ADRESSE = "/regeln";

    private final Katalog katalog;
    private final Map<String, String> fundstellen = new HashMap<>();

    Katalogseiten(Arbeitsordner regeln) {
        katalog = Katalog.von(regeln);
        katalog.fundstellen()
                .forEach(fundstelle -> fundstellen.putIfAbsent(Katalogseite.anker(fundstelle), fundstelle));
    }

    void richteEin(RoutesConfig routen) {
        routen.get(ADRESSE, ctx -> sende(ctx, Katalogseite.von(katalog, false)));
        routen.get(ADRESSE + "/{anker}", ctx -> {
            String fundstelle = fundstellen.get(ctx.pathParam("anker"));
            if (fundstelle == null) {
                throw new NotFoundResponse();
            }
            sende(ctx, Katalogseite.auszug(katalog, fundstelle, ADRESSE));
        });
    }

    Optional<String> adresse(String fundstelle) {
        return Optional.of(Katalogseite.anker(fundstelle))
                .filter(fundstellen::containsKey)
                .map(anker -> ADRESSE + "/" + anker);
    }

    /** The page is also a file of its own and so carries its style, which the policy admits by its hash. */
    private static void sende(Context ctx, String html) {
        String stil = html.substring(html.indexOf("<style>") + "<style>".length(), html.indexOf("</style>"));
        byte[] summe = HexFormat.of().parseHex(Checksums.sha256(stil.getBytes(UTF_8)));
        ctx.header(
                        Wache.CSP,
                        Wache.NICHTS_ERLAUBT + "; style-src 'sha256-"
                                + Base64.getEncoder().encodeToString(summe) + "'")
                .contentType("text/html; charset=utf-8")
                .result(html.getBytes(UTF_8));
    }
}
