package de.pegelrecht.report.text;

import static de.pegelrecht.report.text.TextLayout.BULLET;

import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Row;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The quotas found for a plan, the draft of their Festsetzung, and the check of the plan with them. */
public final class KontingentReport {
    private KontingentReport() {}

    /** {@code regelwerk} is the standard's name as people know it. */
    public static String of(Kontingentierung vorschlag, String regelwerk, boolean colour) {
        TextLayout layout = new TextLayout(colour);
        opening(vorschlag, layout);
        if (!vorschlag.schallleistung().isEmpty()) {
            tables(vorschlag, layout);
        }
        layout.section("Entwurf der Festsetzung", vorschlag.festsetzung(), text -> layout.paragraph(BULLET, text));
        layout.section(
                "Hinweise zum Vorschlag",
                vorschlag.hinweise(),
                hinweis -> layout.paragraph(BULLET, Wording.cited(hinweis.text(), hinweis.fundstelle())));
        layout.heading("Gegenprobe");
        return layout + TextReport.of(vorschlag.pruefung(), regelwerk, false, colour);
    }

    private static void opening(Kontingentierung vorschlag, TextLayout layout) {
        if (vorschlag.falldatei() == null) {
            boolean allFound = vorschlag.schallleistung().size() == (vorschlag.kontingentiert() == null ? 2 : 1);
            layout.paragraph("", "Kein vollständiger Vorschlag", Style.RED);
            layout.paragraph(
                    "",
                    allFound
                            ? "Die Kontingente sind vorläufig, weil der Plan mit ihnen noch nicht besteht. Die Gegenprobe unten nennt den Grund."
                            : "Für mindestens eine Zeit lassen sich keine Kontingente bestimmen. Die Gegenprobe unten rechnet dort mit den Untergrenzen und nennt den Grund.");
        } else {
            String vorbehalte = Wording.vorbehaltSuffix(vorschlag.pruefung());
            String suffix = vorbehalte.isEmpty() ? "" : vorbehalte + " (siehe Gegenprobe)";
            layout.paragraph("", "Vorschlag für die Emissionskontingente" + suffix, Style.BOLD);
        }
        String first = vorschlag.ziel() == Ziel.SUMME ? "" : "das kleinste Kontingent möglichst hoch, danach ";
        layout.paragraph("Ziel: ", first + "möglichst viel Schallleistung insgesamt");
    }

    private static void tables(Kontingentierung vorschlag, TextLayout layout) {
        List<Row> flaechen =
                new ArrayList<>(List.of(new Row("Teilfläche", "Fläche in m²", "tags in dB", "nachts in dB")));
        vorschlag
                .teilflaechen()
                .forEach(each -> flaechen.add(row(vorschlag, each.id(), Long.toString(each.flaeche()), each.lek())));
        layout.blankLine();
        layout.table(flaechen, column -> column > 0);
        if (!vorschlag.sektoren().isEmpty()) {
            List<Row> sektoren =
                    new ArrayList<>(List.of(new Row("Sektor", "Richtung", "Zusatz tags", "Zusatz nachts")));
            vorschlag.sektoren().forEach(sektor -> {
                String scope = sektor.teilflaechen().isEmpty() ? "" : " für " + German.list(sektor.teilflaechen());
                String directions = German.number(sektor.von()) + "° bis " + German.number(sektor.bis()) + "°";
                sektoren.add(row(vorschlag, sektor.id() + scope, directions, sektor.zusatzkontingent()));
            });
            layout.blankLine();
            layout.table(sektoren, column -> column > 0);
        }
        layout.blankLine();
        for (Kontingentierung.Leistung leistung : vorschlag.schallleistung()) {
            String gap = leistung.optimal()
                    ? "Mehr ist mit diesem Ziel nicht möglich."
                    : "Eine andere Verteilung könnte höchstens " + German.number(leistung.luecke())
                            + " dB mehr erreichen.";
            String pegel = German.number(leistung.pegel());
            layout.paragraph("  ", "Schallleistung " + leistung.zeit().text() + ": " + pegel + " dB(A). " + gap);
        }
    }

    private static Row row(Kontingentierung vorschlag, String name, String extent, Kontingentierung.Werte values) {
        return new Row(
                ControlCharacters.remove(name),
                extent,
                Objects.toString(values.tag(), vorschlag.kontingentiert() == Zeit.NACHT ? "frei" : "?"),
                Objects.toString(values.nacht(), vorschlag.kontingentiert() == Zeit.TAG ? "frei" : "?"));
    }
}
