package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The ways of a direct ray round the sides of its screens, after ISO/TR 17534-3. They lie in the plane through source and
 * receiver that is level across the ray, and pass only what rises through that plane.
 */
final class Seitenwege {
    private final Bebauung bebauung;
    private final Kreuzungen schirme;
    private final Seitenebene ebene;
    private final Halbebene achse;
    private final Ecke anfang = new Ecke(0, 0);
    private final Ecke ende;

    Seitenwege(Strahl strahl, Bebauung bebauung, boolean ganz, Kreuzungen schirme) {
        this.bebauung = bebauung;
        this.schirme = schirme;
        ebene = new Seitenebene(strahl, schirme, ganz);
        achse = ebene.achse;
        ende = new Ecke(strahl.grundriss(), 0);
    }

    /** Left and right; none from or to an enclosed place. */
    List<Umweg> umwege() {
        Bauwerk[] bauwerke = new Bauwerk[schirme.anzahl()];
        int anzahl = 0;
        boolean imHof = false;
        for (int i = 0; i < bauwerke.length; i++) {
            Bauwerk bauwerk = ebene.um(schirme, i, schirme.weg(i));
            if (bauwerk != null && !unter(bauwerk, bauwerke, anzahl)) {
                if (bauwerk.umschliesst(ebene.quelle) || bauwerk.umschliesst(ebene.ort)) {
                    return List.of();
                }
                bauwerke[anzahl++] = bauwerk;
                imHof |= !(bauwerk.liegtEinseitigVon(ebene.quelle) && bauwerk.liegtEinseitigVon(ebene.ort))
                        && greiftUm(bauwerk);
            }
        }
        if (anzahl == 0) {
            return List.of();
        }
        if (imHof) {
            List<Bauwerk> alle = Arrays.asList(bauwerke).subList(0, anzahl);
            return List.of(umweg(Gummiband.durch(ausDemHof(alle, 1))), umweg(Gummiband.durch(ausDemHof(alle, -1))));
        }
        Seitenband band = new Seitenband(ebene, bebauung);
        return List.of(umweg(band.um(bauwerke, anzahl, 1)), umweg(band.um(bauwerke, anzahl, -1)));
    }

    private Umweg umweg(Gummiband band) {
        Strahl strahl = ebene.strahl;
        return band.umweg(strahl.laenge() / strahl.grundriss(), strahl.laenge());
    }

    private static boolean unter(Bauwerk gesucht, Bauwerk[] bauwerke, int anzahl) {
        for (int i = anzahl - 1; i >= 0; i--) {
            if (bauwerke[i] == gesucht) {
                return true;
            }
        }
        return false;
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
                if (winkel >= groesster - Seitenebene.GENAU) {
                    groesster = winkel;
                    beste = i;
                }
            }
        }
        return beste;
    }

    private double ueberEbene(Raumpunkt oben) {
        return ebene.darueber(achse.weg(oben), oben.z());
    }

    private Ecke ecke(Raumpunkt punkt, int seite) {
        return new Ecke(achse.weg(punkt), seite * achse.tiefe(punkt));
    }
}
