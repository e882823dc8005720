package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.akustik.geometrie.Punkt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What of a case has a place on the plan, in metres east and north. A case draws itself into it. */
public final class Lageskizze {
    /** In the order of drawing. */
    public enum Art {
        BODEN,
        GELAENDE,
        TEILFLAECHE,
        VORHABEN,
        STRASSE,
        STRASSE_VORHER,
        QUELLE,
        HINDERNIS_VORHER,
        HINDERNIS,
        IMMISSIONSORT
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
