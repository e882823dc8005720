package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.zeit.Zeitraum;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Days on which the installation is said to run for longer, or at more sensitive hours, than on any that was measured.
 *
 * @param pegel its level on the worst of them, if it runs as loud as it was measured
 */
record UngemesseneTage(DayOfWeek tag, Zeitraum zeitraum, double pegel) {

    static Optional<UngemesseneTage> von(Zeit zeit, Map<Zeitraum, Double> erklaerte, List<Messabschnitt> abschnitte) {
        List<Messperiode> gemessene = perioden(abschnitte, eine -> eine == zeit);
        double bisher =
                gemessene.stream().mapToDouble(Messperiode::gewicht).max().orElse(0);
        OptionalDouble imBetrieb = (gemessene.isEmpty()
                        ? perioden(abschnitte, eine -> (eine == Zeit.NACHT) == (zeit == Zeit.NACHT))
                        : gemessene)
                .stream()
                        .mapToDouble(periode -> periode.pegel() - Dezibel.pegel(periode.gewicht()))
                        .max();
        return erklaerte.entrySet().stream()
                .filter(eintrag -> imBetrieb.isPresent() && Dezibel.bereinigt(eintrag.getValue() - bisher) > 0)
                .max(Map.Entry.comparingByValue())
                .map(eintrag -> new UngemesseneTage(
                        eintrag.getKey().spannen().get(0).wochentag(),
                        eintrag.getKey(),
                        imBetrieb.getAsDouble() + Dezibel.pegel(eintrag.getValue())));
    }

    Zeitraumpegel zeitraumpegel(Messvorgaben vorgaben, @Nullable Supplier<Zeilenpegel> zeile) {
        return new Zeitraumpegel(
                pegel - vorgaben.allgemein().messabschlag(), () -> "", zeitraum.sonntag(), zeitraum, null, zeile);
    }

    private static List<Messperiode> perioden(List<Messabschnitt> abschnitte, Predicate<Zeit> zeiten) {
        return abschnitte.stream()
                .filter(abschnitt -> !abschnitt.selten() && zeiten.test(abschnitt.zeit()))
                .flatMap(abschnitt -> abschnitt.perioden().stream())
                .filter(Messperiode::gemessen)
                .toList();
    }
}
