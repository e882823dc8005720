package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways of a direct ray round the sides of its screens, after ISO/TR 17534-3. They lie in the plane through source and
 * receiver that is level across the ray, and pass only what rises through that plane.
 */
final class Seitenwege {
    private static final double GENAU = 1e-9;

    private final Strahl strahl;
    private final Bebauung bebauung;
    private final List<Kreuzung> schirme;
    private final List<Kreuzung> kreuzungen = new ArrayList<>();
    private final Halbebene achse;
    private final Ecke anfang = new Ecke(0, 0);
    private final Ecke ende;
    private final Raumpunkt quelle;
    private final Raumpunkt ort;

    /** With a free line of sight the plane sinks to the edge below it, so that the level makes no jump there. */
    private final double absenkung;

    /** A way passes the whole outline of what it goes round, even where that lies below the plane. */
    private final boolean ganz;

    Seitenwege(Strahl strahl, Bebauung bebauung, List<Kreuzung> schirme, boolean ganz) {
        this.ganz = ganz;
        this.strahl = strahl;
        this.bebauung = bebauung;
        this.schirme = schirme;
        achse = Halbebene.links(strahl.quelle(), strahl.ort());
        ende = new Ecke(strahl.grundriss(), 0);
        quelle = new Raumpunkt(strahl.quelle().x(), strahl.quelle().y(), strahl.hoeheBei(0));
        ort = new Raumpunkt(strahl.ort().x(), strahl.ort().y(), strahl.hoeheBei(strahl.grundriss()));
        absenkung = Math.max(
                0, strahl.hoeheBei(schirme.get(0).weg()) - schirme.get(0).oberkante() + GENAU);
    }

    /** Left and right; none from or to an enclosed place. */
    List<Umweg> umwege() {
        List<Bauwerk> bauwerke = new ArrayList<>(schirme.size());
        boolean imHof = false;
        for (Kreuzung schirm : schirme) {
            Bauwerk bauwerk = um(schirm, schirm.weg());
            if (bauwerk != null && !bauwerke.contains(bauwerk)) {
                if (bauwerk.umschliesst(quelle) || bauwerk.umschliesst(ort)) {
                    return List.of();
                }
                bauwerke.add(bauwerk);
                imHof |= !(bauwerk.liegtEinseitigVon(quelle) && bauwerk.liegtEinseitigVon(ort)) && greiftUm(bauwerk);
            }
        }
        if (bauwerke.isEmpty()) {
            return List.of();
        }

        double dehnung = strahl.laenge() / strahl.grundriss();
        return List.of(
                Umweg.entlang(imHof ? ausDemHof(bauwerke, 1) : band(bauwerke, 1), dehnung, strahl.laenge()),
                Umweg.entlang(imHof ? ausDemHof(bauwerke, -1) : band(bauwerke, -1), dehnung, strahl.laenge()));
    }

    private @Nullable Bauwerk um(Kreuzung kreuzung, double weg) {
        return kreuzung.bauwerk().um(kreuzung.hindernis(), Math.min(kreuzung.oberkante(), ebene(weg)), quelle, ort);
    }

    private double ebene(double weg) {
        return strahl.hoeheBei(weg) - absenkung;
    }

    /** The convex band on one side; 1 is left. It takes in each neighbour that it would run through. */
    private List<Ecke> band(List<Bauwerk> bauwerke, int seite) {
        List<Bauwerk> umgangen = new ArrayList<>(bauwerke.size() + 6);
        List<Ecke> ecken = new ArrayList<>(24);
        for (int i = 0; i < bauwerke.size(); i++) {
            umgangen.add(bauwerke.get(i));
            schneide(bauwerke.get(i), seite, ecken);
        }
        List<Ecke> geprueft = new ArrayList<>(0);
        while (true) {
            List<Ecke> band = huelle(ecken);
            ecken.clear();
            for (int i = 1; i < band.size() - 1; i++) {
                ecken.add(band.get(i));
            }
            int bisher = ecken.size();
            for (int i = 1; i < band.size(); i++) {
                int alt = geprueft.indexOf(band.get(i));
                if (alt < 1 || !geprueft.get(alt - 1).equals(band.get(i - 1))) {
                    nimmNachbarn(band.get(i - 1), band.get(i), seite, umgangen, ecken);
                }
            }
            if (ecken.size() == bisher) {
                return band;
            }
            geprueft = band;
        }
    }

