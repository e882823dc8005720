package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.Json;
import de.pegelrecht.report.document.Pruefvermerk;
import de.pegelrecht.report.document.PruefvermerkData;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;

/** The routes of the page's own script. What is checked is always the file that a save would give. */
final class FormRoutes {
    private static final String ORIGINAL = "original";

    private final FormCase forms = new FormCase(CaseTemplates.models());
    private final FormFields fields = new FormFields(CaseTemplates.schema(List.of()));
    private final RequestLimiter limiter;
    private final CatalogRoutes catalog;

    /** The result, and its report as an element. The page reads these keys. */
    public record CheckResponse(Ergebnis ergebnis, String html) {}

    FormRoutes(RequestLimiter limiter, CatalogRoutes catalog) {
        this.limiter = limiter;
        this.catalog = catalog;
    }

    void register(RoutesConfig routes) {
        routes.get("/formular/beispiele", ctx -> JsonResponses.send(ctx, ExampleCases.asJson()));
        routes.get("/formular/beispiele/{file}", ctx -> download(ctx, ExampleCases.file(ctx.pathParam("file"))));
        routes.post(
                "/formular/oeffnen",
                ctx -> JsonResponses.send(ctx, limiter.<String>run(ctx, (pegelrecht, upload) -> open(upload))));
        routes.post(
                "/formular/speichern", ctx -> download(ctx, limiter.run(ctx, (pegelrecht, upload) -> file(upload))));
        routes.post("/formular/pruefen", ctx -> JsonResponses.send(ctx, limiter.run(ctx, this::result)));
        routes.post("/formular/pdf", ctx -> download(ctx, limiter.run(ctx, this::pdf)));
    }

    private String open(Upload upload) {
        return "{\"fall\":" + forms.open(upload.part(ORIGINAL), upload.attachments()) + "}";
    }

    private FormCase.Saved file(Upload upload) {
        upload.allowOnly(Upload.CASE, "name", ORIGINAL);
        return forms.save(
                upload.text("name"), upload.text(Upload.CASE), upload.parts().get(ORIGINAL), upload.attachments());
    }

    private PruefvermerkData check(Pegelrecht pegelrecht, Upload upload) {
        FormCase.Saved file = file(upload);
        try {
            return PruefvermerkRun.run(pegelrecht, file.name(), file.content(), upload.attachments());
        } catch (FallUnlesbar e) {
            throw wording(upload).of(e);
        }
    }

    private PageWording wording(Upload upload) {
        return new PageWording(fields, upload.text(Upload.CASE), upload.attachments());
    }

    private String result(Pegelrecht pegelrecht, Upload upload) {
        PruefvermerkData data = check(pegelrecht, upload);
        PageWording wording = wording(upload).keeping(data.eingaben());
        Ergebnis ergebnis = wording.of(data.ergebnis());
        String html = Pruefvermerk.fragment(data.withErgebnis(ergebnis), catalog::link, text -> wording.of(text, ""));
        return Json.oneLine(new CheckResponse(ergebnis, html));
    }

    private FormCase.Saved pdf(Pegelrecht pegelrecht, Upload upload) {
        PruefvermerkData data = check(pegelrecht, upload);
        return new FormCase.Saved(
                data.ergebnis().datei().replaceFirst("\\.\\w+$", "") + ".pdf", Pruefvermerk.pdf(data));
    }

    /** The name is the user's text, so it reaches the header only in harmless characters. */
    private static void download(Context ctx, FormCase.Saved file) {
        String name = file.name().replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_");
        ctx.contentType(name.endsWith(".pdf") ? "application/pdf" : "application/octet-stream")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                                + URLEncoder.encode(name, UTF_8).replace("+", "%20"))
                .result(file.content());
    }
}
