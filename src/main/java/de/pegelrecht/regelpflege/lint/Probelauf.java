package de.pegelrecht.regelpflege.lint;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenarienlauf;
import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * Runs the scenarios to find rules that loop, crash or leave a row undecided. Whether a scenario gets the result it
 * expects does not matter here.
 */
final class Probelauf {
    private Probelauf() {}

    /** At most one for each regulation: a loop is slow, and would show in most of its scenarios. */
    static List<String> fehler(RuleRepository regeln, SortedMap<String, String> features, DoubleConsumer fortschritt) {
        List<Szenario> szenarien = Szenario.alle(features);
        AtomicInteger fertig = new AtomicInteger();
        Map<String, List<Szenario>> jeRegelwerk = szenarien.stream()
                .collect(Collectors.groupingBy(
                        szenario -> szenario.datei().replaceFirst("/.*", ""), TreeMap::new, Collectors.toList()));
        Map<String, String> funde = new LinkedHashMap<>();
        jeRegelwerk.values().parallelStream()
                .map(gruppe -> {
                    for (Szenario szenario : gruppe) {
                        Optional<Fund> fund = probiere(szenario, regeln);
                        fortschritt.accept((double) fertig.incrementAndGet() / szenarien.size());
                        if (fund.isPresent()) {
                            return fund;
                        }
                    }
                    return Optional.<Fund>empty();
                })
                .flatMap(Optional::stream)
                .forEachOrdered(fund -> funde.putIfAbsent(fund.meldung(), fund.meldung() + "\n    " + fund.szenario()));
        return List.copyOf(funde.values());
    }

    private record Fund(String meldung, String szenario) {}

    private static Optional<Fund> probiere(Szenario szenario, RuleRepository regeln) {
        Set<String> geladen = ConcurrentHashMap.newKeySet();
        return Szenarienlauf.fuehreAus(szenario, regeln.with(RuleHooks.watching(regel -> {}, geladen::addAll)))
                .map(Szenarioergebnis.Fehlschlag::meldung)
                .filter(meldung -> meldung.contains(RegelnFehlerhaft.IM_LAUF))
                .map(meldung -> meldung.substring(
                        meldung.indexOf(RegelnFehlerhaft.IM_LAUF) + RegelnFehlerhaft.IM_LAUF.length()))
                .map(meldung -> new Fund(
                        verorte(meldung, regeln, geladen),
                        "Aufgetreten im Szenario " + German.quote(szenario.name()) + " (" + Arbeitsordner.FEATURES + "/"
                                + szenario.datei() + ":" + szenario.zeile() + ")."));
    }

    /** At the first rule that the message names, an edited one if there is one. */
    private static String verorte(String meldung, RuleRepository regeln, Set<String> geladen) {
        Set<String> mitgeliefert = RuleRepository.shipped().texts().rules().stream()
                .map(RuleSource::text)
                .collect(Collectors.toSet());
        return regeln.texts().rules().stream()
                .filter(regel -> geladen.contains(regel.folder()) && meldung.contains(German.quote(regel.name())))
                .min(Comparator.<RuleSource, Boolean>comparing(regel -> mitgeliefert.contains(regel.text()))
                        .thenComparingInt(regel -> meldung.indexOf(German.quote(regel.name()))))
                .map(regel -> regeln.message(List.of(new RuleError(regel.file(), regel.line(), meldung))))
                .orElse(meldung);
    }
}