    private void nimmNachbarn(Ecke von, Ecke nach, int seite, List<Bauwerk> umgangen, List<Ecke> ecken) {
        kreuzungen.clear();
        bebauung.kreuze(imPlan(von, seite), imPlan(nach, seite), 0, umgangen, kreuzungen);
        for (int i = 0; i < kreuzungen.size(); i++) {
            Kreuzung kreuzung = kreuzungen.get(i);
            double weg = von.weg() + (nach.weg() - von.weg()) * kreuzung.weg() / von.abstand(nach);
            Bauwerk nachbar = kreuzung.oberkante() > ebene(weg) ? um(kreuzung, weg) : null;
            if (nachbar != null && !umgangen.contains(nachbar)) {
                umgangen.add(nachbar);
                schneide(nachbar, seite, ecken);
            }
        }
    }

    /** Adds the corners of the part that rises through the plane, as far as they lie on this side. */
    private void schneide(Bauwerk bauwerk, int seite, List<Ecke> ecken) {
        for (int i = 0; i < bauwerk.anzahlWaende(); i++) {
            Wand wand = bauwerk.wand(i);
            double vorn = ueberEbene(wand.von());
            double hinten = ueberEbene(wand.bis());
            if (vorn > 0 && wand.anfang()) {
                nimm(wand.von(), seite, ecken);
            }
            if (hinten > 0) {
                nimm(wand.bis(), seite, ecken);
            }
            if ((vorn > 0) != (hinten > 0)) {
                nimm(wand.von().richtung(wand.bis(), vorn / (vorn - hinten)), seite, ecken);
            }
        }
    }

    private void nimm(Raumpunkt punkt, int seite, List<Ecke> ecken) {
        if (seite * achse.tiefe(punkt) > GENAU) {
            ecken.add(ecke(punkt, seite));
        }
    }

    /** From source to receiver round all corners, backwards too where they lie behind either. */
    private List<Ecke> huelle(List<Ecke> ecken) {
        List<Ecke> band = new ArrayList<>(10);
        band.add(anfang);
        for (Ecke hier = anfang; !hier.equals(ende) && band.size() <= ecken.size() + 1; band.add(hier)) {
            Ecke naechste = ende;
            for (int i = 0; i < ecken.size(); i++) {
                naechste = ecken.get(i).ueber(hier, naechste) > GENAU ? ecken.get(i) : naechste;
            }
            hier = naechste;
        }
        return band;
    }

