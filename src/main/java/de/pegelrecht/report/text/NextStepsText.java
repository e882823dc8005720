package de.pegelrecht.report.text;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.report.Wording;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** The part of the text report that says what to do next. */
final class NextStepsText {
    private static final String BULLET = "  - ";
    private static final String INDENT = "    ";

    private NextStepsText() {}

    static void write(Ergebnis ergebnis, TextLayout layout) {
        List<Pruefung> tooLoud = ergebnis.pruefungen().stream()
                .filter(pruefung -> pruefung.minderung() != null)
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList();
        if (!tooLoud.isEmpty()) {
            layout.heading("Nächste Schritte");
        }
        tooLoud.forEach(pruefung -> minderung(pruefung, requireNonNull(pruefung.minderung()), layout));
        if (!ergebnis.gegenueberstellungen().isEmpty()) {
            layout.heading("Angegebene und berechnete Pegel");
        }
        for (Gegenueberstellung each : ergebnis.gegenueberstellungen()) {
            layout.paragraph(
                    BULLET,
                    each.immissionsort() + ", " + Wording.subject(each.zeit(), each.groesse(), each.selten())
                            + ": angegeben " + pegel(each.angegeben()) + ", berechnet " + pegel(each.berechnet()));
            layout.paragraph(INDENT, each.text());
        }
    }

    static void drafts(Ergebnis ergebnis, TextLayout layout) {
        for (Textentwurf draft : ergebnis.entwuerfe()) {
            layout.heading(draft.titel());
            layout.paragraph("  ", draft.einleitung());
            for (int i = 0; i < draft.punkte().size(); i++) {
                layout.paragraph(
                        (i < 9 ? "   " : "  ") + (i + 1) + ". ", draft.punkte().get(i));
            }
        }
    }

    private static void minderung(Pruefung pruefung, Minderung minderung, TextLayout layout) {
        layout.paragraph(BULLET, Wording.ort(pruefung) + ", " + Wording.subject(pruefung) + ": " + minderung.text());
        if (!minderung.vorschlaege().isEmpty()) {
            layout.paragraph(
                    INDENT,
                    minderung.vorschlaege().size() == 1
                            ? "Diese Änderung genügt für die Prüfung:"
                            : "Jede dieser Änderungen genügt für die Prüfung:");
        }
        minderung.vorschlaege().forEach(vorschlag -> layout.paragraph(INDENT + "* ", vorschlag.text()));
    }

    private static String pegel(BigDecimal value) {
        return German.pegel(value.doubleValue()) + " dB(A)";
    }
}
