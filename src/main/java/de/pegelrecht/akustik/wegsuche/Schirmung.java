package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a ray gets past the obstacles and the ground in its way: over the top, and round the sides. */
public final class Schirmung {
    private static final String GELAENDE = "Gelände";
    private static final Comparator<Ecke> DER_REIHE_NACH = (eine, andere) -> Double.compare(eine.weg(), andere.weg());

    private static final List<Bauwerk> KEINE = List.of();

    private final Strahl strahl;
    private final Bebauung bebauung;
    private final List<Kreuzung> schirme;
    private final List<Ecke> band;
    private final Umweg oben;
    private final boolean ueberGelaende;

    private Schirmung(
            Strahl strahl,
            Bebauung bebauung,
            List<Kreuzung> schirme,
            List<Ecke> band,
            Umweg oben,
            boolean ueberGelaende) {
        this.band = band;
        this.strahl = strahl;
        this.bebauung = bebauung;
        this.schirme = schirme;
        this.oben = oben;
        this.ueberGelaende = ueberGelaende;
    }

    /** Null if the ray crosses no obstacle on the plan and clears the ground. */
    static @Nullable Schirmung von(Strahl strahl, Bebauung bebauung) {
        return von(strahl, bebauung, KEINE);
    }

    private static @Nullable Schirmung von(Strahl strahl, Bebauung bebauung, List<Bauwerk> ausser) {
        List<Kreuzung> kreuzungen = new ArrayList<>(16);
        strahl.kreuze(bebauung, ausser, kreuzungen);
        if (kreuzungen.isEmpty() && strahl.ueberEbene()) {
            return null;
        }
        List<Kreuzung> schirme = new ArrayList<>(kreuzungen.size());
        List<Ecke> kanten = new ArrayList<>(kreuzungen.size());
        for (int i = 0; i < kreuzungen.size(); i++) {
            Kreuzung kreuzung = kreuzungen.get(i);
            if (kreuzung.oberkante() > strahl.hoeheBei(kreuzung.weg())) {
                schirme.add(kreuzung);
                kanten.add(kante(kreuzung));
            }
        }
        List<Ecke> band = gummiband(strahl, kanten);
        List<Ecke> mitKuppen = strahl.ueberEbene() ? band : mitKuppen(strahl, band);
        boolean ueberGelaende = mitKuppen != band && !band.containsAll(mitKuppen);
        if (ueberGelaende || !schirme.isEmpty()) {
            return new Schirmung(
                    strahl,
                    bebauung,
                    schirme,
                    ueberGelaende ? mitKuppen : band,
                    Umweg.entlang(ueberGelaende ? mitKuppen : band, 1, strahl.laenge()),
                    ueberGelaende);
        }
        if (kreuzungen.isEmpty()) {
            return null;
        }
        Ecke quelle = band.get(0);
        Ecke ort = band.get(1);
        Kreuzung naechste = Collections.min(
                kreuzungen, Comparator.comparingDouble(eine -> quelle.abstand(kante(eine)) + ort.abstand(kante(eine))));
        double vor = quelle.abstand(kante(naechste));
        double nach = ort.abstand(kante(naechste));
        return new Schirmung(
                strahl,
                bebauung,
                List.of(naechste),
                List.of(quelle, kante(naechste), ort),
                new Umweg(vor, 0, nach, strahl.laenge() - vor - nach),
                false);
    }

    /** A rubber band over all edges; if the line of sight is free, the way to the obstacle's edge that comes closest. */
    public Umweg oben() {
        return oben;
    }

    /** The same, but where all its edges are parallel the shortest way over them, with its lengths at right angles to them. */
    public Umweg ueberParalleleKanten() {
        Umweg quer = ueberGelaende ? null : Parallelkanten.umweg(strahl, band, schirme);
        return quer == null ? oben : oben.z() < 0 ? new Umweg(quer.vor(), 0, quer.nach(), -quer.z()) : quer;
    }

