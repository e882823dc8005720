package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a ray gets past the obstacles and the ground in its way: over the top, and round the sides. */
public final class Schirmung {
    private static final String GELAENDE = "Gelände";
    private static final Comparator<Ecke> DER_REIHE_NACH = (eine, andere) -> Double.compare(eine.weg(), andere.weg());

    private final Strahl strahl;
    private final Bebauung bebauung;
    private final Kreuzungen kanten;
    private final Gummiband band;
    private final Umweg oben;
    private final boolean ueberGelaende;
    private @Nullable List<Kreuzung> schirme;

    private Schirmung(
            Strahl strahl, Bebauung bebauung, Kreuzungen kanten, Gummiband band, Umweg oben, boolean ueberGelaende) {
        this.band = band;
        this.strahl = strahl;
        this.bebauung = bebauung;
        this.kanten = kanten;
        this.oben = oben;
        this.ueberGelaende = ueberGelaende;
    }

    /** Null if the ray crosses no obstacle on the plan and clears the ground. */
    static @Nullable Schirmung von(Strahl strahl, Bebauung bebauung) {
        return von(strahl, bebauung, bebauung.kreuzungen());
    }

    /** It works in {@code kreuzungen}, and holds only as long as they are left alone. */
    static @Nullable Schirmung von(Strahl strahl, Bebauung bebauung, Kreuzungen kreuzungen) {
        kreuzungen.leere();
        strahl.kreuze(kreuzungen);
        boolean verdeckt = strahl.behalteSchirme(kreuzungen);
        Gummiband band = verdeckt ? Gummiband.ueber(strahl, kreuzungen) : null;
        if (!strahl.ueberEbene()) {
            List<Ecke> ohne = (band != null ? band : Gummiband.ueber(strahl, List.of())).ecken();
            List<Ecke> mitKuppen = mitKuppen(strahl, ohne);
            if (mitKuppen != ohne && !ohne.containsAll(mitKuppen)) {
                if (!verdeckt) {
                    kreuzungen.leere();
                }
                band = Gummiband.durch(mitKuppen);
                return new Schirmung(strahl, bebauung, kreuzungen, band, band.umweg(1, strahl.laenge()), true);
            }
        }
        if (band != null) {
            return new Schirmung(strahl, bebauung, kreuzungen, band, band.umweg(1, strahl.laenge()), false);
        }
        return kreuzungen.anzahl() == 0 ? null : beiFreierSicht(strahl, bebauung, kreuzungen);
    }

    private static Schirmung beiFreierSicht(Strahl strahl, Bebauung bebauung, Kreuzungen kreuzungen) {
        Ecke quelle = new Ecke(0, strahl.hoeheBei(0));
        Ecke ort = new Ecke(strahl.grundriss(), strahl.hoeheBei(strahl.grundriss()));
        int naechste = 0;
        double kuerzester = Double.POSITIVE_INFINITY;
        for (int i = 0; i < kreuzungen.anzahl(); i++) {
            Ecke kante = new Ecke(kreuzungen.weg(i), kreuzungen.oberkante(i));
            double weg = quelle.abstand(kante) + ort.abstand(kante);
            if (weg < kuerzester) {
                naechste = i;
                kuerzester = weg;
            }
        }
        kreuzungen.behalteNur(naechste);
        Ecke kante = new Ecke(kreuzungen.weg(0), kreuzungen.oberkante(0));
        double vor = quelle.abstand(kante);
        double nach = ort.abstand(kante);
        return new Schirmung(
                strahl,
                bebauung,
                kreuzungen,
                Gummiband.durch(List.of(quelle, kante, ort)),
                new Umweg(vor, 0, nach, strahl.laenge() - vor - nach),
                false);
    }

    /** A rubber band over all edges; if the line of sight is free, the way to the obstacle's edge that comes closest. */
    public Umweg oben() {
        return oben;
    }

    /** The same, but where all its edges are parallel the shortest way over them, with its lengths at right angles to them. */
    public Umweg ueberParalleleKanten() {
        Umweg quer = ueberGelaende ? null : Parallelkanten.umweg(strahl, band.ecken(), schirme());
        return quer == null ? oben : oben.z() < 0 ? new Umweg(quer.vor(), 0, quer.nach(), -quer.z()) : quer;
    }

    /** The edges that rise above the ray, in their order; if there is none, the one that comes closest. */
    public List<Kreuzung> schirme() {
        if (schirme == null) {
            schirme = kanten.alle();
        }
        return schirme;
    }

    /** How wide a screen is across the ray, as far as that is less than {@code genug}. */
    public double breite(Kreuzung schirm, double genug) {
        return Parallelkanten.breite(strahl, schirm, genug);
    }

    /** The same ray as if these were not there; null if nothing is then in its way. */
    public @Nullable Schirmung ohne(List<Bauwerk> bauwerke) {
        Kreuzungen andere = bebauung.kreuzungen();
        bauwerke.forEach(andere::uebergehe);
        return von(strahl, bebauung, andere);
    }

    public List<String> hindernisse() {
        return Stream.concat(
                        schirme().stream().map(schirm -> schirm.hindernis().id()),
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
        return strahl.direkt() && !ueberGelaende ? new Seitenwege(strahl, bebauung, ganz, kanten).umwege() : List.of();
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
        List<Ecke> band = Gummiband.ueber(strahl, kanten).ecken();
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
                return Gummiband.ueber(strahl, kanten).ecken();
            }
            band.remove(flachste);
        }
    }
}
