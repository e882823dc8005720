package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.regelwerk.kontingent.fakten.Quellenlage;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** On which of a project's Teilflächen each of its sources lies, by the source's number. */
record Quellenzuordnung(List<Lage> lagen) {
    /** Coordinates are rounded, so a source must reach this many metres into an area to lie in it. */
    private static final double RAND = 2 * Grundriss.GENAUIGKEIT;

    /** {@code teilflaechen} are all on which some of the source may lie. */
    record Lage(List<String> teilflaechen, boolean fremd) {}

    /** The land of each Teilfläche that the project does or does not claim, without its edge. */
    private record Kern(String id, Geometry flaeche) {}

    static Quellenzuordnung von(KontingentFall fall, Zuschnitt zuschnitt) {
        if (fall.quellen().isEmpty()) {
            return new Quellenzuordnung(List.of());
        }
        List<Kern> kerne = kerne(fall);
        Geometry eigenes = Grundriss.vereinigung(zuschnitt.stuecke().stream()
                        .map(Zuschnitt.Stueck::geometrie)
                        .toList())
                .buffer(RAND);
        List<Kern> fremde = kerne.stream()
                .map(kern -> new Kern(kern.id(), Grundriss.rest(kern.flaeche(), eigenes)))
                .toList();
        List<Lage> lagen = new ArrayList<>();
        for (Vorhabensquelle quelle : fall.quellen()) {
            List<String> moeglich = quelle.teilflaeche() != null
                    ? List.of(quelle.teilflaeche())
                    : unter(quelle, kerne).stream()
                            .filter(zuschnitt.namen()::contains)
                            .toList();
            lagen.add(new Lage(
                    moeglich.isEmpty() ? amRand(quelle, zuschnitt) : moeglich,
                    !unter(quelle, fremde).isEmpty()));
        }
        return new Quellenzuordnung(List.copyOf(lagen));
    }

    /** Refuses a stated Teilfläche that is not the project's, or that the coordinates contradict. */
    static void pruefe(KontingentFall fall, List<String> belegt, SelfChecking.Objections objections) {
        List<Kern> kerne = fall.quellen().isEmpty() ? List.of() : kerne(fall);
        for (Vorhabensquelle quelle : fall.quellen()) {
            String id = quelle.teilflaeche();
            if (id == null) {
                continue;
            }
            List<String> andere = unter(quelle, kerne).stream()
                    .filter(eine -> !eine.equals(id) && belegt.contains(eine))
                    .map(German::quote)
                    .toList();
            if (!belegt.contains(id)) {
                objections.add(
                        quelle,
                        "teilflaeche",
                        "Das Vorhaben liegt auf keiner Teilfläche " + German.quote(id) + ". Möglich sind: "
                                + String.join(", ", belegt) + ".");
            } else if (!andere.isEmpty()) {
                objections.add(
                        quelle,
                        "teilflaeche",
                        "Nach ihren Koordinaten liegt die Quelle ganz oder zum Teil auf " + German.list(andere)
                                + ". Streichen Sie „teilflaeche“, oder teilen Sie die Quelle an der Grenze.");
            }
        }
    }

    boolean sicherAuf(Schallquelle quelle, String teilflaeche) {
        return lagen.get(quelle.nummer()).teilflaechen().equals(List.of(teilflaeche));
    }

    boolean vielleichtAuf(Schallquelle quelle, String teilflaeche) {
        return lagen.get(quelle.nummer()).teilflaechen().contains(teilflaeche);
    }

    Quellenlage fakt(Schallquelle quelle) {
        Lage lage = lagen.get(quelle.nummer());
        return new Quellenlage(quelle, lage.teilflaechen().size() == 1, lage.fremd());
    }

    private static List<Kern> kerne(KontingentFall fall) {
        return fall.teilflaechen().stream()
                .map(eine -> new Kern(eine.id(), eine.polygon().buffer(-RAND)))
                .toList();
    }

    private static List<String> unter(Vorhabensquelle quelle, List<Kern> kerne) {
        Ausdehnung wo = quelle.quelle().ausdehnung();
        return wo.leer()
                ? List.of()
                : kerne.stream()
                        .filter(kern -> kern.flaeche().intersects(wo.grundriss()))
                        .map(Kern::id)
                        .toList();
    }

    /** Those whose edge it touches; without any, it may draw on the quota of each. */
    private static List<String> amRand(Vorhabensquelle quelle, Zuschnitt zuschnitt) {
        Ausdehnung wo = quelle.quelle().ausdehnung();
        List<String> nahe = zuschnitt.stuecke().stream()
                .filter(stueck -> !wo.leer() && stueck.geometrie().isWithinDistance(wo.grundriss(), RAND))
                .map(Zuschnitt.Stueck::id)
                .toList();
        return nahe.isEmpty() ? zuschnitt.namen() : nahe;
    }
}