    /** It reaches across the ray's line behind source or receiver, so that no convex band is free. */
    private boolean greiftUm(Bauwerk bauwerk) {
        for (int i = 0; i < bauwerk.anzahlWaende(); i++) {
            Wand wand = bauwerk.wand(i);
            double von = achse.tiefe(wand.von());
            double bis = achse.tiefe(wand.bis());
            if ((von > 0) != (bis > 0)) {
                Raumpunkt oben = wand.von().richtung(wand.bis(), von / (von - bis));
                if (ueberEbene(oben) > 0
                        && (achse.weg(oben) < -Raumpunkt.RAND || achse.weg(oben) > ende.weg() + Raumpunkt.RAND)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Follows the ray, and each screen's outline round this side, and pulls that way taut. Neighbours are left out, which
     * can only shorten it.
     */
    private List<Ecke> ausDemHof(List<Bauwerk> bauwerke, int seite) {
        List<List<Ecke>> boegen = new ArrayList<>();
        bauwerke.forEach(bauwerk -> bogen(bauwerk.aussenlinie(), seite).ifPresent(boegen::add));
        boegen.sort(Comparator.comparingDouble(bogen -> bogen.get(0).weg()));
        List<Ecke> weg = new ArrayList<>(List.of(anfang));
        boegen.forEach(weg::addAll);
        weg.add(ende);
        // The corner farthest from the ray is on the taut way, and either end may have to wind out of a yard to it.
        int aussen = weg.indexOf(Collections.max(weg, Comparator.comparingDouble(Ecke::quer)));
        if (aussen == 0) {
            return List.of(anfang, ende);
        }
        List<Ecke> band = straff(weg.subList(0, aussen + 1));
        List<Ecke> zurueck = umgekehrt(straff(umgekehrt(weg.subList(aussen, weg.size()))));
        band.addAll(zurueck.subList(1, zurueck.size()));
        return band;
    }

    private static List<Ecke> straff(List<Ecke> weg) {
        List<Ecke> band = new ArrayList<>(weg.subList(0, 1));
        for (int hier = 0; hier < weg.size() - 1; band.add(weg.get(hier))) {
            hier = aeusserste(weg, hier);
        }
        return band;
    }

    /** The same way from its other end, mirrored so that it keeps its side. */
    private static List<Ecke> umgekehrt(List<Ecke> weg) {
        return IntStream.range(0, weg.size())
                .mapToObj(i -> weg.get(weg.size() - 1 - i))
                .map(ecke -> new Ecke(-ecke.weg(), ecke.quer()))
                .toList();
    }

    /** The outline from where the ray first meets it to where it last leaves it. */
    private Optional<List<Ecke>> bogen(List<Raumpunkt> linie, int seite) {
        NavigableMap<Double, Integer> schnitte = new TreeMap<>();
        for (int i = 0; i < linie.size(); i++) {
            Ecke von = ecke(linie.get(Math.floorMod(seite * i, linie.size())), seite);
            Ecke bis = ecke(linie.get(Math.floorMod(seite * (i + 1), linie.size())), seite);
            double weg = von.weg() + (bis.weg() - von.weg()) * von.quer() / (von.quer() - bis.quer());
            if ((von.quer() > 0) != (bis.quer() > 0)
                    && weg > -2 * Raumpunkt.RAND
                    && weg < ende.weg() + 2 * Raumpunkt.RAND) {
                schnitte.put(weg, i);
            }
        }
        if (schnitte.size() < 2) {
            return Optional.empty();
        }
        List<Ecke> bogen = new ArrayList<>(List.of(new Ecke(Math.max(0, schnitte.firstKey()), 0)));
        int erste = schnitte.firstEntry().getValue();
        for (int i = 1; i <= Math.floorMod(schnitte.lastEntry().getValue() - erste, linie.size()); i++) {
            Raumpunkt punkt = linie.get(Math.floorMod(seite * (erste + i), linie.size()));
            if (ueberEbene(punkt) > 0) {
                bogen.add(ecke(punkt, seite));
            }
        }
        bogen.add(new Ecke(Math.min(ende.weg(), schnitte.lastKey()), 0));
        return Optional.of(bogen);
    }

    /** The later corner to which the view turns farthest outwards while it follows the way, be it by more than half a turn. */
    private static int aeusserste(List<Ecke> weg, int hier) {
        Ecke auge = weg.get(hier);
        Ecke davor = null;
        int beste = weg.size() - 1;
        double winkel = 0;
        double groesster = Double.NEGATIVE_INFINITY;
        for (int i = hier + 1; i < weg.size(); i++) {
            Ecke ecke = weg.get(i);
            if (ecke.abstand(auge) > 2 * Raumpunkt.RAND) {
                winkel += davor == null
                        ? 0
                        : Math.atan2(
                                ecke.ueber(auge, davor),
                                (davor.weg() - auge.weg()) * (ecke.weg() - auge.weg())
                                        + (davor.quer() - auge.quer()) * (ecke.quer() - auge.quer()));
                davor = ecke;
                if (winkel >= groesster - GENAU) {
                    groesster = winkel;
                    beste = i;
                }
            }
        }
        return beste;
    }

    private double ueberEbene(Raumpunkt oben) {
        return ganz ? 1 : oben.z() - ebene(achse.weg(oben));
    }

    private Ecke ecke(Raumpunkt punkt, int seite) {
        return new Ecke(achse.weg(punkt), seite * achse.tiefe(punkt));
    }

    private Raumpunkt imPlan(Ecke ecke, int seite) {
        double quer = seite * ecke.quer();
        return new Raumpunkt(
                achse.x() + ecke.weg() * achse.ny() + quer * achse.nx(),
                achse.y() - ecke.weg() * achse.nx() + quer * achse.ny(),
                0);
    }
}
