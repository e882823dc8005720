package de.pegelrecht.app.workshop;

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
 * @param selection whether only some feature files ran
 * @param uncovered the rules that no scenario fired; for a selection, only those of the files of the same names
 * @param notice says how the folder differs from what is shipped; empty if it does not
 */
public record TestRun(List<ScenarioResult> results, List<RuleSource> uncovered, boolean selection, String notice) {
    /**
     * Runs the scenarios.
     *
     * @param only parts of the names of the feature files to run; empty for all
     * @throws RegelnFehlerhaft if there is nothing to run, or the rules do not compile
     */
    public static TestRun of(Workspace workspace, List<String> only, DoubleConsumer progress) {
        for (String part : only) {
            if (workspace.features().keySet().stream().noneMatch(file -> matches(file, part))) {
                throw new RegelnFehlerhaft("Keine Datei mit Szenarien hat " + German.quote(part)
                        + " im Namen. Schreiben Sie zum Beispiel --nur talaerm/nr-6-5.");
            }
        }
        SortedMap<String, String> features = new TreeMap<>(workspace.features());
        features.keySet().removeIf(file -> !only.isEmpty() && only.stream().noneMatch(part -> matches(file, part)));
        List<ScenarioResult> results = ScenarioRunner.runAll(
                new Workspace(workspace.rules(), features, workspace.equivalentMutants()), progress);
        if (results.isEmpty()) {
            throw new RegelnFehlerhaft("Es gibt kein Szenario, also ist nichts getestet. Szenarien stehen im Ordner"
                    + " „features“ in Dateien mit der Endung .feature und beginnen mit „Szenario:“.");
        }
        Set<String> fired = new HashSet<>();
        results.forEach(result -> fired.addAll(result.fired()));
        List<RuleSource> uncovered = workspace.rules().texts().rules().stream()
                .filter(rule -> !fired.contains(rule.id()))
                .filter(rule -> only.isEmpty() || features.containsKey(Workspace.featureFor(rule.file())))
                .toList();
        return new TestRun(results, uncovered, !only.isEmpty(), workspace.notice());
    }

    public List<ScenarioResult> failed() {
        return results.stream().filter(result -> result.failure() != null).toList();
    }

    private static boolean matches(String file, String part) {
        return (Workspace.FEATURES + "/" + file).contains(part.replace('\\', '/'));
    }
}
