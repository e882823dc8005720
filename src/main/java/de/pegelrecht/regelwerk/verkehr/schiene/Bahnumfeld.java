package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.daempfung.Schall03;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.akustik.umgebung.Reflexionsgrad;
import de.pegelrecht.akustik.wegsuche.Bildauslese;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Kennzahl;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Rangierquelle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The site of one state, as the Schall 03 sees it. Two are equal only if they are the same. */
final class Bahnumfeld {

    private final Bebauung bebauung;
    private final @Nullable Bildauslese auslese;
    private final @Nullable Bildauslese fuerRangierquellen;
    private final Schall03 anStrecken;
    private final Schall03 imRangierbahnhof;

    /**
     * What sets one site apart from another of the same case.
     *
     * @param stehend the obstacles that count, by their place in the case's list
     * @param verlust with which those walls reflect of which the case does not say how they do
     * @param niedrige the tops of the low walls beside a track, as they count
     */
    record Auswahl(BitSet stehend, Optional<Double> verlust, Map<Integer, List<Raumpunkt>> niedrige) {}

    Bahnumfeld(
            Schienentafeln tafeln,
            Oertlichkeit oertlichkeit,
            Bahnanlagen anlagen,
            List<Gleis> gleise,
            Auswahl auswahl) {
        List<Hindernis> hindernisse = new ArrayList<>();
        Map<String, Double> harte = new HashMap<>();
        auswahl.stehend().stream().forEach(nummer -> {
            Hindernisangabe angabe =
                    reflektierend(tafeln, oertlichkeit.hindernisse().get(nummer), auswahl.verlust());
            Hindernis koerper = angabe.hindernis(oertlichkeit.relief());
            double verlust =
                    Dezibel.bereinigt(koerper.reflexionsgrad().verluste().get(Oktave.MITTE.spalte()));
            Reflexionsgrad grad = verlust <= tafeln.wert(Kennzahl.VERLUST_HOCH_ABSORBIERENDER_WAENDE)
                    ? koerper.reflexionsgrad()
                    : new Reflexionsgrad(0);
            List<Raumpunkt> niedrig = auswahl.niedrige().get(nummer);
            hindernisse.add(
                    niedrig == null
                            ? new Hindernis(angabe.id(), koerper.grundriss(), koerper.oberkante(), grad)
                            : Hindernis.wand(angabe.id(), niedrig, grad));
            if (!koerper.gebaeude() && verlust < tafeln.wert(Kennzahl.VERLUST_ABSORBIERENDER_WAENDE)) {
                harte.put(
                        angabe.id(),
                        Math.max(
                                0,
                                tafeln.wert(Kennzahl.NAHE_WAND_VERLUST)
                                        - anlagen.wandsockel().getOrDefault(angabe.id(), 0.0)));
            }
        });
        bebauung = new Bebauung(hindernisse, oertlichkeit.relief());
        Boden wasser = anlagen.gewaesser().isEmpty()
                ? null
                : new Boden(
                        0,
                        anlagen.gewaesser().stream()
                                .map(eines -> new Boden.Flaeche(eines.umriss().polygon(), 1))
                                .toList());
        anStrecken = verfahren(tafeln, Kennzahl.ABSCHIRMFAKTOR_DER_STRECKE, harte, wasser);
        imRangierbahnhof = verfahren(tafeln, Kennzahl.ABSCHIRMFAKTOR_DES_RANGIERBAHNHOFS, harte, wasser);
        Bildauslese.Aussicht aussicht = anStrecken.aussicht(new Bandleistung(Bahnempfaenger.MUSTER));
        auslese = new Bildauslese(bebauung, abstand(gleise, anlagen), aussicht, false);
        fuerRangierquellen = anlagen.alleQuellen().isEmpty()
                ? auslese
                : new Bildauslese(bebauung, abstand(gleise, anlagen), aussicht, true);
    }

    /** Flat and empty, for a track without coordinates. */
    Bahnumfeld(Schienentafeln tafeln) {
        bebauung = Bebauung.FREI;
        anStrecken = verfahren(tafeln, Kennzahl.ABSCHIRMFAKTOR_DER_STRECKE, Map.of(), null);
        imRangierbahnhof = anStrecken;
        auslese = null;
        fuerRangierquellen = null;
    }

