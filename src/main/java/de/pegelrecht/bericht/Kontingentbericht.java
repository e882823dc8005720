package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Stil;
import de.pegelrecht.bericht.Textsatz.Zelle;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The quotas found for a plan, the draft of their Festsetzung, and the check of the plan with them. */
public final class Kontingentbericht {
    private final Kontingentierung vorschlag;
    private final Textsatz satz;

    private Kontingentbericht(Kontingentierung vorschlag, boolean farbe) {
        this.vorschlag = vorschlag;
        satz = new Textsatz(farbe);
    }

    /** {@code regelwerk} is the standard's name as people know it. */
    public static String von(Kontingentierung vorschlag, String regelwerk, boolean farbe) {
        Kontingentbericht bericht = new Kontingentbericht(vorschlag, farbe);
        bericht.kopf();
        if (!vorschlag.schallleistung().isEmpty()) {
            bericht.tabellen();
        }
        bericht.absaetze("Entwurf der Festsetzung", vorschlag.festsetzung());
        bericht.absaetze(
                "Hinweise zum Vorschlag",
                vorschlag.hinweise().stream()
                        .map(hinweis -> hinweis.text() + " (" + hinweis.fundstelle() + ")")
                        .toList());
        bericht.satz.ueberschrift("Gegenprobe");
        return bericht.satz + Textbericht.von(vorschlag.pruefung(), regelwerk, false, farbe);
    }

    private void kopf() {
        if (vorschlag.falldatei() == null) {
            satz.absatz("", "Kein vollständiger Vorschlag", Stil.ROT);
            satz.absatz(
                    "",
                    vorschlag.teilflaechen().stream()
                                    .allMatch(eine -> eine.lek().tag() != null
                                            && eine.lek().nacht() != null)
                            ? "Die Kontingente sind vorläufig, weil der Plan mit ihnen noch nicht besteht. Die Gegenprobe unten nennt den Grund."
                            : "Für mindestens eine Zeit lassen sich keine Kontingente bestimmen. Die Gegenprobe unten rechnet dort mit den Untergrenzen und nennt den Grund.");
        } else {
            String vorbehalte = Benennung.vorbehalte(vorschlag.pruefung());
            satz.absatz(
                    "",
                    "Vorschlag für die Emissionskontingente" + vorbehalte
                            + (vorbehalte.isEmpty() ? "" : " (siehe Gegenprobe)"),
                    Stil.FETT);
        }
        satz.absatz(
                "Ziel: ",
                vorschlag.ziel() == Ziel.SUMME
                        ? "möglichst viel Schallleistung insgesamt"
                        : "das kleinste Kontingent möglichst hoch, danach möglichst viel Schallleistung insgesamt");
    }

    private void tabellen() {
        tabelle(
                List.of("Teilfläche", "Fläche in m²", "tags in dB", "nachts in dB"),
                vorschlag.teilflaechen().stream()
                        .map(flaeche -> zeile(flaeche.id(), Long.toString(flaeche.flaeche()), flaeche.lek()))
                        .toList());
        if (!vorschlag.sektoren().isEmpty()) {
            tabelle(
                    List.of("Sektor", "Richtung", "Zusatz tags", "Zusatz nachts"),
                    vorschlag.sektoren().stream()
                            .map(sektor -> zeile(
                                    sektor.id()
                                            + (sektor.teilflaechen().isEmpty()
                                                    ? ""
                                                    : " für " + German.list(sektor.teilflaechen())),
                                    German.number(sektor.von()) + "° bis " + German.number(sektor.bis()) + "°",
                                    sektor.zusatzkontingent()))
                            .toList());
        }
        satz.leerzeile();
        for (Kontingentierung.Leistung leistung : vorschlag.schallleistung()) {
            satz.absatz(
                    "  ",
                    "Schallleistung " + leistung.zeit().text() + ": " + German.number(leistung.pegel()) + " dB(A). "
                            + (leistung.optimal()
                                    ? "Mehr ist mit diesem Ziel nicht möglich."
                                    : "Eine andere Verteilung könnte höchstens " + German.number(leistung.luecke())
                                            + " dB mehr erreichen."));
        }
    }

    private static List<String> zeile(String name, String mass, Kontingentierung.Werte werte) {
        return List.of(name, mass, Objects.toString(werte.tag(), "?"), Objects.toString(werte.nacht(), "?"));
    }

    private void tabelle(List<String> kopf, List<List<String>> inhalt) {
        List<List<Zelle>> zeilen = Stream.concat(Stream.of(kopf), inhalt.stream())
                .map(zeile -> zeile.stream()
                        .map(ControlCharacters::remove)
                        .map(Zelle::new)
                        .toList())
                .toList();
        int[] breiten = Textsatz.breiten(zeilen);
        satz.leerzeile();
        zeilen.forEach(zeile -> satz.tabellenzeile(zeile, breiten, spalte -> spalte > 0));
    }

    private void absaetze(String titel, List<String> absaetze) {
        if (!absaetze.isEmpty()) {
            satz.ueberschrift(titel);
        }
        absaetze.forEach(absatz -> satz.absatz("  - ", absatz));
    }
}
