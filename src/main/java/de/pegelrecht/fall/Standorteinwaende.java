package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Refuses places, sources and obstacles that cannot lie where the case puts them. */
public final class Standorteinwaende {
    private static final int HOECHSTENS = 150;
    private static final String ZU_HOCH =
            "Die Höhe liegt über " + HOECHSTENS + " m. Nennen Sie die Höhe über dem Boden, nicht über dem Meer.";

    /** Metres between the points at which a line is held against the ground. */
    private static final double SCHRITT = 2;

    private final Oertlichkeit oertlichkeit;
    private final SelfChecking.Objections objections;
    private final Gelaende gelaende;

    /** Those that stand on known ground. */
    private final List<Hindernisangabe> hindernisse = new ArrayList<>();

    /** Checks the obstacles. The case holds them in a component named {@code oertlichkeit}. */
    public Standorteinwaende(Oertlichkeit oertlichkeit, SelfChecking.Objections objections) {
        this.oertlichkeit = oertlichkeit;
        this.objections = objections;
        boolean lesbar = oertlichkeit.gelaende() == null || objections.wasRead("oertlichkeit");
        gelaende = lesbar ? oertlichkeit.relief() : Gelaende.EBEN;
        // One message for a file of buildings will do.
        Set<Object> gemeldet = new HashSet<>();
        for (Hindernisangabe eines : oertlichkeit.hindernisse()) {
            if (lesbar
                    && eines.vollstaendig()
                    && imGelaende(eines.grundriss(), "Das Hindernis " + German.quote(eines.id()), meldung -> {
                        if (eines.herkunft() == null) {
                            objections.add(eines, schluessel(eines), meldung);
                        } else if (gemeldet.add(eines.herkunft().auszug())) {
                            objections.add(
                                    eines,
                                    schluessel(eines),
                                    meldung + " Es muss unter allen Gebäuden bis "
                                            + eines.herkunft().auszug().umkreis()
                                            + " m um den Fall liegen; meist fehlt die Nachbarkachel.");
                        }
                    })) {
                pruefeOberkante(eines);
                hindernisse.add(eines);
            }
        }
    }

    private static String schluessel(Hindernisangabe hindernis) {
        return hindernis.linie() != null ? "linie" : "umriss";
    }

    /** A wall may run out into the ground and a house stand in a slope, but some of it must show. */
    private void pruefeOberkante(Hindernisangabe eines) {
        if (eines.hoehe() != null) {
            return;
        }
        Hindernis koerper = eines.hindernis(gelaende);
        DoubleSummaryStatistics ueberGrund = Stream.of(koerper.grundriss().getCoordinates())
                .mapToDouble(ecke -> (koerper.gebaeude() || Double.isNaN(ecke.z) ? koerper.oberkante() : ecke.z)
                        - gelaende.hoehe(ecke.x, ecke.y))
                .summaryStatistics();
        double fehlt = koerper.gebaeude() ? -ueberGrund.getMax() : -ueberGrund.getMin();
        if (fehlt > Hindernis.RAND || (ueberGrund.getMax() <= 0 && gelaende == Gelaende.EBEN)) {
            objections.add(
                    eines,
                    "oberkante",
                    "Die Oberkante von " + German.quote(eines.id()) + " liegt "
                            + (fehlt > 0 ? German.number(fehlt) + " m unter" : "auf")
                            + " dem Boden. Sie zählt wie das Gelände ab dem Meer; eine Höhe über dem Boden heißt „hoehe“.");
        } else if (oertlichkeit.gelaende() == null
                && objections.wasRead("oertlichkeit")
                && ueberGrund.getMax() > HOECHSTENS) {
            objections.add(
                    eines,
                    "oberkante",
                    "Ohne „gelaende“ liegt der Boden bei 0 m, und " + German.quote(eines.id()) + " wäre über "
                            + HOECHSTENS
                            + " m hoch. Ergänzen Sie das Gelände, oder nennen Sie die „hoehe“ über dem Boden.");
        }
    }

    /** For a case that compares no state before. */
    public void pruefeOhneVorher() {
        oertlichkeit.hindernisse().stream()
                .filter(eines -> !eines.steht(false))
                .forEach(
                        eines -> objections.add(
                                eines,
                                "besteht",
                                "Einen bisherigen Zustand rechnet dieser Fall nicht; den gibt es nur für den Verkehr („strassen_vorher“, „gleise_vorher“). Streichen Sie das Hindernis oder, wenn es stehen bleibt, „besteht“."));
    }

    /** For the places in the open. */
    public void pruefeOrte(List<Immissionsort> orte) {
        pruefeOrte(orte, "Der Immissionsort");
    }