    Empfaenger empfaenger(Raumpunkt ort, boolean strecke) {
        return new Empfaenger(bebauung, verfahren(strecke), ort, strecke ? auslese : fuerRangierquellen);
    }

    Schall03 verfahren(boolean strecke) {
        return strecke ? anStrecken : imRangierbahnhof;
    }

    /** The case does not say how this wall reflects, and neither do the rules. */
    static boolean reflexionOffen(Hindernisangabe angabe) {
        return angabe.linie() != null && angabe.reflexionOffen();
    }

    /** Nr. 6.5: its top as it counts, if it is low and stands near one of these tracks. */
    static Optional<List<Raumpunkt>> niedrig(
            Schienentafeln tafeln, Hindernis wand, List<Gleisachse> gleise, Gelaende gelaende) {
        Gleisachse krone = new Gleisachse(Stream.of(wand.grundriss().getCoordinates())
                .map(ecke -> new Raumpunkt(ecke.x, ecke.y, Double.isNaN(ecke.z) ? wand.oberkante() : ecke.z))
                .toList());
        List<Raumpunkt> punkte = new ArrayList<>();
        boolean gesenkt = false;
        for (Raumpunkt oben : krone.dicht()) {
            Raumpunkt schiene = gleise.stream()
                    .map(achse -> achse.bei(achse.station(oben)))
                    .min(Comparator.comparingDouble(oben::grundrissabstand))
                    .orElseThrow();
            double hoehe = Dezibel.bereinigt(oben.z() - schiene.z() - gelaende.hoehe(schiene.x(), schiene.y()));
            boolean niedrig =
                    oben.grundrissabstand(schiene) < tafeln.wert(Kennzahl.NIEDRIGE_WAND_ABSTAND) - Raumpunkt.RAND
                            && hoehe > tafeln.wert(Kennzahl.NIEDRIGE_WAND_UEBER)
                            && hoehe < tafeln.wert(Kennzahl.NIEDRIGE_WAND_UNTER);
            punkte.add(new Raumpunkt(
                    oben.x(),
                    oben.y(),
                    oben.z() - (niedrig ? hoehe * tafeln.wert(Kennzahl.NIEDRIGE_WAND_ABZUG) / 100 : 0)));
            gesenkt |= niedrig;
        }
        return gesenkt ? Optional.of(punkte) : Optional.empty();
    }

    /** To the tracks and yards of both states, which share a site where they can. */
    private static ToDoubleFunction<Raumpunkt> abstand(List<Gleis> gleise, Bahnanlagen anlagen) {
        List<Geometry> alle = Stream.concat(
                        gleise.stream()
                                .map(Gleis::linie)
                                .filter(Objects::nonNull)
                                .map(Linie::grundriss),
                        anlagen.alleQuellen().stream().map(Rangierquelle::grundriss))
                .toList();
        IndexedFacetDistance quellen = new IndexedFacetDistance(Grundriss.FABRIK.buildGeometry(alle));
        return punkt -> quellen.distance(Grundriss.punkt(new Punkt(punkt.x(), punkt.y(), null)));
    }

    private static Hindernisangabe reflektierend(
            Schienentafeln tafeln, Hindernisangabe angabe, Optional<Double> verlust) {
        return reflexionOffen(angabe)
                ? verlust.map(angabe::reflektierend).orElse(angabe)
                : angabe.reflektierend(tafeln.wert(
                        angabe.linie() == null ? Kennzahl.VERLUST_VON_GEBAEUDEN : Kennzahl.VERLUST_HARTER_WAENDE));
    }

    private static Schall03 verfahren(
            Schienentafeln tafeln, Kennzahl faktor, Map<String, Double> harte, @Nullable Boden wasser) {
        return new Schall03(
                tafeln.luft(),
                (int) tafeln.wert(Kennzahl.ORDNUNG_DER_REFLEXIONEN),
                new Schall03.Schirme(
                        tafeln.wert(faktor),
                        Dezibel.energie(tafeln.wert(Kennzahl.ABSCHIRMUNG_EINER_KANTE)),
                        Dezibel.energie(tafeln.wert(Kennzahl.ABSCHIRMUNG_MEHRERER_KANTEN)),
                        harte,
                        tafeln.wert(Kennzahl.NAHE_WAND_ABSTAND)),
                wasser);
    }
}
