package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;

/** Refuses places and sources that cannot lie where the case puts them. */
public final class Standortpruefung {
    private static final int HOECHSTENS = 150;
    private static final String ZU_HOCH =
            "Die Höhe liegt über " + HOECHSTENS + " m. Nennen Sie die Höhe über dem Boden, nicht über dem Meer.";

    private Standortpruefung() {}

    /** For the places in the open. */
    public static void pruefeOrte(
            List<Immissionsort> orte, List<Hindernisangabe> hindernisse, Stimmig.Einwaende einwaende) {
        for (Immissionsort ort : orte) {
            Punkt lage = ort.lage();
            if (lage != null && lage.hoehe() != null && !hindernisse.isEmpty()) {
                gebaeudeUm(Grundriss.punkt(lage), lage.hoehe(), hindernisse)
                        .ifPresent(gebaeude -> einwaende.melde(
                                ort,
                                "lage",
                                "Der Immissionsort liegt im Gebäude " + German.quote(gebaeude.id())
                                        + ". Setzen Sie ihn vor die Fassade."));
            }
        }
        for (Hindernisangabe hindernis : hindernisse) {
            if (hindernis.linie() != null || hindernis.umriss() != null) {
                pruefeNaehe(
                        hindernis.grundriss(),
                        orte,
                        meldung -> einwaende.melde(hindernis, hindernis.linie() != null ? "linie" : "umriss", meldung));
            }
        }
    }

    public static void pruefeAnlage(
            List<Quelle> quellen,
            List<Anlagenort> orte,
            List<Hindernisangabe> hindernisse,
            Prognose prognose,
            Stimmig.Einwaende einwaende) {
        List<Immissionsort> aussen = orte.stream()
                .filter(ort -> !ort.innen())
                .map(Anlagenort::immissionsort)
                .toList();
        pruefeOrte(aussen, hindernisse, einwaende);
        prognose.bodenflaechen()
                .forEach(flaeche -> pruefeNaehe(
                        flaeche.umriss().polygon(), aussen, meldung -> einwaende.melde(flaeche, "umriss", meldung)));
        Messpruefung.pruefe(quellen, orte, einwaende);
        for (Quelle quelle : quellen) {
            orte.forEach(ort -> quelle.pruefeAn(ort.immissionsort(), einwaende));
            Ausdehnung wo = quelle.ausdehnung();
            if (!hindernisse.isEmpty() && !wo.leer() && wo.hoeheBekannt() && quelle.hatLeistung()) {
                gebaeudeUm(wo.grundriss(), wo.hoehen().getMax(), hindernisse)
                        .map(
                                gebaeude -> "Die Quelle liegt im Gebäude " + German.quote(gebaeude.id())
                                        + ", ganz oder zum Teil. Setzen Sie sie auf das Dach (Höhen zählen ab dem Boden) oder als „bauteil“ an die Fassade, oder sparen Sie das Gebäude aus.")
                        .ifPresent(meldung -> einwaende.melde(quelle, wo.schluessel(), meldung));
            }
        }
    }

    /** A height above sea level would put the place far from all sources. */
    public static void pruefeHoehen(List<Immissionsort> orte, Stimmig.Einwaende einwaende) {
        orte.stream()
                .filter(ort -> ort.lage() != null && zuHoch(ort.lage()))
                .forEach(ort -> einwaende.melde(ort, "lage", ZU_HOCH));
    }

    public static void pruefeFahrstreifen(Linie linie, List<Hindernisangabe> hindernisse, Consumer<String> melde) {
        if (linie.punkte().stream().anyMatch(Standortpruefung::zuHoch)) {
            melde.accept(ZU_HOCH);
        }
        double hoehe = linie.punkte().stream()
                .mapToDouble(punkt -> requireNonNullElse(punkt.hoehe(), 0.0))
                .max()
                .orElseThrow();
        gebaeudeUm(linie.grundriss(), hoehe, hindernisse)
                .ifPresent(gebaeude -> melde.accept("Der Fahrstreifen führt durch das Gebäude "
                        + German.quote(gebaeude.id()) + ". Prüfen Sie die Koordinaten; einen Tunnel lassen Sie aus."));
    }

    private static boolean zuHoch(Punkt punkt) {
        return punkt.hoehe() != null && punkt.hoehe() > HOECHSTENS;
    }

    /** What lies in another coordinate system would drop out of the computation unnoticed. */
    public static void pruefeNaehe(Geometry grundriss, List<Immissionsort> orte, Consumer<String> melde) {
        Punkt ecke = new Punkt(grundriss.getCoordinate().x, grundriss.getCoordinate().y, null);
        for (Immissionsort ort : orte) {
            if (ort.lage() != null && ort.lage().grundrissabstand(ecke) > Koordinaten.GROESSTE_ENTFERNUNG) {
                melde.accept(Koordinaten.zuWeit(
                        ecke, ort.lage().grundrissabstand(ecke), "dem Immissionsort " + German.quote(ort.id())));
                return;
            }
        }
    }

    private static Optional<Hindernisangabe> gebaeudeUm(
            Geometry grundriss, double hoehe, List<Hindernisangabe> hindernisse) {
        return hindernisse.stream()
                .filter(hindernis -> hindernis.enthaelt(grundriss, hoehe))
                .findFirst();
    }
}
