package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The report for a terminal: verdict, table, reasons, then conditions, questions, assumptions and remarks. */
public final class TextReport {
    private static final String BULLET = "  - ";
    private static final String INDENT = "    ";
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
        TextReport report = new TextReport(ergebnis, detailed, colour);
        report.header(regelwerk);
        if (!ergebnis.pruefungen().isEmpty()) {
            PegelTable.write(ergebnis.pruefungen(), Wording.limitName(ergebnis), report.layout);
            report.reasons();
        }
        if (ergebnis.messungen() != null) {
            ergebnis.messungen().forEach(messung -> MessungTable.write(messung, report.layout));
        }
        NextStepsText.write(ergebnis, report.layout);
        report.vermerke("Auflagen", ergebnis.auflagen());
        report.questions();
        report.vermerke("Annahmen", ergebnis.annahmen());
        report.vermerke(
                "Hinweise",
                ergebnis.hinweise().stream()
                        .filter(hinweis -> !hinweis.text().equals(ergebnis.begruendung()))
                        .toList());
        NextStepsText.drafts(ergebnis, report.layout);
        if (ergebnis.schallwege() != null) {
            SchallwegTable.write(ergebnis.schallwege(), report.layout);
        }
        if (detailed) {
            report.layout.heading("Prüfsummen (SHA-256)");
            report.layout.paragraph("  Regeln:  ", ergebnis.regelstand());
            report.layout.paragraph("  Eingabe: ", ergebnis.eingabe());
        }
        return report.layout.toString();
    }

    static Style style(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> Style.RED;
            case ERFUELLT -> Style.GREEN;
            case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> Style.YELLOW;
            case NICHT_ANWENDBAR -> Style.BOLD;
        };
    }

    private void header(String regelwerk) {
        Urteil urteil = ergebnis.ergebnis();
        layout.paragraph(
                "",
                "Ergebnis: " + urteil.text().toUpperCase(Locale.ROOT) + Wording.vorbehaltSuffix(ergebnis),
                style(urteil));
        layout.paragraph("", Wording.summary(ergebnis));
        Wording.warnings(ergebnis, ergebnis.eigeneRegeln())
                .forEach(text -> layout.paragraph("", Wording.WARNING_PREFIX + text, Style.YELLOW));
        vorbehalte();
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

    private void vorbehalte() {
        int number = 0;
        for (Vorbehalt vorbehalt : ergebnis.vorbehalte()) {
            layout.paragraph(
                    String.format(Locale.ROOT, "%2d. ", ++number),
                    vorbehalt.text() + " (" + vorbehalt.fundstelle() + ")",
                    Style.YELLOW);
            concerns(vorbehalt.betrifft(), MAX_NAMED_IN_VORBEHALT);
            if (!vorbehalt.pfad().isEmpty()) {
                layout.paragraph(INDENT, "Zu klären unter: " + key(vorbehalt.pfad()));
            }
        }
    }

    private void reasons() {
        layout.heading("Begründung");
        List<Pruefung> worstFirst = ergebnis.pruefungen().stream()
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList();
        for (Pruefung pruefung : worstFirst) {
            layout.paragraph(
                    BULLET,
                    Wording.rowName(pruefung) + ": " + pruefung.ergebnis().text() + " (" + pruefung.fundstelle() + ")",
                    style(pruefung.ergebnis()));
            BigDecimal reserve = pruefung.reserve();
            layout.paragraph(
                    INDENT,
                    pruefung.begruendung() + (reserve == null ? "" : " Reserve: " + German.number(reserve) + " dB."));
            if (detailed) {
                details(pruefung);
            }
        }
    }

    private void details(Pruefung pruefung) {
        if (!pruefung.teilpegel().isEmpty()) {
            layout.paragraph(
                    INDENT, "Teilpegel" + (pruefung.zeitraum() == null ? "" : " für " + pruefung.zeitraum()) + ":");
        }
        for (Teilpegel part : pruefung.teilpegel()) {
            String share =
                    part.anteil() == null ? "" : German.pegel(part.anteil().doubleValue()) + " %";
            layout.paragraph(
                    String.format(
                            Locale.ROOT,
                            "%12s dB(A) %8s  ",
                            German.pegel(part.pegel().doubleValue()),
                            share),
                    part.quelle());
        }
        layout.paragraph(INDENT, "Herleitung:");
        int number = 0;
        for (Herleitung step : pruefung.herleitung()) {
            layout.paragraph(
                    String.format(Locale.ROOT, "%8d. ", ++number), step.text() + " (" + step.fundstelle() + ")");
        }
        layout.blankLine();
    }

    private void questions() {
        if (!ergebnis.fehlendeAngaben().isEmpty()) {
            layout.heading("Fehlende Angaben");
        }
        for (FehlendeAngabe angabe : ergebnis.fehlendeAngaben()) {
            layout.paragraph(BULLET, angabe.frage());
            layout.paragraph(INDENT, "Einzutragen unter: " + key(angabe.pfad()));
        }
    }

    private void vermerke(String title, List<Vermerk> vermerke) {
        if (!vermerke.isEmpty()) {
            layout.heading(title);
        }
        for (Vermerk vermerk : vermerke) {
            layout.paragraph(BULLET, vermerk.text() + " (" + vermerk.fundstelle() + ")");
            concerns(vermerk.betrifft(), MAX_NAMED);
        }
    }

    private void concerns(List<String> all, int max) {
        if (!all.isEmpty()) {
            layout.paragraph(INDENT + "Betrifft: ", Wording.enumeration(all, detailed ? all.size() : max));
        }
    }

    private static String key(String path) {
        return path.replaceAll("\\[\\d+]", "").replace(".", " > ");
    }
}
