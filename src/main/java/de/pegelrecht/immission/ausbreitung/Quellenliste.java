package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Memo;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sources of a site in three forms, each by its number.
 *
 * @param angegebene as the case states them
 * @param mitPegeln with the levels that follow from measurements or an expert's attenuation
 * @param schallquellen as the rules see them
 */
public record Quellenliste(
        Standort standort,
        List<Quelle> angegebene,
        List<Quelle> mitPegeln,
        List<Schallquelle> schallquellen,
        Memo<Wandabstaende, List<Raumwinkel>> raumwinkel) {

    public Quellenliste(Standort standort, List<Quelle> angegebene, List<Quelle> mitPegeln) {
        this(
                standort,
                angegebene,
                mitPegeln,
                IntStream.range(0, mitPegeln.size())
                        .mapToObj(nummer -> new Schallquelle(nummer, mitPegeln.get(nummer)))
                        .toList(),
                new Memo<>());
    }

    /** Worked out once for all trials, since each source is held against every obstacle. */
    public Raumwinkel raumwinkel(Schallquelle quelle, Wandabstaende abstaende) {
        return raumwinkel
                .get(
                        abstaende,
                        () -> mitPegeln.stream()
                                .map(eine -> Raumwinkel.von(eine, standort, abstaende))
                                .toList())
                .get(quelle.nummer());
    }
}