    /** For places of that kind, named with its article. */
    public void pruefeOrte(List<Immissionsort> orte, String art) {
        for (Immissionsort ort : orte) {
            Punkt lage = ort.lage();
            if (lage != null
                    && imGelaende(
                            Grundriss.punkt(lage),
                            art + " " + German.quote(ort.id()),
                            meldung -> objections.add(ort, "lage", meldung))
                    && lage.hoehe() != null) {
                gebaeudeUm(Grundriss.punkt(lage), lage.hoehe(), eines -> true)
                        .ifPresent(gebaeude -> objections.add(
                                ort,
                                "lage",
                                art + " liegt im Gebäude " + German.quote(gebaeude.id())
                                        + ". Setzen Sie ihn vor die Fassade."
                                        + naechsteFassade(Grundriss.punkt(lage), gebaeude)));
            }
        }
        for (Hindernisangabe hindernis : hindernisse) {
            pruefeNaehe(
                    hindernis.grundriss(), orte, meldung -> objections.add(hindernis, schluessel(hindernis), meldung));
        }
    }

    public void pruefeAnlage(List<Quelle> quellen, List<Anlagenort> orte, Prognose prognose) {
        List<Immissionsort> aussen = orte.stream()
                .filter(ort -> !ort.innen())
                .map(Anlagenort::immissionsort)
                .toList();
        pruefeOrte(aussen);
        pruefeBoden(aussen, prognose);
        Messeinwaende.pruefe(quellen, orte, objections);
        orte.forEach(ort -> Gebaeudeeinwaende.pruefe(ort, quellen, oertlichkeit.hindernisse(), objections));
        for (Quelle quelle : quellen) {
            orte.forEach(ort -> quelle.pruefeAn(ort.immissionsort(), objections));
            Ausdehnung wo = quelle.ausdehnung();
            Consumer<String> melde = meldung -> objections.add(quelle, wo.schluessel(), meldung);
            if (!wo.leer()
                    && quelle.hatLeistung()
                    && imGelaende(wo.grundriss(), "Die Quelle " + German.quote(quelle.id()), melde)
                    && wo.hoeheBekannt()) {
                gebaeudeUm(wo.grundriss(), wo.hoehen().getMax(), eines -> eines.steht(false))
                        .map(gebaeude -> imGebaeude(quelle, gebaeude))
                        .ifPresent(melde);
            }
        }
    }

    /** For the places and the ground of a building site. */
    public void pruefeBaustelle(List<Immissionsort> orte, Prognose prognose) {
        pruefeOhneVorher();
        pruefeOrte(orte);
        pruefeBoden(orte, prognose);
    }

    public void pruefeMaschine(String id, Ausdehnung wo, List<Immissionsort> orte, Consumer<String> melde) {
        String wer = "Die Maschine " + German.quote(id);
        for (Immissionsort ort : orte) {
            wo.abstandZu(ort.lage(), Gelaende.EBEN)
                    .filter(meter -> meter < Raumpunkt.KLEINSTER_ABSTAND || meter > Quelle.GROESSTER_ABSTAND)
                    .ifPresent(meter -> melde.accept(wer + " liegt " + German.number(meter) + " m vom Immissionsort "
                            + German.quote(ort.id()) + " entfernt. " + Koordinaten.rat(meter)));
        }
        if (imGelaende(wo.grundriss(), wer, melde) && wo.hoeheBekannt()) {
            gebaeudeUm(wo.grundriss(), wo.hoehen().getMax(), eines -> eines.steht(false))
                    .ifPresent(gebaeude -> melde.accept(wer + " liegt im Gebäude " + German.quote(gebaeude.id())
                            + ", ganz oder zum Teil. Setzen Sie sie davor oder darauf; ein Gebäude, das abgebrochen oder erst gebaut wird, streichen Sie unter „hindernisse“."
                            + naechsteFassade(wo.grundriss(), gebaeude)));
        }
    }

    private void pruefeBoden(List<Immissionsort> orte, Prognose prognose) {
        prognose.bodenflaechen()
                .forEach(flaeche -> pruefeNaehe(
                        flaeche.umriss().polygon(), orte, meldung -> objections.add(flaeche, "umriss", meldung)));
    }

    private static String imGebaeude(Quelle quelle, Hindernisangabe gebaeude) {
        String wo = " liegt im Gebäude " + German.quote(gebaeude.id()) + ", ganz oder zum Teil. ";
        return (quelle.bauteil() != null
                        ? "Das Bauteil" + wo
                                + "Rücken Sie es auf den Umriss oder knapp davor; ein Dach setzen Sie auf dessen Höhe, die ab dem Boden zählt."
                        : "Die Quelle" + wo
                                + "Setzen Sie sie vor die Fassade oder auf das Dach (Höhen zählen ab dem Boden). Steht sie wirklich darin, nennen Sie stattdessen Wände und Tore als „bauteil“.")
                + naechsteFassade(quelle.ausdehnung().grundriss(), gebaeude);
    }

