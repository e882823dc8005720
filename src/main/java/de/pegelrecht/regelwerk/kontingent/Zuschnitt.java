package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.fall.Umriss;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The land whose quotas count: all Teilflächen for a plan, what it covers of them for a project.
 *
 * @param ausserhalb the project's square metres that lie in no Teilfläche
 */
record Zuschnitt(List<Stueck> stuecke, double ausserhalb) {
    /** All that counts of one Teilfläche, which has this number in the case. */
    record Stueck(int nummer, Teilflaeche teilflaeche, Geometry geometrie) {
        String id() {
            return teilflaeche.id();
        }

        double anteil() {
            return Math.min(1, geometrie.getArea() / teilflaeche.polygon().getArea());
        }

        String pfad(String schluessel) {
            return "teilflaechen[" + nummer + "]." + schluessel;
        }
    }

    static Zuschnitt von(KontingentFall fall) {
        Vorhabensflaechen vorhaben = fall.vorhaben();
        Set<String> ganze = new HashSet<>();
        List<Polygon> umrisse = new ArrayList<>();
        if (vorhaben != null) {
            for (Vorhabensflaechen.Grundstueck grundstueck : vorhaben.flaechen()) {
                Optional.ofNullable(grundstueck.teilflaeche()).ifPresent(ganze::add);
                Optional.ofNullable(grundstueck.umriss()).map(Umriss::polygon).ifPresent(umrisse::add);
            }
        }
        // United first, so that land named twice counts once.
        Geometry gezeichnet = umrisse.isEmpty() ? Grundriss.FABRIK.createPolygon() : Grundriss.vereinigung(umrisse);
        Geometry rest = gezeichnet;
        List<Stueck> stuecke = new ArrayList<>();
        for (int nummer = 0; nummer < fall.teilflaechen().size(); nummer++) {
            Teilflaeche teilflaeche = fall.teilflaechen().get(nummer);
            Polygon polygon = teilflaeche.polygon();
            Geometry stueck = vorhaben == null || ganze.contains(teilflaeche.id())
                    ? polygon
                    : Grundriss.schnitt(gezeichnet, polygon);
            if (!stueck.isEmpty()) {
                stuecke.add(new Stueck(nummer, teilflaeche, stueck));
                rest = Grundriss.rest(rest, polygon);
            }
        }
        return new Zuschnitt(List.copyOf(stuecke), rest.getArea());
    }

    List<String> namen() {
        return stuecke.stream().map(Stueck::id).toList();
    }

    double flaeche() {
        return stuecke.stream()
                .mapToDouble(stueck -> stueck.geometrie().getArea())
                .sum();
    }
}
