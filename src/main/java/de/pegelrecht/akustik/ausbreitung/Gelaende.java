package de.pegelrecht.akustik.ausbreitung;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** The obstacles of a site on flat ground, in a spatial index. Immutable and safe to share between threads. */
public final class Gelaende {
    public static final Gelaende FREI = new Gelaende(List.of());

    /** A narrower gap is an inexact drawing. */
    private static final double FUGE = 0.05;

    private final List<Bauwerk> bauwerke = new ArrayList<>();
    private final List<Wand> reflektoren;
    private final STRtree index = new STRtree();

    public Gelaende(List<Hindernis> hindernisse) {
        List<Hindernis> uebrig = new ArrayList<>(hindernisse);
        while (!uebrig.isEmpty()) {
            bauwerke.add(new Bauwerk(zusammenhaengende(uebrig)));
        }
        bauwerke.forEach(bauwerk -> index.insert(bauwerk.rahmen(), bauwerk));
        index.build();
        reflektoren = bauwerke.stream()
                .flatMap(bauwerk -> bauwerk.waende().stream())
                .filter(wand -> wand.hindernis().reflexionsgrad() > 0)
                .toList();
    }

    /** Takes the first obstacle out of the list, with all that it touches directly or through others. */
    private static List<Hindernis> zusammenhaengende(List<Hindernis> uebrig) {
        List<Hindernis> teile = new ArrayList<>(List.of(uebrig.remove(0)));
        for (int i = 0; i < teile.size(); i++) {
            Geometry teil = teile.get(i).grundriss();
            uebrig.removeIf(anderes -> anderes.grundriss().isWithinDistance(teil, FUGE) && teile.add(anderes));
        }
        return teile;
    }

    List<Wand> reflektoren() {
        return reflektoren;
    }

    /** The walls that a ray crosses on the plan, in its order. */
    List<Bauwerk.Kreuzung> kreuzungen(List<Raumpunkt> punkte) {
        List<Bauwerk.Kreuzung> kreuzungen = new ArrayList<>();
        double bisher = 0;
        for (int i = 1; i < punkte.size(); i++) {
            Raumpunkt von = punkte.get(i - 1);
            Raumpunkt nach = punkte.get(i);
            double laenge = von.grundrissabstand(nach);
            double davor = bisher;
            if (laenge > Wand.RAND) {
                Halbebene strecke = Halbebene.links(von, nach);
                Envelope rahmen = new Envelope(von.x(), nach.x(), von.y(), nach.y());
                rahmen.expandBy(Wand.RAND);
                index.query(rahmen, bauwerk -> ((Bauwerk) bauwerk).kreuze(strecke, laenge, davor, kreuzungen));
            }
            bisher += laenge;
        }
        kreuzungen.sort(Comparator.comparingDouble(Bauwerk.Kreuzung::weg));
        return kreuzungen;
    }

    /** The corners past which shadows fall, seen from a place. */
    List<Raumpunkt> umrissecken(Raumpunkt ort) {
        List<Raumpunkt> ecken = new ArrayList<>();
        bauwerke.forEach(bauwerk -> bauwerk.waende().forEach(wand -> wand.umrissecken(ort, ecken)));
        ecken.removeIf(ecke -> ecke.grundrissabstand(ort) <= Wand.RAND);
        return ecken;
    }
}