    /** The edges that rise above the ray, in their order; if there is none, the one that comes closest. */
    public List<Kreuzung> schirme() {
        return schirme;
    }

    /** How wide a screen is across the ray, as far as that is less than {@code genug}. */
    public double breite(Kreuzung schirm, double genug) {
        return Parallelkanten.breite(strahl, schirm, genug);
    }

    /** The same ray as if these were not there; null if nothing is then in its way. */
    public @Nullable Schirmung ohne(List<Bauwerk> bauwerke) {
        return von(strahl, bebauung, bauwerke);
    }

    public List<String> hindernisse() {
        return Stream.concat(
                        schirme.stream().map(schirm -> schirm.hindernis().id()),
                        Stream.ofNullable(ueberGelaende ? GELAENDE : null))
                .distinct()
                .toList();
    }

    /** The ways round the upright edges, left and right. A reflected ray has none, nor one that the ground screens. */
    public List<Umweg> seitlich() {
        return seitlich(false);
    }

    /** The same, but never slantwise over a top edge, which the Schall 03 does not count as a side. */
    public List<Umweg> umSeitenkanten() {
        return seitlich(true);
    }

    private List<Umweg> seitlich(boolean ganz) {
        return strahl.direkt() && !ueberGelaende ? new Seitenwege(strahl, bebauung, schirme, ganz).umwege() : List.of();
    }

    private static Ecke kante(Kreuzung kreuzung) {
        return new Ecke(kreuzung.weg(), kreuzung.oberkante());
    }

    /** The upper convex hull from source to receiver, over edges that come in their order. */
    private static List<Ecke> gummiband(Strahl strahl, List<Ecke> kanten) {
        List<Ecke> band = new ArrayList<>(10);
        band.add(new Ecke(0, strahl.hoeheBei(0)));
        for (int i = 0; i <= kanten.size(); i++) {
            Ecke neue = i < kanten.size()
                    ? kanten.get(i)
                    : new Ecke(strahl.grundriss(), strahl.hoeheBei(strahl.grundriss()));
            // Of two edges on one spot the higher counts, whichever comes first.
            if (i < kanten.size()
                    && band.size() > 1
                    && neue.weg() == band.get(band.size() - 1).weg()
                    && neue.quer() <= band.get(band.size() - 1).quer()) {
                continue;
            }
            while (band.size() > 1 && band.get(band.size() - 1).ueber(band.get(band.size() - 2), neue) <= 1e-9) {
                band.remove(band.size() - 1);
            }
            band.add(neue);
        }
        return band;
    }

    /**
     * The band over the ground too. A corner of the ground that stands out by less than the data's accuracy is dropped,
     * or else a bump would screen, and a rounded crest would count as many edges.
     */
    private static List<Ecke> mitKuppen(Strahl strahl, List<Ecke> ohne) {
        List<Ecke> kanten = Bodenprofil.ueber(strahl, ohne);
        if (kanten.isEmpty()) {
            return ohne;
        }
        double genauigkeit = strahl.gelaende().genauigkeit();
        kanten.addAll(ohne.subList(1, ohne.size() - 1));
        kanten.sort(DER_REIHE_NACH);
        List<Ecke> band = gummiband(strahl, kanten);
        while (true) {
            int flachste = 0;
            double kleinste = genauigkeit;
            for (int i = 1; i < band.size() - 1; i++) {
                double hoehe = band.get(i).ueber(band.get(i - 1), band.get(i + 1))
                        / (band.get(i + 1).weg() - band.get(i - 1).weg());
                if (hoehe < kleinste && !ohne.contains(band.get(i))) {
                    flachste = i;
                    kleinste = hoehe;
                }
            }
            if (flachste == 0) {
                // An obstacle's edge that a dropped corner had covered counts again.
                kanten = new ArrayList<>(band.subList(1, band.size() - 1));
                kanten.addAll(ohne.subList(1, ohne.size() - 1));
                kanten.sort(DER_REIHE_NACH);
                return gummiband(strahl, kanten);
            }
            band.remove(flachste);
        }
    }
}
