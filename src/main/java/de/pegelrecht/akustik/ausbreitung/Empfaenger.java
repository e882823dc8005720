package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Wegsuche;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Joins emission, path finding and attenuation for one place. For a single thread. */
public final class Empfaenger {
    /** The search for the loudest point ends at pieces of this share of their distance. */
    private static final double FEIN = 0.002;

    private static final int KANDIDATEN = 24;
    private static final int SPUREN = 3;
    private static final int GEDULD = 3;
    private static final double AUSSICHTSLOS = Dezibel.energie(-10);

    private record Probe(Teilstueck stueck, List<Weg> wege, double energie) {}

    private final Bebauung bebauung;
    private final Verfahren verfahren;
    private final Raumpunkt ort;
    private final Wegsuche wegsuche;

    public Empfaenger(Bebauung bebauung, Verfahren verfahren, Raumpunkt ort) {
        this.bebauung = bebauung;
        this.verfahren = verfahren;
        this.ort = bebauung.davor(ort);
        wegsuche = new Wegsuche(bebauung, this.ort, verfahren.reflexionen());
    }

    /** The ways of the whole source, with its sound power spread evenly over it. */
    public List<Weg> mittel(Sender quelle) {
        Sender sender = quelle.im(bebauung);
        if (!sender.form().ausgedehnt()) {
            return vonPunkt(sender, sender.form().naechster(ort));
        }
        Zerlegung zerlegung = new Zerlegung(
                (von, mass, bild) -> weg(sender, bild, von, mass / sender.form().mass()));
        wegsuche.zerlege(sender.form().stuecke(), zerlegung::nimm);
        return zerlegung.wege();
    }

    /** The ways from the point where all of the source's sound power is loudest. */
    public List<Weg> spitze(Sender quelle) {
        Sender sender = quelle.im(bebauung);
        List<Weg> lauteste = vonPunkt(sender, sender.form().naechster(ort));
        if (!sender.form().ausgedehnt()) {
            return lauteste;
        }
        List<Teilstueck> offen = aussichtsreiche(sender);
        int ohneGewinn = 0;
        while (!offen.isEmpty() && ohneGewinn < GEDULD) {
            List<Probe> beste = offen.stream()
                    .map(stueck -> probe(stueck, punkt -> vonPunkt(sender, punkt)))
                    .sorted(Comparator.comparingDouble(Probe::energie).reversed())
                    .limit(SPUREN)
                    .toList();
            ohneGewinn = beste.get(0).energie() > Weg.energie(lauteste) * (1 + FEIN) ? 0 : ohneGewinn + 1;
            if (beste.get(0).energie() > Weg.energie(lauteste)) {
                lauteste = beste.get(0).wege();
            }
            offen.clear();
            beste.forEach(probe -> offen.addAll(probe.stueck().haelftenWennGroesser(FEIN, ort)));
        }
        return lauteste;
    }

    /** The pieces with the loudest single ways, and the places where two of them meet. */
    private List<Teilstueck> aussichtsreiche(Sender sender) {
        List<Probe> alle = new ArrayList<>();
        wegsuche.zerlege(
                sender.form().stuecke(),
                (stueck, bild) -> alle.add(probe(stueck, punkt -> weg(sender, bild, punkt, 1))));
        double schwelle = alle.stream().mapToDouble(Probe::energie).max().orElse(0) * AUSSICHTSLOS;
        List<Teilstueck> laute = alle.stream()
                .filter(probe -> probe.energie() >= schwelle)
                .sorted(Comparator.comparingDouble(Probe::energie).reversed())
                .limit(KANDIDATEN)
                .map(Probe::stueck)
                .toList();
        List<Teilstueck> kandidaten = new ArrayList<>(laute);
        for (int i = 0; i < laute.size(); i++) {
            for (Teilstueck anderes : laute.subList(0, i)) {
                Teilstueck gemeinsam = laute.get(i).in(anderes);
                if (gemeinsam != null && gemeinsam.mass() > Raumpunkt.RAND) {
                    kandidaten.add(gemeinsam);
                }
            }
        }
        return kandidaten;
    }

    /** Tries a piece's middle, its nearest point and its corners, kept clear of the edge of a shadow. */
    private Probe probe(Teilstueck stueck, Function<Raumpunkt, List<Weg>> rechnung) {
        Raumpunkt mitte = stueck.mitte();
        List<Weg> wege = rechnung.apply(mitte);
        Set<Raumpunkt> rand = new LinkedHashSet<>(stueck.ecken());
        rand.add(stueck.naechster(ort));
        for (Raumpunkt punkt : rand) {
            List<Weg> weitere = rechnung.apply(punkt.richtung(mitte, 0.01));
            wege = Weg.energie(weitere) > Weg.energie(wege) ? weitere : wege;
        }
        return new Probe(stueck, wege, Weg.energie(wege));
    }

    private List<Weg> vonPunkt(Sender sender, Raumpunkt quelle) {
        List<Weg> wege = new ArrayList<>();
        for (Spiegelbild bild : wegsuche.bilder()) {
            if (bild.sieht(quelle)) {
                weg(sender, bild, quelle, 1).forEach(weg -> nimmEinmal(weg, wege));
            }
        }
        return wege;
    }

    /** Two walls reflect a ray that meets their joint, and the louder of them counts. */
    private static void nimmEinmal(Weg neu, List<Weg> wege) {
        for (int i = 0; i < wege.size(); i++) {
            if (wege.get(i).strahl().gleicht(neu.strahl())) {
                wege.set(i, wege.get(i).energie() >= neu.energie() ? wege.get(i) : neu);
                return;
            }
        }
        wege.add(neu);
    }

    private List<Weg> weg(Sender sender, Spiegelbild bild, Raumpunkt quelle, double anteil) {
        Strahl strahl = wegsuche.strahl(
                quelle, bild, sender.waende().anzahl(), sender.waende().abstand());
        if (strahl == null) {
            return List.of();
        }
        Weg weg = Weg.von(strahl, wegsuche.schirmung(strahl), verfahren, sender, anteil);
        return weg.baender().isEmpty() ? List.of() : List.of(weg);
    }
}
