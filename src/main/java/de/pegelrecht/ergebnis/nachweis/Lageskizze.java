package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import de.pegelrecht.ergebnis.Pruefung;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What of a case has a place on the plan, in metres east and north. A case draws itself into it. */
public final class Lageskizze {
    /** In the order of drawing. */
    public enum Art {
        BODEN,
        GELAENDE,
        /** A line of a berm or a cutting. */
        ERDBAU,
        TEILFLAECHE,
        VORHABEN,
        PARKPLATZ,
        PARKPLATZ_VORHER,
        STRASSE,
        STRASSE_VORHER,
        GLEIS,
        GLEIS_VORHER,
        QUELLE,
        HINDERNIS_VORHER,
        HINDERNIS,
        /** A wall that reflects only to the left of this line. */
        REFLEXIONSSEITE,
        IMMISSIONSORT;

        /** A road or a track in either state, which may run on for kilometres. */
        public boolean verkehrsweg() {
            return this == STRASSE || this == STRASSE_VORHER || this == GLEIS || this == GLEIS_VORHER;
        }
    }

    public record Objekt(Art art, String name, Geometry form) {}

    /** Clockwise from north, in degrees. */
    public record Richtungen(String name, Punkt bezugspunkt, double von, double bis) {}

    private final List<Objekt> objekte = new ArrayList<>();
    private final List<Richtungen> sektoren = new ArrayList<>();
    private final List<String> ohneLage = new ArrayList<>();

    /** Without a form it is noted as missing from the plan. */
    public void nimm(Art art, String name, @Nullable Geometry form) {
        if (form == null) {
            ohneLage.add(name);
        } else {
            objekte.add(new Objekt(art, name, form));
        }
    }

    /** A building as a place lies at each point where a row is judged; that of its worst row comes first. */
    public void nimmFassadenpunkte(List<Pruefung> zeilen) {
        Set<Objekt> punkte = new LinkedHashSet<>();
        for (Pruefung zeile :
                zeilen.stream().sorted(Comparator.comparing(Pruefung::ergebnis)).toList()) {
            Fassadenpunkt punkt = zeile.fassadenpunkt();
            if (punkt != null && zeile.immissionsort() != null) {
                punkte.add(new Objekt(
                        Art.IMMISSIONSORT,
                        zeile.immissionsort(),
                        Grundriss.punkt(new Punkt(
                                punkt.ost().doubleValue(), punkt.nord().doubleValue(), null))));
            }
        }
        Set<String> namen = punkte.stream().map(Objekt::name).collect(Collectors.toSet());
        objekte.removeIf(objekt -> objekt.art() == Art.IMMISSIONSORT && namen.contains(objekt.name()));
        objekte.addAll(punkte);
    }

    public void nimm(Richtungen sektor) {
        sektoren.add(sektor);
    }

    public List<Objekt> objekte() {
        return Collections.unmodifiableList(objekte);
    }

    public List<Richtungen> sektoren() {
        return Collections.unmodifiableList(sektoren);
    }

    public List<String> ohneLage() {
        return Collections.unmodifiableList(ohneLage);
    }
}
