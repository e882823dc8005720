package de.pegelrecht.app.workshop.catalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.text.ControlCharacters;
import java.util.List;

/** The catalogue and a test run as plain text. */
public final class CatalogText {
    private static final int WIDTH = 100;
    private static final int MAX_FAILURES = 20;
    private static final int MAX_SCENARIOS = 8;

    private final StringBuilder text = new StringBuilder();

    private CatalogText(String notice) {
        if (!notice.isEmpty()) {
            paragraph("", notice).line("");
        }
    }

    /** Every rule in a few lines. */
    public static String list(Catalog catalog, boolean verbose) {
        return catalog(catalog, false, verbose ? Integer.MAX_VALUE : 1);
    }

    /** Every rule with its text. */
    public static String rules(Catalog catalog, boolean verbose) {
        return catalog(catalog, true, verbose ? Integer.MAX_VALUE : MAX_SCENARIOS);
    }

    private static String catalog(Catalog catalog, boolean withText, int scenarios) {
        CatalogText out = new CatalogText(catalog.notice());
        for (Catalog.Part part : catalog.parts()) {
            out.line(part.name()).line("=".repeat(part.name().length())).line("");
            for (Catalog.Section section : part.sections()) {
                out.paragraph("", section.title())
                        .line("-".repeat(Math.min(WIDTH, section.title().length())));
                out.paragraph("", section.comment()).line("");
                for (Catalog.Entry entry : section.entries()) {
                    out.head(entry);
                    if (catalog.scenariosRan()) {
                        out.scenarios(entry.scenarios(), scenarios);
                    }
                    if (withText) {
                        out.line("").block("    ", entry.rule().text());
                    }
                    out.line("");
                }
            }
        }
        return out.line(Phrases.counted(catalog.entries().size(), "Regel", "Regeln"))
                .text
                .toString();
    }

    private void head(Catalog.Entry entry) {
        line("  " + Phrases.fundstelle(entry.rule()) + ": " + entry.rule().name());
        paragraph("    ", entry.comment());
        paragraph("    ", "Geltung: " + entry.geltung());
        line("    Datei: " + Phrases.location(entry.rule()));
    }

    private void scenarios(List<Scenario> all, int limit) {
        line("    Die Regel " + Phrases.fires(all) + (all.isEmpty() ? "." : all.size() > limit ? ", darunter:" : ":"));
        all.stream()
                .limit(limit)
                .forEach(scenario ->
                        line("      " + Phrases.location(scenario, scenario.line()) + "  " + scenario.name()));
    }

    /** The verdict stands last, where a terminal leaves it in sight. */
    public static String testRun(TestRun run, boolean verbose) {
        CatalogText out = new CatalogText("");
        out.line(Phrases.coverage(run));
        run.uncovered().forEach(rule -> out.line("  " + Phrases.location(rule) + "  " + rule.name()));
        out.line("");
        List<ScenarioResult> failed = run.failed();
        int shown = verbose ? failed.size() : Math.min(MAX_FAILURES, failed.size());
        for (ScenarioResult result : failed.subList(0, shown)) {
            ScenarioResult.Failure error = requireNonNull(result.failure());
            Scenario scenario = result.scenario();
            out.line(Phrases.location(scenario, error.line()) + ": " + error.step());
            out.line("  Szenario: " + scenario.name() + " (Zeile " + scenario.line() + ")");
            out.block("  ", error.message()).line("");
        }
        if (shown < failed.size()) {
            out.line("… " + Phrases.further(failed.size() - shown) + ".").line("");
        }
        return out.paragraph("", run.notice()).line(Phrases.summary(run)).text.toString();
    }

    private CatalogText line(String line) {
        text.append(ControlCharacters.remove(line.replace("\t", "    ")).stripTrailing())
                .append('\n');
        return this;
    }

    private CatalogText block(String indent, String lines) {
        lines.lines().forEach(line -> line(indent + line));
        return this;
    }

    private CatalogText paragraph(String indent, String content) {
        String rest = content;
        while (!rest.isEmpty()) {
            int room = WIDTH - indent.length();
            int end = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            line(indent + (end <= 0 ? rest : rest.substring(0, end)));
            rest = end <= 0 ? "" : rest.substring(end + 1);
        }
        return this;
    }
}
