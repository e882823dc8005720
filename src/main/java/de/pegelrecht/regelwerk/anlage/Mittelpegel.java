package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.List;
import java.util.function.Predicate;

/** The rating level of one place and time, with the contributions that it comes from; none for a stated level. */
public record Mittelpegel(Pegelreihe reihe, Zeitraster raster, List<Beitrag> beitraege) {
    /** That of some of the sources alone, in their own loudest period; silence if none of them is heard. */
    public double von(Predicate<Schallquelle> welche) {
        return new Quellensumme(
                        raster,
                        reihe.stelle().zeit(),
                        false,
                        beitraege.stream()
                                .filter(beitrag -> welche.test(beitrag.quelle()))
                                .toList())
                .hoechster();
    }
}
