package de.pegelrecht.akustik.emission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** D_I of the Schall 03 for the rays from one line: a train is loudest across its track. For a single thread. */
public final class Gleisrichtwirkung implements ToDoubleFunction<Strahl> {
    private final List<Teilstueck> stuecke;
    private final List<Halbebene> achsen;

    /** The piece of the last ray, on which the next one mostly starts too. */
    private int zuletzt;

    public Gleisrichtwirkung(Quellform linie) {
        stuecke = linie.stuecke();
        achsen = stuecke.stream()
                .map(stueck -> Halbebene.links(stueck.ecke(0), stueck.ecke(1)))
                .toList();
    }

    @Override
    public double applyAsDouble(Strahl strahl) {
        Raumpunkt von = strahl.quelle();
        Raumpunkt nach = strahl.punkte().get(1);
        Halbebene achse = achse(von);
        double strecke = von.grundrissabstand(nach);
        double cosinus = strecke < Raumpunkt.RAND
                ? 0
                : (achse.weg(nach) - achse.weg(von)) / strecke * strahl.grundriss() / strahl.laenge();
        return Dezibel.pegel(0.22 + 1.27 * (1 - cosinus * cosinus));
    }

    private Halbebene achse(Raumpunkt punkt) {
        double kleinster = stuecke.size() == 1 ? 0 : abstand(zuletzt, punkt);
        int anfang = zuletzt;
        for (int i = 1; i < stuecke.size() && kleinster > Raumpunkt.RAND; i++) {
            int nummer = (anfang + i) % stuecke.size();
            double abstand = abstand(nummer, punkt);
            if (abstand < kleinster) {
                kleinster = abstand;
                zuletzt = nummer;
            }
        }
        return achsen.get(zuletzt);
    }

    private double abstand(int nummer, Raumpunkt punkt) {
        Halbebene achse = achsen.get(nummer);
        double weg = achse.weg(punkt);
        return Math.abs(achse.tiefe(punkt))
                + Math.max(0, Math.max(-weg, weg - achse.weg(stuecke.get(nummer).ecke(1))));
    }
}
