package de.pegelrecht.report;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A way of the sound as the text report and the Prüfvermerk both show it: a title, a sentence and a row per octave. */
public final class SchallwegWording {
    public static final String NONE = "Kein Pegel dieses Falls ist aus der Geometrie berechnet.";
    public static final String LEGEND =
            "Werte in dB, A-bewertet, während die Quelle läuft. Der Zuschlag wird addiert, die übrigen Spalten werden abgezogen.";
    public static final List<String> HEADER =
            List.of("Hz", "LWA", "Zuschlag", "Abstand", "Luft", "Boden", "Schirm", "Reflexion", "Sonstiges", "Pegel");

    private SchallwegWording() {}

    public static String title(Schallweg schallweg) {
        return schallweg.immissionsort() + " von " + schallweg.quelle()
                + (schallweg.zeit() == null ? "" : ", " + schallweg.zeit().text())
                + (schallweg.groesse() == Groesse.SPITZENPEGEL ? ", Spitze" : "");
    }

    public static String description(Schallweg schallweg) {
        return "Ab (" + schallweg.von().stream().map(German::number).collect(Collectors.joining("; ")) + "), "
                + German.number(schallweg.laenge()) + " m"
                + (schallweg.reflektoren().isEmpty() ? "" : ", reflektiert an " + German.list(schallweg.reflektoren()))
                + (schallweg.schirmwert() == null
                        ? ""
                        : ", über " + German.list(schallweg.schirme()) + " (Schirmwert "
                                + German.number(BigDecimal.valueOf(schallweg.schirmwert())) + " m)")
                + ": " + German.number(schallweg.pegel()) + " dB(A)"
                + (schallweg.cmet() == 0 ? "" : ", Cmet " + German.number(schallweg.cmet()) + " dB");
    }

    public static List<String> cells(Schallweg schallweg, Schallweg.Band band) {
        return Stream.concat(
                        Stream.of(Integer.toString(band.frequenz())),
                        DoubleStream.of(
                                        band.lwa(),
                                        schallweg.zuschlag() + band.raumwinkel(),
                                        band.abstand(),
                                        band.luft(),
                                        band.boden(),
                                        band.abschirmung(),
                                        band.reflexion(),
                                        schallweg.sonstiges(),
                                        band.pegel())
                                .mapToObj(value -> String.format(Locale.GERMAN, "%.2f", value)))
                .toList();
    }
}
