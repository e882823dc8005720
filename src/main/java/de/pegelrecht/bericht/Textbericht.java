package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Stil;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The report for a terminal: verdict, table, reasons, then conditions, questions, assumptions and remarks. */
public final class Textbericht {
    private static final String PUNKT = "  - ";
    private static final String FOLGE = "    ";
    private static final int HOECHSTENS_GENANNT = 12;
    private static final int BEIM_VORBEHALT_GENANNT = 4;

    private final Ergebnis ergebnis;
    private final boolean ausfuehrlich;
    private final Textsatz satz;

    private Textbericht(Ergebnis ergebnis, boolean ausfuehrlich, boolean farbe) {
        this.ergebnis = ergebnis;
        this.ausfuehrlich = ausfuehrlich;
        this.satz = new Textsatz(farbe);
    }

    /** {@code regelwerk} is the regulation's name as people know it. */
    public static String von(Ergebnis ergebnis, String regelwerk, boolean ausfuehrlich, boolean farbe) {
        Textbericht bericht = new Textbericht(ergebnis, ausfuehrlich, farbe);
        bericht.kopf(regelwerk);
        if (!ergebnis.pruefungen().isEmpty()) {
            Pegeltafel.setze(ergebnis.pruefungen(), Benennung.grenze(ergebnis), bericht.satz);
            bericht.gruende();
        }
        if (ergebnis.messungen() != null) {
            ergebnis.messungen().forEach(messung -> Messtafel.setze(messung, bericht.satz));
        }
        Schrittetext.setze(ergebnis, bericht.satz);
        bericht.vermerke("Auflagen", ergebnis.auflagen());
        bericht.fragen();
        bericht.vermerke("Annahmen", ergebnis.annahmen());
        bericht.vermerke(
                "Hinweise",
                ergebnis.hinweise().stream()
                        .filter(hinweis -> !hinweis.text().equals(ergebnis.begruendung()))
                        .toList());
        Schrittetext.entwuerfe(ergebnis, bericht.satz);
        if (ergebnis.schallwege() != null) {
            Wegetafel.setze(ergebnis.schallwege(), bericht.satz);
        }
        if (ausfuehrlich) {
            bericht.satz.ueberschrift("Prüfsummen (SHA-256)");
            bericht.satz.absatz("  Regeln:  ", ergebnis.regelstand());
            bericht.satz.absatz("  Eingabe: ", ergebnis.eingabe());
        }
        return bericht.satz.toString();
    }

    static Stil stil(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> Stil.ROT;
            case ERFUELLT -> Stil.GRUEN;
            case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> Stil.GELB;
            case NICHT_ANWENDBAR -> Stil.FETT;
        };
    }

    private void kopf(String regelwerk) {
        Urteil urteil = ergebnis.ergebnis();
        satz.absatz(
                "",
                "Ergebnis: " + urteil.text().toUpperCase(Locale.ROOT) + Benennung.vorbehalte(ergebnis),
                stil(urteil));
        satz.absatz("", Benennung.bilanz(ergebnis));
        Benennung.warnungen(ergebnis, ergebnis.eigeneRegeln())
                .forEach(text -> satz.absatz("", Benennung.ACHTUNG + text, Stil.GELB));
        vorbehalte();
        satz.leerzeile();
        if (ergebnis.titel() != null) {
            satz.absatz("Fall:          ", ergebnis.titel());
        }
        if (ergebnis.aktenzeichen() != null) {
            satz.absatz("Aktenzeichen:  ", ergebnis.aktenzeichen());
        }
        satz.absatz("Datei:         ", ergebnis.datei());
        satz.absatz("Regelwerk:     ", regelwerk + ", Stichtag " + German.date(ergebnis.stichtag()));
    }

    private void vorbehalte() {
        int nummer = 0;
        for (Vorbehalt vorbehalt : ergebnis.vorbehalte()) {
            satz.absatz(
                    String.format(Locale.ROOT, "%2d. ", ++nummer),
                    vorbehalt.text() + " (" + vorbehalt.fundstelle() + ")",
                    Stil.GELB);
            betrifft(vorbehalt.betrifft(), BEIM_VORBEHALT_GENANNT);
            if (!vorbehalt.pfad().isEmpty()) {
                satz.absatz(FOLGE, "Zu klären unter: " + schluessel(vorbehalt.pfad()));
            }
        }
    }

    private void gruende() {
        satz.ueberschrift("Begründung");
        List<Pruefung> schlimmsteZuerst = ergebnis.pruefungen().stream()
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList();
        for (Pruefung pruefung : schlimmsteZuerst) {
            satz.absatz(
                    PUNKT,
                    Benennung.zeile(pruefung) + ": " + pruefung.ergebnis().text() + " (" + pruefung.fundstelle() + ")",
                    stil(pruefung.ergebnis()));
            BigDecimal reserve = pruefung.reserve();
            satz.absatz(
                    FOLGE,
                    pruefung.begruendung() + (reserve == null ? "" : " Reserve: " + German.number(reserve) + " dB."));
            if (ausfuehrlich) {
                einzelheiten(pruefung);
            }
        }
    }

    private void einzelheiten(Pruefung pruefung) {
        if (!pruefung.teilpegel().isEmpty()) {
            satz.absatz(FOLGE, "Teilpegel" + (pruefung.zeitraum() == null ? "" : " für " + pruefung.zeitraum()) + ":");
        }
        for (Teilpegel teil : pruefung.teilpegel()) {
            String anteil =
                    teil.anteil() == null ? "" : German.pegel(teil.anteil().doubleValue()) + " %";
            satz.absatz(
                    String.format(
                            Locale.ROOT,
                            "%12s dB(A) %8s  ",
                            German.pegel(teil.pegel().doubleValue()),
                            anteil),
                    teil.quelle());
        }
        satz.absatz(FOLGE, "Herleitung:");
        int nummer = 0;
        for (Herleitung schritt : pruefung.herleitung()) {
            satz.absatz(
                    String.format(Locale.ROOT, "%8d. ", ++nummer), schritt.text() + " (" + schritt.fundstelle() + ")");
        }
        satz.leerzeile();
    }

    private void fragen() {
        if (!ergebnis.fehlendeAngaben().isEmpty()) {
            satz.ueberschrift("Fehlende Angaben");
        }
        for (FehlendeAngabe angabe : ergebnis.fehlendeAngaben()) {
            satz.absatz(PUNKT, angabe.frage());
            satz.absatz(FOLGE, "Einzutragen unter: " + schluessel(angabe.pfad()));
        }
    }

    private void vermerke(String titel, List<Vermerk> vermerke) {
        if (!vermerke.isEmpty()) {
            satz.ueberschrift(titel);
        }
        for (Vermerk vermerk : vermerke) {
            satz.absatz(PUNKT, vermerk.text() + " (" + vermerk.fundstelle() + ")");
            betrifft(vermerk.betrifft(), HOECHSTENS_GENANNT);
        }
    }

    private void betrifft(List<String> alle, int hoechstens) {
        if (!alle.isEmpty()) {
            satz.absatz(FOLGE + "Betrifft: ", Benennung.aufzaehlung(alle, ausfuehrlich ? alle.size() : hoechstens));
        }
    }

    private static String schluessel(String pfad) {
        return pfad.replaceAll("\\[\\d+]", "").replace(".", " > ");
    }
}
