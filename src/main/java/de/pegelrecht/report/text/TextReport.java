package de.pegelrecht.report.text;

import static de.pegelrecht.report.Wording.cited;
import static de.pegelrecht.report.text.TextLayout.BULLET;
import static de.pegelrecht.report.text.TextLayout.INDENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.report.KatalogWording;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The report for a terminal: verdict, table, reasons, next steps, then conditions, questions and remarks. */
public final class TextReport {
    private static final int MAX_NAMED = 12;
    private static final int MAX_NAMED_IN_VORBEHALT = 4;

    private final Ergebnis ergebnis;
    private final boolean detailed;
    private final TextLayout layout;

    private TextReport(Ergebnis ergebnis, boolean detailed, boolean colour) {
        this.ergebnis = ergebnis;
        this.detailed = detailed;
        this.layout = new TextLayout(colour);
    }

    /** {@code regelwerk} is the regulation's name as people know it. */
    public static String of(Ergebnis ergebnis, String regelwerk, boolean detailed, boolean colour) {
        return new TextReport(ergebnis, detailed, colour).write(regelwerk);
    }

    private String write(String regelwerk) {
        opening(regelwerk);
        if (!ergebnis.pruefungen().isEmpty()) {
            TextTables.pruefungen(ergebnis.pruefungen(), Wording.limitName(ergebnis), layout);
        }
        List<Pruefung> worstFirst = ergebnis.pruefungen().stream()
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList();
        layout.section("Begründung", worstFirst, this::reason);
        if (ergebnis.messungen() != null) {
            ergebnis.messungen().forEach(messung -> TextTables.messung(messung, layout));
        }
        if (ergebnis.emissionen() != null) {
            TextTables.emissionen(ergebnis.emissionen(), layout);
        }
        List<Pruefung> tooLoud =
                worstFirst.stream().filter(row -> row.minderung() != null).toList();
        layout.section("Nächste Schritte", tooLoud, this::minderung);
        if (ergebnis.geraet() != null) {
            geraet(ergebnis.geraet());
        }
        layout.section("Angegebene und berechnete Pegel", ergebnis.gegenueberstellungen(), this::gegenueberstellung);
        layout.section("Auflagen", ergebnis.auflagen(), this::vermerk);
        layout.section("Fehlende Angaben", ergebnis.fehlendeAngaben(), this::question);
        layout.section(KatalogWording.TITLE, requireNonNullElse(ergebnis.katalog(), List.of()), this::katalog);
        layout.section("Annahmen", ergebnis.annahmen(), this::vermerk);
        layout.section("Hinweise", Wording.hinweise(ergebnis), this::vermerk);
        ergebnis.entwuerfe().forEach(this::draft);
        if (ergebnis.schallwege() != null) {
            TextTables.schallwege(ergebnis.schallwege(), layout);
        }
        if (detailed) {
            layout.heading("Prüfsummen (SHA-256)");
            layout.paragraph("  Regeln:  ", ergebnis.regelstand());
            layout.paragraph("  Eingabe: ", ergebnis.eingabe());
        }
        return layout.toString();
    }

    private void opening(String regelwerk) {
        String urteil = ergebnis.ergebnis().text().toUpperCase(Locale.ROOT);
        layout.paragraph("", "Ergebnis: " + urteil + Wording.vorbehaltSuffix(ergebnis), Style.of(ergebnis.ergebnis()));
        layout.paragraph("", Wording.summary(ergebnis));
        Wording.warnings(ergebnis, ergebnis.eigeneRegeln())
                .forEach(text -> layout.paragraph("", Wording.WARNING_PREFIX + text, Style.YELLOW));
        int count = 0;
        for (Vorbehalt vorbehalt : ergebnis.vorbehalte()) {
            layout.paragraph(ordinal(++count, 2), cited(vorbehalt.text(), vorbehalt.fundstelle()), Style.YELLOW);
            concerns(vorbehalt.betrifft(), MAX_NAMED_IN_VORBEHALT);
            if (!vorbehalt.pfad().isEmpty()) {
                layout.paragraph(INDENT, "Zu klären unter: " + key(vorbehalt.pfad()));
            }
        }
        layout.blankLine();
        if (ergebnis.titel() != null) {
            layout.paragraph("Fall:          ", ergebnis.titel());
        }
        if (ergebnis.aktenzeichen() != null) {
            layout.paragraph("Aktenzeichen:  ", ergebnis.aktenzeichen());
        }
        layout.paragraph("Datei:         ", ergebnis.datei());
        layout.paragraph("Regelwerk:     ", regelwerk + ", Stichtag " + German.date(ergebnis.stichtag()));
    }

