package de.pegelrecht.engine;

import de.pegelrecht.fakten.Regel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;

/** Tells from a thread's stack which rule it is busy with. */
final class Verdacht {
    private static final int GENANNTE_REGELN = 3;

    private final Path ordner;
    private final List<Regelquelle> regeln;
    private final List<Regelquelle> geaenderte;

    /**
     * @param imCode the thread runs what the expert wrote, not Drools' search for matches
     * @param geaendert the shipped rules do not have this text
     */
    record Fund(List<Regelquelle> regeln, boolean imCode, boolean geaendert) {}

    Verdacht(Regeltexte texte, Path ordner) {

        this.ordner = ordner;
        Map<String, String> mitgeliefert = Regelbestand.mitgeliefert().texte().dateien();
        regeln = texte.dateien().entrySet().stream()
                .flatMap(datei -> regeln(Regelcode.von(datei.getKey(), datei.getValue())))
                .toList();
        geaenderte = regeln.stream()
                .filter(regel -> !mitgeliefert.getOrDefault(regel.datei(), "").contains(regel.text()))
                .toList();
    }

    /** Unlike {@link Regelquelle#in}, this also finds a rule whose {@code end} does not begin a line. */
    private static Stream<Regelquelle> regeln(Regelcode datei) {
        return datei.regeln().stream()
                .flatMap(aufbau ->
                        Regelquelle.in(datei.datei(), datei.text().substring(aufbau.rule(), aufbau.end()) + "\nend")
                                .stream()
                                .map(regel -> new Regelquelle(
                                        datei.datei(),
                                        datei.zeile(aufbau.rule()),
                                        regel.name(),
                                        regel.fundstelle(),
                                        "",
                                        datei.inhalt().substring(aufbau.rule(), aufbau.end()))));
    }

    /**
     * Empty where Drools is at work on a shipped rule: then it is the case that is large.
     *
     * @param folge the rule whose consequence is running
     * @param naechste the rule at the head of the agenda
     */
    Optional<Fund> bei(StackTraceElement[] stapel, @Nullable Rule folge, @Nullable Rule naechste) {
        if (folge != null) {
            List<Regelquelle> quelle = quelle(folge, regeln);
            return Optional.of(new Fund(quelle, true, geaenderte.containsAll(quelle)));
        }
        boolean imCode =
                Stream.of(stapel).anyMatch(rahmen -> rahmen.getClassName().startsWith(Regeltexte.WURZEL + "."));
        List<Regelquelle> verdaechtige = List.of();
        if (hat(stapel, "RuleNetworkEvaluator") && naechste != null) {
            verdaechtige = quelle(naechste, geaenderte);
        } else if (imCode || hat(stapel, "AlphaNode") || hat(stapel, "org.mvel2") || hat(stapel, "java.util.regex")) {
            // Tests on a single fact run before any rule has its turn.
            verdaechtige = geaenderte;
        }
        return verdaechtige.isEmpty() ? Optional.empty() : Optional.of(new Fund(verdaechtige, imCode, true));
    }

    /** File and line of each suspect, then what it does. */
    String meldung(Fund fund, String was) {
        if (fund.regeln().isEmpty()) {
            return ordner + ": Eine Regel " + was;
        }
        String orte = fund.regeln().stream()
                .limit(GENANNTE_REGELN)
                .map(regel -> new Regel(regel.name(), regel.fundstelle()).text() + " in "
                        + ordner.resolve(regel.datei()) + ":" + regel.zeile())
                .collect(Collectors.joining(" oder "));
        return "Die Regel " + orte + (fund.regeln().size() > GENANNTE_REGELN ? " oder eine andere geänderte " : " ")
                + was;
    }

    List<Regelquelle> regeln() {
        return regeln;
    }

    private static List<Regelquelle> quelle(Rule regel, List<Regelquelle> unter) {
        String kennung = Regelquelle.kennung(regel.getPackageName(), regel.getName());
        return unter.stream().filter(eine -> eine.kennung().equals(kennung)).toList();
    }

    private static boolean hat(StackTraceElement[] stapel, String klasse) {
        return Stream.of(stapel).anyMatch(rahmen -> rahmen.getClassName().contains(klasse));
    }
}
