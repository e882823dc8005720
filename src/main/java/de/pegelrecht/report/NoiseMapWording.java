package de.pegelrecht.report;

import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Version;
import java.util.List;
import java.util.stream.Stream;

/** What every form of a map says about it. */
public final class NoiseMapWording {
    public static final String INCOMPLETE = "Unvollständig: Die wahren Pegel können höher sein.";

    private NoiseMapWording() {}

    public static String title(Laermkarte karte) {
        return "Beurteilungspegel " + karte.kopf().zeit().text()
                + (karte.kopf().selten() ? " bei seltenen Ereignissen" : "");
    }

    public static String limit(Laermkarte karte, Laermkarte.Grenzlinie line) {
        return line.name() + " " + German.number(line.pegel()) + " dB(A), "
                + karte.kopf().gebiet();
    }

    public static String description(Laermkarte karte) {
        Laermkarte.Kartenkopf kopf = karte.kopf();
        Laermkarte.Grenzlinie line = karte.richtwert();
        return kopf.regelwerk() + ", " + kopf.gebiet() + ", " + German.number(kopf.hoehe())
                + " m über dem Boden, Raster "
                + German.number(karte.raster().weite()) + " m. "
                + (line == null
                        ? ""
                        : line.name() + " " + German.number(line.pegel()) + " dB(A) nach " + line.fundstelle() + ". ")
                + "Jede Zelle zeigt ihren lautesten Beurteilungszeitraum, ungerundet und ohne Vorbelastung, Abschläge und Geräuschspitzen. "
                + "Ob ein Ort die Anforderungen erfüllt, entscheidet nur die Prüfung.";
    }

    /** What is missing; empty if nothing is. */
    public static List<String> gaps(List<String> fehlend) {
        return fehlend.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(INCOMPLETE), fehlend.stream()).toList();
    }

    /** What is missing, and then the remarks. */
    public static List<String> notes(Laermkarte karte) {
        return Stream.concat(gaps(karte.fehlend()).stream(), karte.hinweise().stream())
                .toList();
    }

    public static String origin(Laermkarte karte) {
        return "Pegelrecht " + Version.text() + ", Stichtag "
                + German.date(karte.kopf().stichtag()) + ", Prüfsumme der Eingabe "
                + karte.kopf().pruefsumme();
    }
}
