package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a ray lies to the edges of its screens on the plan, which the Schall 03 asks about. */
final class Parallelkanten {
    /** Edges within about 5° of each other count as parallel, which is the louder case. */
    private static final double PARALLEL = 0.087;

    private Parallelkanten() {}

    /**
     * The shortest way over level edges that run side by side. Its lengths are at right angles to the edges. Null if an edge of the band is askew, or is none of these crossings.
     *
     * @param band from the source to the receiver, in the ray's vertical plane
     */
    static @Nullable Umweg umweg(Strahl strahl, List<Ecke> band, List<Kreuzung> kreuzungen) {
        double quer = 0;
        double laengs = 0;
        int nummer = 0;
        for (int i = 1; i < band.size() - 1; i++) {
            while (nummer < kreuzungen.size()
                    && (kreuzungen.get(nummer).weg() != band.get(i).weg()
                            || kreuzungen.get(nummer).oberkante() != band.get(i).quer())) {
                nummer++;
            }
            if (nummer == kreuzungen.size()) {
                return null;
            }
            Ecke richtung = richtung(strahl, kreuzungen.get(nummer));
            if (i == 1) {
                quer = richtung.quer();
                laengs = richtung.weg();
            } else if (Math.abs(quer * richtung.weg() - laengs * richtung.quer()) > PARALLEL) {
                return null;
            }
        }
        Umweg imSchnitt = Gummiband.durch(band).umweg(Math.abs(quer), 0);
        double ganz = Raumpunkt.laenge(imSchnitt.z(), laengs * strahl.grundriss());
        return new Umweg(
                imSchnitt.vor(), imSchnitt.dazwischen(), imSchnitt.nach(), Math.max(0, ganz - strahl.laenge()));
    }

    /** How far a screen reaches across the leg of the ray that crosses it, at most {@code genug}. */
    static double breite(Strahl strahl, Kreuzung schirm, double genug) {
        int abschnitt = strahl.abschnittBei(schirm.weg());
        Halbebene achse = Halbebene.links(
                strahl.punkte().get(abschnitt - 1), strahl.punkte().get(abschnitt));
        double links = 0;
        double rechts = 0;
        for (int i = -1; i < schirm.bauwerk().anzahlWaende() && links - rechts < genug; i++) {
            // The wall that is crossed mostly settles it.
            Wand wand = i < 0 ? schirm.wand() : schirm.bauwerk().wand(i);
            links = Math.max(links, Math.max(achse.tiefe(wand.von()), achse.tiefe(wand.bis())));
            rechts = Math.min(rechts, Math.min(achse.tiefe(wand.von()), achse.tiefe(wand.bis())));
        }
        return Math.min(genug, links - rechts);
    }

    /** The shares of a metre of the ray along the edge and across it, once its reflections are unfolded. */
    private static Ecke richtung(Strahl strahl, Kreuzung kreuzung) {
        int abschnitt = strahl.abschnittBei(kreuzung.weg());
        Halbebene kante = kreuzung.wand().aussen();
        Raumpunkt von = strahl.punkte().get(abschnitt - 1);
        Raumpunkt nach = strahl.punkte().get(abschnitt);
        double meter = von.grundrissabstand(nach);
        return new Ecke(
                (abschnitt % 2 == 0 ? -1 : 1) * (kante.weg(nach) - kante.weg(von)) / meter,
                (kante.tiefe(nach) - kante.tiefe(von)) / meter);
    }
}
