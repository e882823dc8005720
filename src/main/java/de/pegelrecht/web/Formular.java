package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkCheck;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.Json;
import de.pegelrecht.report.document.Pruefvermerk;
import de.pegelrecht.report.document.PruefvermerkData;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.net.URLEncoder;

/** The routes of the page's own script. What is checked is always the file that a save would give. */
final class Formular {
    private static final String ORIGINAL = "original";

    private final FormCase faelle = new FormCase(Vorlagen.modelle());
    private final Rechenplaetze plaetze;
    private final Katalogseiten katalog;

    /** The result, and its report as an element. */
    public record Pruefantwort(Ergebnis ergebnis, String html) {}

    Formular(Rechenplaetze plaetze, Katalogseiten katalog) {
        this.plaetze = plaetze;
        this.katalog = katalog;
    }

    void richteEin(RoutesConfig routen) {
        routen.get("/formular/schema", ctx -> json(ctx, Vorlagen.schema()));
        routen.get("/formular/beispiele", ctx -> json(ctx, Beispiele.alsJson()));
        routen.get("/formular/beispiele/{datei}", ctx -> anhang(ctx, Beispiele.datei(ctx.pathParam("datei"))));
        routen.post(
                "/formular/oeffnen", ctx -> json(ctx, plaetze.rechne(ctx, (pegelrecht, anfrage) -> oeffne(anfrage))));
        routen.post(
                "/formular/speichern",
                ctx -> anhang(ctx, plaetze.rechne(ctx, (pegelrecht, anfrage) -> datei(anfrage))));
        routen.post("/formular/pruefen", ctx -> json(ctx, plaetze.rechne(ctx, this::pruefe)));
        routen.post("/formular/pdf", ctx -> anhang(ctx, plaetze.rechne(ctx, this::pdf)));
    }

    private String oeffne(Anfrage anfrage) {
        return "{\"fall\":" + faelle.open(anfrage.teil(ORIGINAL), anfrage.beilagen()) + "}";
    }

    private FormCase.Saved datei(Anfrage anfrage) {
        anfrage.nurMit(Anfrage.FALL, "name", ORIGINAL);
        return faelle.save(
                anfrage.text("name"),
                anfrage.text(Anfrage.FALL),
                anfrage.teile().get(ORIGINAL),
                anfrage.beilagen());
    }

    private PruefvermerkData akte(Pegelrecht pegelrecht, Anfrage anfrage) {
        FormCase.Saved datei = datei(anfrage);
        return PruefvermerkCheck.run(pegelrecht, datei.name(), datei.content(), anfrage.beilagen());
    }

    private String pruefe(Pegelrecht pegelrecht, Anfrage anfrage) {
        PruefvermerkData akte = akte(pegelrecht, anfrage);
        return Json.oneLine(new Pruefantwort(akte.ergebnis(), Pruefvermerk.fragment(akte, katalog::adresse)));
    }

    private FormCase.Saved pdf(Pegelrecht pegelrecht, Anfrage anfrage) {
        PruefvermerkData akte = akte(pegelrecht, anfrage);
        return new FormCase.Saved(
                akte.ergebnis().datei().replaceFirst("\\.\\w+$", "") + ".pdf", Pruefvermerk.pdf(akte));
    }

    private static void json(Context ctx, String json) {
        ctx.contentType(Fehlerantwort.JSON).result(json.getBytes(UTF_8));
    }

    /** The name is the user's text, so it reaches the header only in harmless characters. */
    private static void anhang(Context ctx, FormCase.Saved datei) {
        String name = datei.name().replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_");
        ctx.contentType(name.endsWith(".pdf") ? "application/pdf" : "application/octet-stream")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                                + URLEncoder.encode(name, UTF_8).replace("+", "%20"))
                .result(datei.content());
    }
}
