package de.pegelrecht.regelpflege.mutation;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenarienlauf;
import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tries every mutant against the scenarios. Compiling is the slow part, so a few hundred mutants are compiled together,
 * beside their originals, and switched on one at a time.
 */
public final class Mutationstest {
    private static final int JE_UEBERSETZUNG = 250;

    private final Arbeitsordner ordner;
    private final List<Szenarioergebnis> original;

    /** {@code original} is how the scenarios go without any change; they must all pass. */
    public Mutationstest(Arbeitsordner ordner, List<Szenarioergebnis> original) {
        this.ordner = ordner;
        this.original = original;
    }

    /** For the rule files whose path below the rules folder passes the test. */
    public Mutationsbericht fuer(Predicate<String> dateien, DoubleConsumer fortschritt) {
        List<Mutant> alle = ordner.regeln().texts().rules().stream()
                .filter(regel -> dateien.test(regel.file()))
                .flatMap(regel -> Mutationen.von(regel).stream())
                .toList();
        List<Mutant> ueberlebende = new ArrayList<>();
        AtomicInteger fertig = new AtomicInteger();
        for (List<Mutant> ordnerweise : alle.stream()
                .collect(Collectors.groupingBy(mutant -> mutant.regel().folder(), TreeMap::new, Collectors.toList()))
                .values()) {
            for (int von = 0; von < ordnerweise.size(); von += JE_UEBERSETZUNG) {
                List<Mutant> teil = ordnerweise.subList(von, Math.min(ordnerweise.size(), von + JE_UEBERSETZUNG));
                ueberlebende.addAll(
                        ueberlebende(teil, () -> fortschritt.accept((double) fertig.incrementAndGet() / alle.size())));
            }
        }
        return Mutationsbericht.aus(alle, ueberlebende, ordner.gleichwertige(), dateien);
    }

    private List<Mutant> ueberlebende(List<Mutant> mutanten, Runnable erledigt) {
        String regelordner = mutanten.get(0).regel().folder();
        RuleRepository regeln = ordner.regeln()
                .withTexts(ordner.regeln()
                        .texts()
                        .withVariants(
                                regelordner,
                                mutanten.stream()
                                        .map(mutant -> requireNonNullElse(mutant.text(), ""))
                                        .toList()));
        // A variant that does not compile would fail every scenario, and so count all its neighbours as noticed.
        regeln.ruleSet(List.of(regelordner));
        return IntStream.range(0, mutanten.size())
                .parallel()
                .filter(nummer -> {
                    Mutant mutant = mutanten.get(nummer);
                    RuleRepository veraendert = regeln.with(RuleHooks.replacing(mutant.regel(), nummer));
                    boolean unbemerkt = kandidaten(mutant).stream()
                            .allMatch(szenario -> Szenarienlauf.fuehreAus(szenario, veraendert)
                                    .isEmpty());
                    erledigt.run();
                    return unbemerkt;
                })
                .mapToObj(mutanten::get)
                .toList();
    }

    /** The scenarios that could notice it, the likeliest first. */
    private List<Szenario> kandidaten(Mutant mutant) {
        String kennung = mutant.regel().id();
        String eigenes = mutant.regel().file().replace(".drl", ".feature");
        return original.stream()
                .filter(lauf -> mutant.inBedingung()
                        ? lauf.ordner().contains(mutant.regel().folder())
                        : lauf.gefeuert().contains(kennung))
                .sorted(Comparator.<Szenarioergebnis, Boolean>comparing(
                                lauf -> !lauf.szenario().datei().equals(eigenes))
                        .thenComparing(lauf -> !lauf.gefeuert().contains(kennung)))
                .map(Szenarioergebnis::szenario)
                .toList();
    }
}
