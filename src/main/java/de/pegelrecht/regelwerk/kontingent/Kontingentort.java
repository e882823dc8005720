package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.daempfung.Flaechenintegral;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** An Immissionsort near a plan, or inside one of its Teilflächen. */
public record Kontingentort(
        @Embedded Immissionsort immissionsort,
        Pegeltabelle gesamtImmissionswert,
        Pegeltabelle vorbelastung,
        @InRange(min = 0, max = 60) Pegeltabelle zusatzkontingent,
        @Nullable String gebietsname,
        Pegeltabelle beurteilungspegel,
        Map<String, Pegeltabelle> beurteilungspegelJeTeilflaeche,
        boolean ohneRuhezeitenzuschlag)
        implements SelfChecking {
    static final String JE_TEILFLAECHE = "beurteilungspegel_je_teilflaeche";

    @Override
    public void check(Objections objections) {
        Immissionsort.pruefeNurTags(immissionsort.nutzung(), objections);
        if (gesamtImmissionswert.werte().containsValue(Pegelangabe.KEINE)) {
            objections.add(
                    "gesamt_immissionswert",
                    "Ein Gesamt-Immissionswert kann nicht „keine“ sein. Nennen Sie eine Zahl, oder lassen Sie ihn weg; dann gilt der Richtwert der TA Lärm.");
        }
        if (!beurteilungspegel.leer() && !beurteilungspegelJeTeilflaeche.isEmpty()) {
            objections.add(
                    "beurteilungspegel",
                    "Der Pegel des Vorhabens ist zweimal angegeben. Streichen Sie „beurteilungspegel“; die Pegel je Teilfläche addiert das Programm selbst.");
        }
    }

    public String id() {
        return immissionsort.id();
    }

    public @Nullable Punkt lage() {
        return immissionsort.lage();
    }

    /** Its edge counts too. */
    boolean liegtIn(Geometry flaeche) {
        Punkt lage = lage();
        return lage != null && flaeche.isWithinDistance(Grundriss.punkt(lage), Grundriss.GENAUIGKEIT / 2);
    }

    /** ΔL from an area; empty for a place without a position. */
    Optional<Double> abstandsmass(Geometry flaeche) {
        return Optional.ofNullable(lage()).map(lage -> Flaechenintegral.abstandsmass(flaeche, lage));
    }
}
