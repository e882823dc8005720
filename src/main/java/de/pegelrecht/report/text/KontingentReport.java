package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Cell;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The quotas found for a plan, the draft of their Festsetzung, and the check of the plan with them. */
public final class KontingentReport {
    private final Kontingentierung vorschlag;
    private final TextLayout layout;

    private KontingentReport(Kontingentierung vorschlag, boolean colour) {
        this.vorschlag = vorschlag;
        layout = new TextLayout(colour);
    }

    /** {@code regelwerk} is the standard's name as people know it. */
    public static String of(Kontingentierung vorschlag, String regelwerk, boolean colour) {
        KontingentReport report = new KontingentReport(vorschlag, colour);
        report.header();
        if (!vorschlag.schallleistung().isEmpty()) {
            report.tables();
        }
        report.paragraphs("Entwurf der Festsetzung", vorschlag.festsetzung());
        report.paragraphs(
                "Hinweise zum Vorschlag",
                vorschlag.hinweise().stream()
                        .map(hinweis -> hinweis.text() + " (" + hinweis.fundstelle() + ")")
                        .toList());
        report.layout.heading("Gegenprobe");
        return report.layout + TextReport.of(vorschlag.pruefung(), regelwerk, false, colour);
    }

    private void header() {
        if (vorschlag.falldatei() == null) {
            layout.paragraph("", "Kein vollständiger Vorschlag", Style.RED);
            layout.paragraph(
                    "",
                    vorschlag.teilflaechen().stream()
                                    .allMatch(each -> each.lek().tag() != null
                                            && each.lek().nacht() != null)
                            ? "Die Kontingente sind vorläufig, weil der Plan mit ihnen noch nicht besteht. Die Gegenprobe unten nennt den Grund."
                            : "Für mindestens eine Zeit lassen sich keine Kontingente bestimmen. Die Gegenprobe unten rechnet dort mit den Untergrenzen und nennt den Grund.");
        } else {
            String vorbehalte = Wording.vorbehaltSuffix(vorschlag.pruefung());
            layout.paragraph(
                    "",
                    "Vorschlag für die Emissionskontingente" + vorbehalte
                            + (vorbehalte.isEmpty() ? "" : " (siehe Gegenprobe)"),
                    Style.BOLD);
        }
        layout.paragraph(
                "Ziel: ",
                vorschlag.ziel() == Ziel.SUMME
                        ? "möglichst viel Schallleistung insgesamt"
                        : "das kleinste Kontingent möglichst hoch, danach möglichst viel Schallleistung insgesamt");
    }

    private void tables() {
        table(
                List.of("Teilfläche", "Fläche in m²", "tags in dB", "nachts in dB"),
                vorschlag.teilflaechen().stream()
                        .map(flaeche -> row(flaeche.id(), Long.toString(flaeche.flaeche()), flaeche.lek()))
                        .toList());
        if (!vorschlag.sektoren().isEmpty()) {
            table(
                    List.of("Sektor", "Richtung", "Zusatz tags", "Zusatz nachts"),
                    vorschlag.sektoren().stream()
                            .map(sektor -> row(
                                    sektor.id()
                                            + (sektor.teilflaechen().isEmpty()
                                                    ? ""
                                                    : " für " + German.list(sektor.teilflaechen())),
                                    German.number(sektor.von()) + "° bis " + German.number(sektor.bis()) + "°",
                                    sektor.zusatzkontingent()))
                            .toList());
        }
        layout.blankLine();
        for (Kontingentierung.Leistung leistung : vorschlag.schallleistung()) {
            layout.paragraph(
                    "  ",
                    "Schallleistung " + leistung.zeit().text() + ": " + German.number(leistung.pegel()) + " dB(A). "
                            + (leistung.optimal()
                                    ? "Mehr ist mit diesem Ziel nicht möglich."
                                    : "Eine andere Verteilung könnte höchstens " + German.number(leistung.luecke())
                                            + " dB mehr erreichen."));
        }
    }

    private static List<String> row(String name, String extent, Kontingentierung.Werte values) {
        return List.of(name, extent, Objects.toString(values.tag(), "?"), Objects.toString(values.nacht(), "?"));
    }

    private void table(List<String> header, List<List<String>> content) {
        List<List<Cell>> rows = Stream.concat(Stream.of(header), content.stream())
                .map(row -> row.stream()
                        .map(ControlCharacters::remove)
                        .map(Cell::new)
                        .toList())
                .toList();
        int[] widths = TextLayout.widths(rows);
        layout.blankLine();
        rows.forEach(row -> layout.tableRow(row, widths, column -> column > 0));
    }

    private void paragraphs(String title, List<String> paragraphs) {
        if (!paragraphs.isEmpty()) {
            layout.heading(title);
        }
        paragraphs.forEach(paragraph -> layout.paragraph("  - ", paragraph));
    }
}
