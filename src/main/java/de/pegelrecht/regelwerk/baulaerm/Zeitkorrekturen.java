package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.baulaerm.fakten.Zeitkorrektur;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps of the Zeitkorrektur, for machines and logs alike. */
record Zeitkorrekturen(List<Zeitkorrektur> alle) {
    static Zeitkorrekturen aus(FactSnapshot massstaebe) {
        return new Zeitkorrekturen(massstaebe.sorted(Zeitkorrektur.class));
    }

    Stream<Zeitkorrektur> stufen(Zeit zeit) {
        return alle.stream().filter(stufe -> stufe.zeit() == zeit);
    }

    Optional<Zeitkorrektur> fuer(Zeit zeit, double stunden) {
        return stufen(zeit)
                .filter(stufe -> Dezibel.bereinigt(stunden) <= stufe.bisStunden())
                .max(Comparator.comparingDouble(Zeitkorrektur::abzug));
    }

    double abzug(Zeit zeit, double stunden) {
        return fuer(zeit, stunden).map(Zeitkorrektur::abzug).orElse(0.0);
    }
}
