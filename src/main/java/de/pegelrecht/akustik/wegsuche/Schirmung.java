package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** How a ray gets past the obstacles in its way: over the top, and round the sides. */
public final class Schirmung {
    /** A place in a plane along the ray: how far along it, and how far above or beside it. */
    private record Ecke(double weg, double quer) {
        double abstand(Ecke andere) {
            return Raumpunkt.laenge(weg - andere.weg, quer - andere.quer);
        }
    }

    private final Strahl strahl;
    private final List<Bauwerk.Kreuzung> schirme = new ArrayList<>();
    private final Umweg oben;

    /** There must be at least one crossing. */
    Schirmung(Strahl strahl, List<Bauwerk.Kreuzung> kreuzungen) {
        this.strahl = strahl;
        Ecke quelle = new Ecke(0, strahl.quelle().z());
        Ecke ort = new Ecke(strahl.grundriss(), strahl.ort().z());
        List<Ecke> kanten = new ArrayList<>();
        for (Bauwerk.Kreuzung kreuzung : kreuzungen) {
            if (kreuzung.hindernis().hoehe() > strahl.hoeheBei(kreuzung.weg())) {
                schirme.add(kreuzung);
                kanten.add(kante(kreuzung));
            }
        }
        if (kanten.isEmpty()) {
            Bauwerk.Kreuzung naechste = Collections.min(
                    kreuzungen,
                    Comparator.comparingDouble(eine -> quelle.abstand(kante(eine)) + ort.abstand(kante(eine))));
            schirme.add(naechste);
            double vor = quelle.abstand(kante(naechste));
            double nach = ort.abstand(kante(naechste));
            oben = new Umweg(vor, 0, nach, strahl.laenge() - vor - nach);
        } else {
            oben = gummiband(quelle, ort, kanten, 0);
        }
    }

    /** A rubber band over all edges; if the line of sight is free, the way to the edge that comes closest. */
    public Umweg oben() {
        return oben;
    }

    public List<String> hindernisse() {
        return schirme.stream()
                .map(schirm -> schirm.hindernis().id())
                .distinct()
                .toList();
    }

    /** The ways round the upright edges, left and right. A reflected ray has none, nor one from or to an enclosed place. */
    public List<Umweg> seitlich() {
        if (!strahl.reflexionen().isEmpty()) {
            return List.of();
        }
        Halbebene achse = Halbebene.links(strahl.quelle(), strahl.ort());
        List<Ecke> links = new ArrayList<>();
        List<Ecke> rechts = new ArrayList<>();
        Set<Bauwerk> gesehen = new LinkedHashSet<>();
        for (Bauwerk.Kreuzung schirm : schirme) {
            double sichtlinie = Math.min(schirm.hindernis().hoehe(), strahl.hoeheBei(schirm.weg()));
            schirm.bauwerk()
                    .um(schirm.hindernis(), sichtlinie, strahl.quelle(), strahl.ort())
                    .ifPresent(gesehen::add);
        }
        for (Bauwerk bauwerk : gesehen) {
            if (bauwerk.umschliesst(strahl.quelle()) || bauwerk.umschliesst(strahl.ort())) {
                return List.of();
            }
            for (Wand wand : bauwerk.waende()) {
                for (Raumpunkt ecke : wand.anfang() ? List.of(wand.von(), wand.bis()) : List.of(wand.bis())) {
                    (achse.tiefe(ecke) > 0 ? links : rechts)
                            .add(new Ecke(achse.weg(ecke), Math.abs(achse.tiefe(ecke))));
                }
            }
        }
        if (gesehen.isEmpty()) {
            return List.of();
        }
        Ecke quelle = new Ecke(0, 0);
        Ecke ort = new Ecke(strahl.grundriss(), 0);
        double versatz = strahl.ort().z() - strahl.quelle().z();
        return List.of(gummiband(quelle, ort, links, versatz), gummiband(quelle, ort, rechts, versatz));
    }

    private static Ecke kante(Bauwerk.Kreuzung kreuzung) {
        return new Ecke(kreuzung.weg(), kreuzung.hindernis().hoehe());
    }

    /** The convex hull from source to receiver; {@code versatz} is how far apart the two lie along the edges. */
    private Umweg gummiband(Ecke quelle, Ecke ort, List<Ecke> ecken, double versatz) {
        List<Double> abschnitte = new ArrayList<>();
        Ecke hier = quelle;
        while (!hier.equals(ort) && abschnitte.size() <= ecken.size()) {
            Ecke naechste = ort;
            for (Ecke ecke : ecken) {
                if ((naechste.weg - hier.weg) * (ecke.quer - hier.quer)
                                - (naechste.quer - hier.quer) * (ecke.weg - hier.weg)
                        > 1e-9) {
                    naechste = ecke;
                }
            }
            abschnitte.add(hier.abstand(naechste));
            hier = naechste;
        }
        double ganz = 0;
        for (double abschnitt : abschnitte) {
            ganz += abschnitt;
        }
        double vor = abschnitte.get(0);
        double nach = abschnitte.size() > 1 ? abschnitte.get(abschnitte.size() - 1) : 0;
        return new Umweg(
                vor,
                abschnitte.size() > 2 ? ganz - vor - nach : 0,
                nach,
                Math.max(0, Raumpunkt.laenge(ganz, versatz) - strahl.laenge()));
    }
}
