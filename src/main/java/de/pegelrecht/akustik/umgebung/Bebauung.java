package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The obstacles of a site on flat ground, in a spatial index. Immutable and safe to share between threads. */
public final class Bebauung {
    public static final Bebauung FREI = new Bebauung(List.of());

    private static final double VOR_DER_FASSADE = 0.01;

    private final List<Bauwerk> bauwerke;
    private final List<Wand> reflektoren;
    private final STRtree index = new STRtree();

    public Bebauung(List<Hindernis> hindernisse) {
        bauwerke = Bauwerk.aus(hindernisse);
        bauwerke.forEach(bauwerk -> index.insert(bauwerk.rahmen(), bauwerk));
        index.build();
        reflektoren = bauwerke.stream()
                .flatMap(bauwerk -> bauwerk.waende().stream()
                        .filter(wand -> wand.hindernis().reflexionsgrad() > 0)
                        .map(wand -> wand.inFront(bauwerk.waende())))
                .toList();
    }

    /** Moves a point on a façade just in front of it, so that the façade reflects its sound and does not screen it. */
    public Raumpunkt davor(Raumpunkt punkt) {
        Raumpunkt ort = punkt;
        for (Wand wand : waendeUm(punkt, 2 * Hindernis.RAND)) {
            double fehlt = VOR_DER_FASSADE - wand.aussen().tiefe(ort);
            if (fehlt > 0
                    && wand.hindernis().gebaeude()
                    && ort.z() < wand.hindernis().hoehe()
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
                        .filter(eine ->
                                eine.hindernis().hoehe() > quelle.z() && eine.grundrissabstand(quelle) <= abstand)
                        .sorted(Comparator.comparingDouble(eine -> eine.grundrissabstand(quelle)))
                        .limit(anzahl)
                        .anyMatch(eine ->
                                eine.von().equals(wand.von()) && eine.bis().equals(wand.bis()));
    }

    private List<Wand> waendeUm(Raumpunkt punkt, double abstand) {
        Envelope nahe = new Envelope(punkt.x(), punkt.x(), punkt.y(), punkt.y());
        nahe.expandBy(abstand);
        List<Wand> waende = new ArrayList<>();
        index.query(nahe, bauwerk -> waende.addAll(((Bauwerk) bauwerk).waende()));
        return waende;
    }

    public List<Wand> reflektoren() {
        return reflektoren;
    }

    /** The walls that a ray crosses on the plan, in its order. */
    public List<Bauwerk.Kreuzung> kreuzungen(List<Raumpunkt> punkte) {
        List<Bauwerk.Kreuzung> kreuzungen = new ArrayList<>();
        double bisher = 0;
        for (int i = 1; i < punkte.size(); i++) {
            Raumpunkt von = punkte.get(i - 1);
            Raumpunkt nach = punkte.get(i);
            double laenge = von.grundrissabstand(nach);
            double davor = bisher;
            if (laenge > Raumpunkt.RAND) {
                Halbebene strecke = Halbebene.links(von, nach);
                Envelope rahmen = new Envelope(von.x(), nach.x(), von.y(), nach.y());
                rahmen.expandBy(Raumpunkt.RAND);
                index.query(rahmen, bauwerk -> ((Bauwerk) bauwerk).kreuze(strecke, laenge, davor, kreuzungen));
            }
            bisher += laenge;
        }
        kreuzungen.sort(Comparator.comparingDouble(Bauwerk.Kreuzung::weg));
        return kreuzungen;
    }

    /** The corners past which shadows fall, seen from a place. */
    public List<Raumpunkt> umrissecken(Raumpunkt ort) {
        List<Raumpunkt> ecken = new ArrayList<>();
        bauwerke.forEach(bauwerk -> bauwerk.waende().forEach(wand -> wand.umrissecken(ort, ecken)));
        ecken.removeIf(ecke -> ecke.grundrissabstand(ort) <= Raumpunkt.RAND);
        return ecken;
    }
}