    private void reason(Pruefung row) {
        String verdict = Wording.rowName(row) + ": " + row.ergebnis().text();
        layout.paragraph(BULLET, cited(verdict, row.fundstelle()), Style.of(row.ergebnis()));
        String reserve = row.reserve() == null ? "" : " Reserve: " + German.number(row.reserve()) + " dB.";
        layout.paragraph(INDENT, row.begruendung() + reserve);
        Wording.bauphasen(row).ifPresent(text -> layout.paragraph(INDENT, text));
        Wording.fassadenpunkt(row).ifPresent(text -> layout.paragraph(INDENT, text));
        if (detailed) {
            details(row);
        }
    }

    private void details(Pruefung row) {
        if (!row.teilpegel().isEmpty()) {
            layout.paragraph(INDENT, "Teilpegel" + (row.zeitraum() == null ? "" : " für " + row.zeitraum()) + ":");
        }
        for (Teilpegel part : row.teilpegel()) {
            String share = part.anteil() == null ? "" : pegel(part.anteil()) + " %";
            layout.paragraph(String.format(Locale.ROOT, "%12s dB(A) %8s  ", pegel(part.pegel()), share), part.quelle());
        }
        layout.paragraph(INDENT, "Herleitung:");
        int count = 0;
        for (Herleitung step : row.herleitung()) {
            layout.paragraph(ordinal(++count, 8), cited(step.text(), step.fundstelle()));
        }
        layout.blankLine();
    }

    private void minderung(Pruefung row) {
        Minderung minderung = requireNonNull(row.minderung());
        layout.paragraph(BULLET, Wording.rowName(row) + ": " + minderung.text());
        if (!minderung.vorschlaege().isEmpty()) {
            String which = minderung.vorschlaege().size() == 1 ? "Diese Änderung" : "Jede dieser Änderungen";
            layout.paragraph(INDENT, which + " genügt für die Prüfung:");
        }
        minderung.vorschlaege().forEach(vorschlag -> layout.paragraph(INDENT + "* ", vorschlag.text()));
    }

    private void geraet(Geraetegrenzen geraet) {
        layout.heading(Wording.GERAET_TITLE);
        layout.paragraph("  ", geraet.text());
        for (Geraetegrenzen.AmOrt ort : geraet.orte()) {
            layout.paragraph(BULLET, ort.immissionsort());
            ort.saetze().forEach(satz -> layout.paragraph(INDENT + "* ", satz));
        }
    }

    private void gegenueberstellung(Gegenueberstellung row) {
        String both = "angegeben " + pegel(row.angegeben()) + " dB(A), berechnet " + pegel(row.berechnet()) + " dB(A)";
        layout.paragraph(BULLET, Wording.rowName(row) + ": " + both);
        layout.paragraph(INDENT, row.text());
    }

    private void question(FehlendeAngabe angabe) {
        layout.paragraph(BULLET, angabe.frage());
        layout.paragraph(INDENT, "Einzutragen unter: " + key(angabe.pfad()));
    }

    private void katalog(Katalogquelle quelle) {
        layout.paragraph(BULLET, KatalogWording.heading(quelle));
        layout.paragraph(INDENT, KatalogWording.derivation(quelle));
        layout.paragraph(INDENT, KatalogWording.origin(quelle));
    }

    private void vermerk(Vermerk vermerk) {
        layout.paragraph(BULLET, cited(vermerk.text(), vermerk.fundstelle()));
        concerns(vermerk.betrifft(), MAX_NAMED);
    }

    private void draft(Textentwurf draft) {
        layout.heading(draft.titel());
        layout.paragraph("  ", draft.einleitung());
        int count = 0;
        for (String item : draft.punkte()) {
            layout.paragraph("  " + ordinal(++count, 2), item);
        }
    }

    private void concerns(List<String> names, int max) {
        if (!names.isEmpty()) {
            layout.paragraph(INDENT + "Betrifft: ", Wording.enumeration(names, detailed ? names.size() : max));
        }
    }

    private static String ordinal(int number, int width) {
        String digits = Integer.toString(number);
        return " ".repeat(Math.max(0, width - digits.length())) + digits + ". ";
    }

    private static String pegel(BigDecimal value) {
        return German.pegel(value.doubleValue());
    }

    private static String key(String path) {
        return path.replaceAll("\\[\\d+]", "").replace(".", " > ");
    }
}
