package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fakten.LautesterPunkt;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.fassade.Fassaden;
import de.pegelrecht.immission.fassade.Fensterpunkt;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Finds the point of a place that is worst for some machines. */
sealed interface Punktsuche {
    /** Any point shows which machines reach the place and what they lack. */
    Empfangspunkt irgendeiner();

    /** {@code glatt} guides the search; of the points that it has seen, {@code gewertet} picks one. */
    Empfangspunkt lautester(ToDoubleFunction<Empfangspunkt> glatt, ToDoubleFunction<Empfangspunkt> gewertet);

    /** Reports where a row is judged, and the ways of these machines there. */
    default void nenne(Pruefpunkt zeile, Empfangspunkt punkt, List<Maschine> maschinen) {}

    /** A place with one position, or with none. */
    record EinPunkt(Empfangspunkt irgendeiner) implements Punktsuche {
        @Override
        public Empfangspunkt lautester(
                ToDoubleFunction<Empfangspunkt> glatt, ToDoubleFunction<Empfangspunkt> gewertet) {
            return irgendeiner;
        }
    }

    /** A place that names a building. The search keeps no ways, so {@code mitWegen} traces them again. */
    record AmGebaeude(
            Fassaden fassaden,
            Function<Fensterpunkt, Empfangspunkt> vor,
            Function<Fensterpunkt, List<Schallpfad>> mitWegen,
            FactList fakten,
            Rechenprotokoll protokoll)
            implements Punktsuche {
        @Override
        public Empfangspunkt irgendeiner() {
            return vor.apply(fassaden.startfenster().get(0));
        }

        @Override
        public Empfangspunkt lautester(
                ToDoubleFunction<Empfangspunkt> glatt, ToDoubleFunction<Empfangspunkt> gewertet) {
            List<Empfangspunkt> gesehen = new ArrayList<>();
            fassaden.lautestes(fenster -> {
                List<Empfangspunkt> punkte = fenster.parallelStream().map(vor).toList();
                gesehen.addAll(punkte);
                return punkte.stream().map(glatt::applyAsDouble).toList();
            });
            // Each machine is rounded by itself, so the rating can be highest beside the loudest point.
            return Collections.max(gesehen, Comparator.comparingDouble(gewertet).thenComparingDouble(glatt));
        }

        @Override
        public void nenne(Pruefpunkt zeile, Empfangspunkt punkt, List<Maschine> maschinen) {
            Fensterpunkt fenster = requireNonNull(punkt.fenster());
            fakten.add(new LautesterPunkt(zeile, fenster.alsErgebnis()));
            if (protokoll.mitWegen() && !maschinen.isEmpty()) {
                List<Schallpfad> pfade = mitWegen.apply(fenster);
                maschinen.forEach(maschine -> pfade.get(maschine.nummer()).notiere(zeile, protokoll));
            }
        }
    }
}
