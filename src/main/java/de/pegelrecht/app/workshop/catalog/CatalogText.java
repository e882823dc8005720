package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.text.German;
import java.util.List;

/** The catalogue as plain text. */
public final class CatalogText {
    private static final int MAX_SCENARIOS = 8;

    private CatalogText() {}

    /** Every rule in a few lines. */
    public static String list(Catalog catalog, boolean verbose) {
        return catalog(catalog, false, verbose ? Integer.MAX_VALUE : 1);
    }

    /** Every rule with its text. */
    public static String rules(Catalog catalog, boolean verbose) {
        return catalog(catalog, true, verbose ? Integer.MAX_VALUE : MAX_SCENARIOS);
    }

    private static String catalog(Catalog catalog, boolean withText, int scenarios) {
        TextPage out = new TextPage();
        if (!catalog.notice().isEmpty()) {
            out.paragraph("", catalog.notice()).line("");
        }
        for (Catalog.Part part : catalog.parts()) {
            out.line(part.name()).line("=".repeat(part.name().length())).line("");
            for (Catalog.Section section : part.sections()) {
                out.paragraph("", section.title())
                        .line("-"
                                .repeat(Math.min(TextPage.WIDTH, section.title().length())));
                out.paragraph("", section.comment()).line("");
                for (Catalog.Entry entry : section.entries()) {
                    head(out, entry);
                    if (catalog.scenariosRan()) {
                        scenarios(out, entry.scenarios(), scenarios);
                    }
                    if (withText) {
                        out.line("").block("    ", entry.rule().text());
                    }
                    out.line("");
                }
            }
        }
        return out.line(German.counted(catalog.entries().size(), "Regel", "Regeln"))
                .finish();
    }

    private static void head(TextPage out, Catalog.Entry entry) {
        out.line("  " + Phrases.fundstelle(entry.rule()) + ": " + entry.rule().name());
        out.paragraph("    ", entry.comment());
        out.paragraph("    ", "Geltung: " + entry.geltung());
        out.line("    Datei: " + Phrases.location(entry.rule()));
    }

    private static void scenarios(TextPage out, List<Scenario> all, int limit) {
        out.line("    Die Regel " + Phrases.fires(all)
                + (all.isEmpty() ? "." : all.size() > limit ? ", darunter:" : ":"));
        all.stream()
                .limit(limit)
                .forEach(scenario -> out.line("      " + scenario.location() + "  " + scenario.name()));
    }
}
