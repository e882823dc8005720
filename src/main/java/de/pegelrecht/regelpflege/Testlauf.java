package de.pegelrecht.regelpflege;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/**
 * How the scenarios of a folder went.
 *
 * @param auswahl whether only some feature files ran
 * @param ungedeckt the rules that no scenario fired; for a selection, only those of the files of the same names
 * @param vermerk says how the folder differs from what is shipped; empty if it does not
 */
public record Testlauf(List<Szenarioergebnis> ergebnisse, List<RuleSource> ungedeckt, boolean auswahl, String vermerk) {
    /**
     * Runs the scenarios.
     *
     * @param nur parts of the names of the feature files to run; empty for all
     * @throws RegelnFehlerhaft if there is nothing to run, or the rules do not compile
     */
    public static Testlauf von(Arbeitsordner ordner, List<String> nur, DoubleConsumer fortschritt) {
        for (String teil : nur) {
            if (ordner.features().keySet().stream().noneMatch(datei -> passt(datei, teil))) {
                throw new RegelnFehlerhaft("Keine Datei mit Szenarien hat " + German.quote(teil)
                        + " im Namen. Schreiben Sie zum Beispiel --nur talaerm/nr-6-5.");
            }
        }
        SortedMap<String, String> features = new TreeMap<>(ordner.features());
        features.keySet().removeIf(datei -> !nur.isEmpty() && nur.stream().noneMatch(teil -> passt(datei, teil)));
        List<Szenarioergebnis> ergebnisse =
                Szenarienlauf.alle(new Arbeitsordner(ordner.regeln(), features, ordner.gleichwertige()), fortschritt);
        if (ergebnisse.isEmpty()) {
            throw new RegelnFehlerhaft("Es gibt kein Szenario, also ist nichts getestet. Szenarien stehen im Ordner"
                    + " „features“ in Dateien mit der Endung .feature und beginnen mit „Szenario:“.");
        }
        Set<String> gefeuert = new HashSet<>();
        ergebnisse.forEach(ergebnis -> gefeuert.addAll(ergebnis.gefeuert()));
        List<RuleSource> ungedeckt = ordner.regeln().texts().rules().stream()
                .filter(regel -> !gefeuert.contains(regel.id()))
                .filter(regel -> nur.isEmpty() || features.containsKey(Arbeitsordner.featureZu(regel.file())))
                .toList();
        return new Testlauf(ergebnisse, ungedeckt, !nur.isEmpty(), ordner.vermerk());
    }

    public List<Szenarioergebnis> gescheitert() {
        return ergebnisse.stream()
                .filter(ergebnis -> ergebnis.fehlschlag() != null)
                .toList();
    }

    private static boolean passt(String datei, String teil) {
        return (Arbeitsordner.FEATURES + "/" + datei).contains(teil.replace('\\', '/'));
    }
}
