package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The obstacles of a site on its ground, in a spatial index. Immutable and safe to share between threads. */
public final class Bebauung {
    public static final Bebauung FREI = new Bebauung(List.of());

    private static final double VOR_DER_FASSADE = 0.01;

    private final Gelaende gelaende;
    private final List<Wand> reflektoren;
    private final Wandindex index;

    /** On flat ground. */
    public Bebauung(List<Hindernis> hindernisse) {
        this(hindernisse, Gelaende.EBEN);
    }

    public Bebauung(List<Hindernis> hindernisse, Gelaende gelaende) {
        this.gelaende = gelaende;
        List<Bauwerk> bauwerke = Bauwerk.aus(hindernisse);
        index = new Wandindex(bauwerke);
        reflektoren = bauwerke.stream()
                .map(Bauwerk::waende)
                .flatMap(waende -> waende.stream()
                        .filter(wand -> wand.hindernis().reflexionsgrad().wirkt())
                        .map(wand -> wand.inFront(waende)))
                .toList();
    }

    public Gelaende gelaende() {
        return gelaende;
    }

    /** Moves a point on a façade just in front of it, so that the façade reflects its sound and does not screen it. */
    public Raumpunkt davor(Raumpunkt punkt) {
        Raumpunkt ort = punkt;
        for (Wand wand : waendeUm(punkt, 2 * Hindernis.RAND)) {
            double fehlt = VOR_DER_FASSADE - wand.aussen().tiefe(ort);
            if (fehlt > 0
                    && wand.hindernis().gebaeude()
                    && gelaende.absolut(punkt).z() < wand.von().z()
                    && wand.grundrissabstand(ort) <= 2 * Hindernis.RAND
                    && fehlt <= 2 * Hindernis.RAND) {
                ort = new Raumpunkt(
                        ort.x() + fehlt * wand.aussen().nx(),
                        ort.y() + fehlt * wand.aussen().ny(),
                        ort.z());
            }
        }
        return ort;
    }

    /** Whether a wall is among so many of the nearest that a source stands before, up to a distance. */
    public boolean gehoertZu(Wand wand, Raumpunkt quelle, int anzahl, double abstand) {
        return anzahl > 0
                && wand.grundrissabstand(quelle) <= abstand
                && waendeUm(quelle, abstand).stream()
                        .filter(eine -> eine.naechster(quelle).z()
                                        > gelaende.absolut(quelle).z()
                                && eine.grundrissabstand(quelle) <= abstand)
                        .sorted(Comparator.comparingDouble(eine -> eine.grundrissabstand(quelle)))
                        .limit(anzahl)
                        .anyMatch(eine ->
                                eine.von().equals(wand.von()) && eine.bis().equals(wand.bis()));
    }

    /** At least those within this distance on the plan. */
    public List<Wand> waendeUm(Raumpunkt punkt, double abstand) {
        Envelope nahe = new Envelope(punkt.x(), punkt.x(), punkt.y(), punkt.y());
        nahe.expandBy(abstand);
        List<Wand> waende = new ArrayList<>();
        index.in(nahe, waende::add);
        return waende;
    }

    public List<Wand> reflektoren() {
        return reflektoren;
    }

    /** Empty, to be filled for one ray. */
    public Kreuzungen kreuzungen() {
        return new Kreuzungen(index);
    }

    /** Adds the corners past which shadows fall, seen from a place: at least those in the box, and only inside all bounds. */
    public void umrissecken(Raumpunkt ort, Envelope huelle, Halbebene[] grenzen, List<Raumpunkt> ecken) {
        index.umrissecken(ort, huelle, grenzen, ecken);
    }
}
