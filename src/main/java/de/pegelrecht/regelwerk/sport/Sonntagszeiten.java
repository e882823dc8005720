package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Mitteilung;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.sport.fakten.MittagGenutzt;
import de.pegelrecht.regelwerk.sport.fakten.Nutzungspause;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsfenster;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsnutzung;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How a Sunday with a certain use is divided and averaged. Until {@link #erfrage} it only collects the uses that occur;
 * from then on it is a table of the rules' answers.
 */
final class Sonntagszeiten {

    private final FactList fakten;
    private final Set<Mitteilung> mitgeteilt;
    private final List<Beurteilungszeit> feste;
    private final Optional<Sonntagsfenster> fenster;
    private final List<Nutzungspause> pause;
    private final Map<Sonntagsnutzung, List<Beurteilungszeit>> bekannt = new LinkedHashMap<>();
    private final Set<Sonntagsnutzung> gesammelt = new LinkedHashSet<>();
    private final Map<Sonntagsnutzung, FactSnapshot> antworten = new HashMap<>();
    private boolean erfragt;

    Sonntagszeiten(FactSnapshot massstaebe, FactList fakten) {

        this.fakten = fakten;
        mitgeteilt = new HashSet<>(massstaebe.all(Mitteilung.class));
        feste = massstaebe.sorted(Beurteilungszeit.class);
        fenster = massstaebe.atMostOne(Sonntagsfenster.class);
        pause = massstaebe.sorted(Nutzungspause.class);
    }

    /** Those that do not depend on the use. */
    List<Beurteilungszeit> feste() {
        return feste;
    }

    /** All that have come up so far. */
    List<Beurteilungszeit> alle() {
        return Stream.concat(feste.stream(), bekannt.values().stream().flatMap(List::stream))
                .distinct()
                .toList();
    }

    Optional<Sonntagsfenster> fenster() {
        return fenster;
    }

    /** For a day that is rated as a Sunday and used in these stretches. */
    List<Beurteilungszeit> bei(DayOfWeek tag, List<Zeitspanne> genutzt, boolean selten) {
        if (fenster.isEmpty()) {
            return feste;
        }
        List<Zeitspanne> nutzung = Zeitspanne.vereinigt(
                Zeitspanne.ganzerTag(tag).schnitt(genutzt),
                pause.isEmpty() ? 0 : 60 * pause.get(0).minuten());
        ToDoubleFunction<Uhrzeiten> minuten =
                zeiten -> Zeitspanne.gesamtlaenge(Zeitspanne.schnitt(zeiten.am(tag), nutzung)) / 60.0;
        return bei(new Sonntagsnutzung(
                selten,
                minuten.applyAsDouble(fenster.get().kernzeit()),
                minuten.applyAsDouble(fenster.get().tag()),
                minuten.applyAsDouble(fenster.get().mittag()),
                Zeitspanne.schnitt(fenster.get().tag().am(tag), nutzung).size() == 1));
    }

    /** The next Sunday may differ, so the use does not stay a fact. What the rules remark on it does. */
    List<Beurteilungszeit> bei(Sonntagsnutzung nutzung) {
        if (!erfragt) {
            gesammelt.add(nutzung);
            return feste;
        }
        return bekannt.computeIfAbsent(nutzung, neu -> {
            FactSnapshot antwort = requireNonNull(antworten.get(nutzung), "a Sunday that was not collected");
            antwort.all(Mitteilung.class).stream().filter(mitgeteilt::add).forEach(fakten::add);
            if (nutzung.mittags() > 0 && !nutzung.selten()) {
                fakten.addOnce(new MittagGenutzt());
            }
            return antwort.sorted(Beurteilungszeit.class);
        });
    }

    /** The answers are there for every step that is put off after this call. */
    void erfrage() {
        erfragt = true;
        gesammelt.forEach(nutzung -> fakten.laterAssuming(nutzung, pause, antwort -> antworten.put(nutzung, antwort)));
    }
}
