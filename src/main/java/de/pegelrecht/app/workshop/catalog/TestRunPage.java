package de.pegelrecht.app.workshop.catalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.Workspace;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A test run as one HTML page. */
public final class TestRunPage {
    private TestRunPage() {}

    public static String of(TestRun run) {
        HtmlPage page = new HtmlPage("Testbericht", run.notice());
        List<ScenarioResult> failed = run.failed();
        page.write("<p class=\"bilanz {}\">{}</p>", failed.isEmpty() ? "gut" : "schlecht", Phrases.summary(run));
        if (run.selection()) {
            page.paragraph("Gelaufen ist nur eine Auswahl der Szenarien.");
        }
        page.paragraph(Phrases.coverage(run));
        if (!failed.isEmpty()) {
            page.write("<h2>Gescheiterte Szenarien</h2>");
            failed.forEach(result -> failure(page, result));
        }
        if (!run.uncovered().isEmpty()) {
            page.write("<h2>Regeln ohne Szenario</h2>\n<table>");
            page.write(
                    "<thead><tr><th scope=\"col\">Regel</th><th scope=\"col\">Fundstelle</th><th scope=\"col\">Datei</th></tr></thead>");
            run.uncovered()
                    .forEach(rule -> page.write(
                            "<tr><td>{}</td><td>{}</td><td><code>{}</code></td></tr>",
                            rule.name(),
                            Phrases.fundstelle(rule),
                            Phrases.location(rule)));
            page.write("</table>");
        }
        files(page, run);
        return page.finish();
    }

    private static void failure(HtmlPage page, ScenarioResult result) {
        ScenarioResult.Failure failure = requireNonNull(result.failure());
        Scenario scenario = result.scenario();
        page.write(
                """
                <article class="schlecht">
                <h3>{}</h3>
                <dl><dt>Datei</dt><dd><code>{}</code> (Szenario in Zeile {})</dd><dt>Schritt</dt><dd>{}</dd><dt>Befund</dt><dd>{}</dd></dl>
                <details><summary>Alle Schritte</summary><pre>{}</pre></details>
                </article>""",
                scenario.name(),
                Workspace.featureLine(scenario.file(), failure.line()),
                scenario.line(),
                failure.step(),
                failure.message(),
                scenario.pickle().getSteps().stream()
                        .map(step -> step.getKeyword() + step.getText())
                        .collect(Collectors.joining("\n")));
    }

    private static void files(HtmlPage page, TestRun run) {
        page.write("<h2>Alle Dateien</h2>\n<table>");
        page.write("<thead><tr><th scope=\"col\">Datei</th><th scope=\"col\" class=\"zahl\">Szenarien</th>"
                + "<th scope=\"col\" class=\"zahl\">gescheitert</th></tr></thead>");
        run.results().stream()
                .collect(Collectors.groupingBy(result -> result.scenario().file(), TreeMap::new, Collectors.toList()))
                .forEach((file, results) -> {
                    long failed = results.stream()
                            .filter(result -> result.failure() != null)
                            .count();
                    page.write(
                            "<tr><td><code>{}</code></td><td class=\"zahl\">{}</td><td class=\"zahl{}\">{}</td></tr>",
                            file,
                            results.size(),
                            failed > 0 ? " schlecht" : "",
                            failed);
                });
        page.write("</table>");
    }
}
