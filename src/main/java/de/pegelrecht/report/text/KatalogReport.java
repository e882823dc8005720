package de.pegelrecht.report.text;

import static de.pegelrecht.report.text.TextLayout.BULLET;
import static de.pegelrecht.report.text.TextLayout.INDENT;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.nachweis.Katalogauszug;
import de.pegelrecht.text.German;
import java.util.stream.Collectors;

/** The catalogue of sources for a terminal: a short list of all entries, or all about those that a search has found. */
public final class KatalogReport {
    private final TextLayout layout;

    private KatalogReport(boolean colour) {
        layout = new TextLayout(colour);
    }

    public static String of(Katalogauszug found, boolean colour) {
        KatalogReport report = new KatalogReport(colour);
        if (found.suche().isEmpty()) {
            report.list(found);
        } else {
            report.details(found);
        }
        return report.layout.toString();
    }

    private void list(Katalogauszug all) {
        layout.paragraph("", "Katalog der Quellen", TextLayout.Style.BOLD);
        int width = all.eintraege().stream()
                .mapToInt(entry -> name(entry).length())
                .max()
                .orElse(0);
        for (Katalogauszug.Eintrag entry : all.eintraege()) {
            layout.paragraph("  " + name(entry) + " ".repeat(width - name(entry).length() + 2), entry.titel());
        }
        layout.blankLine();
        layout.paragraph(
                "", "Zahlen, Belege und Zeilen für den Fall zeigt eine Suche, etwa „pegelrecht katalog Supermarkt“.");
    }

    private static String name(Katalogauszug.Eintrag entry) {
        return requireNonNullElse(entry.art(), "–");
    }

    private void details(Katalogauszug found) {
        layout.paragraph(
                "",
                "Zu " + German.quote(found.suche()) + " hat der Katalog "
                        + German.counted(found.eintraege().size(), "Eintrag", "Einträge") + ". "
                        + Katalogauszug.ANLEITUNG);
        if (found.eintraege().stream().anyMatch(entry -> entry.art() != null)) {
            layout.paragraph("", Katalogauszug.WARNUNG, TextLayout.Style.YELLOW);
        }
        for (Katalogauszug.Eintrag entry : found.eintraege()) {
            layout.heading(entry.titel() + (entry.art() == null ? "" : " (" + entry.art() + ")"));
            figures("  ", entry.werte(), "");
            if (!entry.mengen().isEmpty()) {
                layout.paragraph(
                        "  Mengen: ",
                        entry.mengen().stream().map(Katalogauszug.Menge::text).collect(Collectors.joining(", ")));
            }
            for (Katalogauszug.Wahl choice : entry.wahlen()) {
                layout.paragraph(BULLET, choice.schluessel() + ": " + choice.name() + " – " + choice.titel());
                figures(INDENT, choice.werte(), entry.werte().beleg());
            }
            layout.blankLine();
            entry.vorlage().forEach(layout::verbatim);
        }
    }

    /** A source that is the same as {@code above} is not repeated. */
    private void figures(String indent, Katalogauszug.Werte figures, String above) {
        if (!figures.zahlen().isEmpty()) {
            layout.paragraph(indent, figures.zahlenText());
        }
        if (!figures.anmerkungen().isEmpty()) {
            layout.paragraph(indent, String.join(" ", figures.anmerkungen()));
        }
        if (!figures.beleg().isEmpty() && !figures.beleg().equals(above)) {
            layout.paragraph(indent + "Beleg: ", figures.beleg());
        }
    }
}
