package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Refuses a case whose areas, places and sectors do not fit together. */
record Lageeinwaende(KontingentFall fall, SelfChecking.Objections objections) {

    void pruefe() {
        // With a Teilfläche unread, every reference to it would echo that error.
        boolean alleGelesen = objections.wasRead("teilflaechen");
        pruefeTeilflaechen();
        fall.immissionsorte().forEach(this::pruefeOrt);
        if (alleGelesen) {
            fall.immissionsorte().forEach(this::pruefeGebietsname);
        }
        Sektoren sektoren = fall.sektoren();
        if (sektoren != null && alleGelesen) {
            pruefeSektoren(sektoren);
        }
        Vorhabensflaechen vorhaben = fall.vorhaben();
        if (vorhaben != null && alleGelesen && objections.wasRead("vorhaben")) {
            pruefeVorhaben(vorhaben);
        }
    }

    private void pruefeTeilflaechen() {
        List<Teilflaeche> alle = fall.teilflaechen();
        for (int i = 1; i < alle.size(); i++) {
            Teilflaeche eine = alle.get(i);
            Polygon polygon = eine.polygon();
            Coordinate ecke = polygon.getCoordinate();
            pruefeNaehe(eine, "umriss", new Punkt(ecke.x, ecke.y, null), alle.get(0));
            for (Teilflaeche andere : alle.subList(0, i)) {
                Geometry gemeinsam = Grundriss.schnitt(polygon, andere.polygon());
                if (!gemeinsam.isEmpty()) {
                    objections.add(
                            eine,
                            "umriss",
                            "Die Teilflächen " + German.quote(andere.id()) + " und " + German.quote(eine.id())
                                    + " überlappen sich auf " + German.number(gemeinsam.getArea())
                                    + " m². Teilflächen dürfen nur aneinandergrenzen; berichtigen Sie die Eckpunkte.");
                }
            }
        }
    }

    private void pruefeOrt(Kontingentort ort) {
        Punkt lage = ort.lage();
        if (lage == null || fall.teilflaechen().isEmpty()) {
            return;
        }
        pruefeNaehe(ort, "lage", lage, fall.teilflaechen().get(0));
        if (fall.vorhaben() != null || !objections.wasRead("vorhaben")) {
            return;
        }
        // On the edge it is unclear whether the Teilfläche is the place's own, and so left out.
        fall.um(ort)
                .filter(eine -> ort.liegtIn(eine.polygon().getBoundary())
                        || (fall.teilflaechen().size() == 1 && objections.wasRead("teilflaechen")))
                .ifPresent(
                        eine -> objections.add(
                                ort,
                                "lage",
                                "Der Immissionsort " + German.quote(ort.id()) + " liegt in der Teilfläche "
                                        + German.quote(eine.id())
                                        + " oder auf ihrem Rand. Ihr Kontingent lässt sich dort nicht berechnen. Wählen Sie einen Ort außerhalb, oder berichtigen Sie die Koordinaten; im Innern einer Teilfläche zählen nur die Kontingente der anderen."));
    }

    private void pruefeNachbar(Kontingentort ort, Zuschnitt zuschnitt) {
        zuschnitt.stuecke().stream()
                .filter(stueck -> ort.liegtIn(stueck.geometrie()))
                .findFirst()
                .ifPresent(
                        stueck -> objections.add(
                                ort,
                                "lage",
                                "Der Immissionsort " + German.quote(ort.id()) + " liegt in der Teilfläche "
                                        + German.quote(stueck.id())
                                        + " oder auf ihrem Rand, und zwar auf der Fläche des Vorhabens selbst. Dort lässt sich kein Kontingent berechnen. Berichtigen Sie die Koordinaten, oder nennen Sie als Fläche des Vorhabens einen „umriss“ ohne das Grundstück des Nachbarn."));
    }

    /** With a misspelt name the place would quietly get the quotas for all other areas. */
    private void pruefeGebietsname(Kontingentort ort) {
        List<String> namen = fall.teilflaechen().stream()
                .flatMap(eine -> eine.lekJeGebiet().keySet().stream())
                .distinct()
                .toList();
        String name = ort.gebietsname();
        if (name != null
                && !namen.contains(name)
                && Spelling.nearest(name, namen).isPresent()
                && fall.teilflaechen().stream().noneMatch(eine -> eine.lek().leer())) {
            objections.add(
                    ort,
                    "gebietsname",
                    "Für ein Gebiet " + German.quote(name) + " nennt keine Teilfläche ein Kontingent. Möglich sind: "
                            + String.join(", ", namen) + ". Liegt der Ort in keinem davon, lassen Sie die Angabe weg.");
        }
    }