    /** Staff cannot read an outline from geodata in their case, so a point learns where it is. */
    private static String naechsteFassade(Geometry figur, Hindernisangabe gebaeude) {
        if (figur.getDimension() > 0) {
            return "";
        }
        Coordinate[] paar = DistanceOp.nearestPoints(gebaeude.grundriss().getBoundary(), figur);
        return " Die nächste Fassade ist " + German.number(paar[0].distance(paar[1])) + " m entfernt, bei "
                + Koordinaten.text(paar[0].x, paar[0].y) + ".";
    }

    /** A height above sea level would put the place far from all sources. */
    public void pruefeHoehen(List<Immissionsort> orte) {
        orte.stream()
                .filter(ort -> ort.lage() != null && zuHoch(ort.lage()))
                .forEach(ort -> objections.add(ort, "lage", ZU_HOCH));
    }

    /** {@code bisher}: of the state before the project. */
    public void pruefeFahrstreifen(String strasse, Linie linie, boolean bisher, Consumer<String> melde) {
        if (linie.punkte().stream().anyMatch(Standorteinwaende::zuHoch)) {
            melde.accept(ZU_HOCH);
        }
        double hoehe = linie.punkte().stream()
                .mapToDouble(punkt -> requireNonNullElse(punkt.hoehe(), 0.0))
                .max()
                .orElseThrow();
        if (imGelaende(linie.grundriss(), "Die Straße " + German.quote(strasse), melde)) {
            gebaeudeUm(linie.grundriss(), hoehe, eines -> eines.steht(bisher))
                    .ifPresent(gebaeude ->
                            melde.accept("Der Fahrstreifen führt durch das Gebäude " + German.quote(gebaeude.id())
                                    + ". Prüfen Sie die Koordinaten; einen Tunnel lassen Sie aus."));
        }
    }

    /** For a public car park that lies so high above the ground. */
    public void pruefeParkplatz(String id, Umriss umriss, double hoehe, boolean bisher, Consumer<String> melde) {
        if (imGelaende(umriss.polygon(), "Der Parkplatz " + German.quote(id), melde)) {
            gebaeudeUm(umriss.polygon(), hoehe, eines -> eines.steht(bisher))
                    .ifPresent(
                            gebaeude -> melde.accept(
                                    "Der Parkplatz liegt zum Teil im Gebäude " + German.quote(gebaeude.id())
                                            + ". Sparen Sie es im Umriss aus; für ein Parkdeck auf dem Dach nennen Sie dessen „hoehe“."));
        }
    }

    /** For a track or a source of a yard, named with its article, whose rails lie at most so high. */
    public void pruefeBahn(String wer, Geometry grundriss, double hoehe, boolean bisher, Consumer<String> melde) {
        if (hoehe > HOECHSTENS) {
            melde.accept(ZU_HOCH);
        }
        if (imGelaende(grundriss, wer, melde)) {
            gebaeudeUm(grundriss, hoehe, eines -> eines.steht(bisher))
                    .ifPresent(
                            gebaeude -> melde.accept(
                                    wer + " liegt zum Teil im Gebäude " + German.quote(gebaeude.id())
                                            + ". Prüfen Sie die Koordinaten; einen Tunnel lassen Sie aus, ein Bahnsteigdach ist kein Hindernis."));
        }
    }

    /** Objects if the ground is unknown below a point, along a line or on the edge of an area. */
    private boolean imGelaende(Geometry figur, String wer, Consumer<String> melde) {
        if (gelaende == Gelaende.EBEN) {
            return true;
        }
        // The corners come first, so that a stray one makes no endless line.
        Optional<Coordinate> draussen = ohneBoden(figur)
                .or(() ->
                        ohneBoden(Densifier.densify(figur instanceof Polygon ? figur.getBoundary() : figur, SCHRITT)));
        draussen.ifPresent(stelle -> melde.accept(
                Koordinaten.ZONENVERSATZ.stream()
                                .anyMatch(versatz -> !Double.isNaN(gelaende.hoehe(stelle.x + versatz, stelle.y)))
                        ? wer + " liegt bei " + Koordinaten.text(stelle.x, stelle.y) + " weitab vom Gelände. "
                                + Koordinaten.ZONENNUMMER
                        : Oertlichkeit.ausserhalb(wer, Koordinaten.text(stelle.x, stelle.y))));
        return draussen.isEmpty();
    }

    private Optional<Coordinate> ohneBoden(Geometry figur) {
        return Stream.of(figur.getCoordinates())
                .filter(ecke -> Double.isNaN(gelaende.hoehe(ecke.x, ecke.y)))
                .findFirst();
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

    private Optional<Hindernisangabe> gebaeudeUm(Geometry grundriss, double hoehe, Predicate<Hindernisangabe> steht) {
        return hindernisse.stream()
                .filter(steht)
                .filter(hindernis -> hindernis.enthaelt(grundriss, hoehe, gelaende))
                .findFirst();
    }
}
