package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.gelaende.Dreiecksnetz;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Abgeleitet;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of the ground as a case gives it. The third number of each point is its absolute height. */
public record Gelaendeangabe(
        List<InputFile> datei,

        @Bereich(von = TIEFSTE, bis = HOECHSTE, einheit = Einheit.METER)
        List<Linie> linien,

        @Bereich(von = TIEFSTE, bis = HOECHSTE, einheit = Einheit.METER)
        List<Punkt> punkte,

        @Abgeleitet @Nullable Hoehenraster raster)
        implements Stimmig {
    /** Absolute heights, from the floor of an open-cast mine to the Alps. */
    static final int TIEFSTE = -500;

    static final int HOECHSTE = 5000;

    /** Costly, and only for one without objections: ask {@link Oertlichkeit#relief()}. */
    Gelaende baue() {
        return !datei.isEmpty()
                ? requireNonNull(raster)
                : new Dreiecksnetz(
                        linien.stream().map(linie -> imRaum(linie.punkte())).toList(), imRaum(punkte));
    }

    private static List<Raumpunkt> imRaum(List<Punkt> punkte) {
        return punkte.stream()
                .map(punkt -> Raumpunkt.bei(punkt, requireNonNull(punkt.hoehe())))
                .toList();
    }

    /** A contour line and a spot height bear their height as their name. */
    void skizziere(Lageskizze skizze) {
        linien.forEach(linie -> skizze.nimm(Lageskizze.Art.GELAENDE, hoehe(linie.punkte()), linie.grundriss()));
        punkte.forEach(punkt -> skizze.nimm(Lageskizze.Art.GELAENDE, hoehe(List.of(punkt)), Grundriss.punkt(punkt)));
    }

    private static String hoehe(List<Punkt> punkte) {
        return punkte.stream().map(Punkt::hoehe).distinct().count() == 1
                ? German.number(requireNonNull(punkte.get(0).hoehe())) + " m"
                : "";
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (!datei.isEmpty()) {
            if (!linien.isEmpty() || !punkte.isEmpty()) {
                einwaende.melde(
                        "datei",
                        "Das Gelände folgt entweder aus Dateien oder aus „linien“ und „punkte“. Streichen Sie eines; einen geplanten Wall geben Sie als Wand an.");
            }
        } else if (einwaende.gelesen("datei") && einwaende.gelesen("linien") && einwaende.gelesen("punkte")) {
            Netzeinwaende.pruefe(linien, punkte, einwaende);
        }
    }
}