    private void pruefeSektoren(Sektoren sektoren) {
        pruefeNaehe(
                sektoren,
                "bezugspunkt",
                sektoren.bezugspunkt(),
                fall.teilflaechen().get(0));
        sektoren.liste().forEach(sektor -> sektor.teilflaechen().forEach(id -> bekannt(sektor, "teilflaechen", id)));
        for (Kontingentort ort : fall.immissionsorte()) {
            Punkt lage = ort.lage();
            List<Sektor> darueber = fall.sektorenUeber(ort);
            if (lage != null && lage.grundrissabstand(sektoren.bezugspunkt()) < Grundriss.GENAUIGKEIT) {
                objections.add(
                        ort,
                        "lage",
                        "Der Immissionsort liegt auf dem Bezugspunkt der Sektoren und hat deshalb keine Richtung. Berichtigen Sie einen der beiden Punkte.");
            } else if (!ort.zusatzkontingent().leer() && !darueber.isEmpty()) {
                objections.add(
                        ort,
                        "zusatzkontingent",
                        "Der Immissionsort liegt im Sektor "
                                + German.quote(darueber.get(0).id())
                                + " und hat zugleich ein eigenes Zusatzkontingent. Ob beide zusammen gelten, ist unklar; lassen Sie nur eines stehen, mit dem Wert, den der Plan für diesen Ort ergibt.");
            }
        }
    }

    private void pruefeVorhaben(Vorhabensflaechen vorhaben) {
        boolean alleBekannt = true;
        for (Vorhabensflaechen.Grundstueck grundstueck : vorhaben.flaechen()) {
            String id = grundstueck.teilflaeche();
            alleBekannt &= id == null || bekannt(grundstueck, "teilflaeche", id);
        }
        if (!alleBekannt) {
            return;
        }
        Zuschnitt zuschnitt = Zuschnitt.von(fall);
        List<String> belegt = zuschnitt.namen();
        if (belegt.isEmpty()) {
            objections.add(
                    vorhaben,
                    "flaechen",
                    "Das Vorhaben liegt außerhalb aller Teilflächen und hat deshalb kein Kontingent. Berichtigen Sie seinen Umriss, oder prüfen Sie es nach der TA Lärm.");
            return;
        }
        Quellenzuordnung.pruefe(fall, belegt, objections);
        for (Kontingentort ort : fall.immissionsorte()) {
            pruefeNachbar(ort, zuschnitt);
            for (String id : ort.beurteilungspegelJeTeilflaeche().keySet()) {
                if (!belegt.contains(id)) {
                    objections.add(
                            ort,
                            Kontingentort.JE_TEILFLAECHE,
                            "Das Vorhaben liegt auf keiner Teilfläche " + German.quote(id)
                                    + ". Nennen Sie Pegel nur für " + German.list(belegt) + ".");
                }
            }
        }
    }

    private boolean bekannt(Record teil, String schluessel, String id) {
        List<String> namen = fall.teilflaechen().stream().map(Teilflaeche::id).toList();
        if (!namen.contains(id)) {
            objections.add(
                    teil,
                    schluessel,
                    "Eine Teilfläche " + German.quote(id) + " gibt es in diesem Fall nicht. Möglich sind: "
                            + String.join(", ", namen) + ".");
        }
        return namen.contains(id);
    }

    /** A point from another system would be far away, and so pass every test. */
    private void pruefeNaehe(Record teil, String schluessel, Punkt punkt, Teilflaeche bezug) {
        double entfernung = bezug.polygon().distance(Grundriss.punkt(punkt));
        if (entfernung > Koordinaten.GROESSTE_ENTFERNUNG) {
            objections.add(
                    teil,
                    schluessel,
                    Koordinaten.zuWeit(punkt, entfernung, "der Teilfläche " + German.quote(bezug.id())));
        }
    }
}
