package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Zelle;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Every way of the sound with its terms, a line for each octave. */
public final class Wegetafel {
    public static final String LEGENDE =
            "Werte in dB, A-bewertet, während die Quelle läuft. Der Zuschlag wird addiert, die übrigen Spalten werden abgezogen.";
    public static final List<String> KOPF =
            List.of("Hz", "LWA", "Zuschlag", "Abstand", "Luft", "Boden", "Schirm", "Reflexion", "Sonstiges", "Pegel");

    private Wegetafel() {}

    static void setze(List<Schallweg> wege, Textsatz satz) {
        satz.ueberschrift("Schallwege");
        satz.absatz("  ", wege.isEmpty() ? "Kein Pegel dieses Falls ist aus der Geometrie berechnet." : LEGENDE);
        String gruppe = "";
        for (Schallweg weg : wege) {
            String titel = titel(weg);
            if (!titel.equals(gruppe)) {
                gruppe = titel;
                satz.ueberschrift(titel);
                zeile(KOPF, satz);
            }
            satz.absatz("  - ", beschreibung(weg));
            for (Schallweg.Band band : weg.baender()) {
                zeile(zellen(weg, band), satz);
            }
        }
    }

    public static String titel(Schallweg weg) {
        return weg.immissionsort() + " von " + weg.quelle()
                + (weg.zeit() == null ? "" : ", " + weg.zeit().text())
                + (weg.groesse() == Groesse.SPITZENPEGEL ? ", Spitze" : "");
    }

    public static List<String> zellen(Schallweg weg, Schallweg.Band band) {
        return Stream.concat(
                        Stream.of(Integer.toString(band.frequenz())),
                        DoubleStream.of(
                                        band.lwa(),
                                        weg.zuschlag() + band.raumwinkel(),
                                        band.abstand(),
                                        band.luft(),
                                        band.boden(),
                                        band.abschirmung(),
                                        band.reflexion(),
                                        weg.sonstiges(),
                                        band.pegel())
                                .mapToObj(wert -> String.format(Locale.GERMAN, "%.2f", wert)))
                .toList();
    }

    public static String beschreibung(Schallweg weg) {
        return "Ab (" + weg.von().stream().map(German::number).collect(Collectors.joining("; ")) + "), "
                + German.number(weg.laenge()) + " m"
                + (weg.reflektoren().isEmpty() ? "" : ", reflektiert an " + German.list(weg.reflektoren()))
                + (weg.schirmwert() == null
                        ? ""
                        : ", über " + German.list(weg.schirme()) + " (Schirmwert "
                                + German.number(BigDecimal.valueOf(weg.schirmwert())) + " m)")
                + ": " + German.number(weg.pegel()) + " dB(A)"
                + (weg.cmet() == 0 ? "" : ", Cmet " + German.number(weg.cmet()) + " dB");
    }

    private static void zeile(List<String> zellen, Textsatz satz) {
        satz.tabellenzeile(
                zellen.stream().map(Zelle::new).toList(),
                KOPF.stream().mapToInt(name -> Math.max(7, name.length())).toArray(),
                spalte -> true);
    }
}
