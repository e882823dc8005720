package de.pegelrecht.fall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GelaendeangabeTest {
    /** On so small a grid, lines often touch, overlap, repeat a point and run through spot heights. */
    @Property(tries = 1000, seed = "17")
    void linesInOnePlaneGiveThatPlaneUnlessTheyCross(@ForAll long keim) {
        Random zufall = new Random(keim);
        List<Linie> linien = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            linien.add(new Linie(List.of(irgendwo(zufall), irgendwo(zufall), irgendwo(zufall))));
        }
        linien.removeIf(linie -> linie.laenge() == 0);
        List<Punkt> punkte = List.of(bei(0, 0), bei(40, 0), bei(0, 40), bei(40, 40), irgendwo(zufall));
        List<String> meldungen = new ArrayList<>();

        Netzeinwaende.pruefe(linien, punkte, sammle(meldungen));

        assertThat(meldungen).allMatch(meldung -> meldung.contains("kreuzen sich"));
        if (meldungen.isEmpty()) {
            Gelaende gelaende = new Gelaendeangabe(List.of(), linien, punkte, null).baue();
            Punkt probe = bei(40 * zufall.nextDouble(), 40 * zufall.nextDouble());
            assertThat(gelaende.hoehe(probe.x(), probe.y())).isCloseTo(probe.hoehe(), within(0.001));
        }
    }

    private static Punkt irgendwo(Random zufall) {
        return bei(10 * zufall.nextInt(5), 10 * zufall.nextInt(5));
    }

    private static Punkt bei(double ost, double nord) {
        return new Punkt(398_000.1 + ost, 5_757_000.7 + nord, 60 + 0.1 * ost - 0.05 * nord);
    }

    private static SelfChecking.Objections sammle(List<String> meldungen) {
        return new SelfChecking.Objections() {
            @Override
            public void add(String schluessel, String meldung) {
                meldungen.add(meldung);
            }

            @Override
            public void add(Record teil, String schluessel, String meldung) {
                meldungen.add(meldung);
            }

            @Override
            public boolean wasRead(String schluessel) {
                return true;
            }
        };
    }
}
