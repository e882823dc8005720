package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.util.List;

/** The phrases that the text and the HTML forms share. */
final class Phrases {
    private Phrases() {}

    static String location(RuleSource rule) {
        return "rules/" + rule.file() + ":" + rule.line();
    }

    static String fundstelle(RuleSource rule) {
        return rule.fundstelle().isEmpty() ? "ohne Fundstelle" : rule.fundstelle();
    }

    static String fires(List<Scenario> scenarios) {
        return scenarios.isEmpty()
                ? "greift in keinem Szenario"
                : "greift in " + German.counted(scenarios.size(), "Szenario", "Szenarien");
    }

    static String further(int count) {
        return "und " + German.counted(count, "weiteres", "weitere") + "; alle nennt --ausfuehrlich";
    }

    static String summary(TestRun run) {
        int all = run.results().size();
        int failed = run.failed().size();
        if (failed > 0) {
            return "Nicht bestanden: " + failed + " von " + German.counted(all, "Szenario", "Szenarien")
                    + (failed == 1 ? " scheitert." : " scheitern.");
        }
        return all == 1
                ? "Bestanden: Das einzige Szenario trifft zu."
                : "Bestanden: Alle " + all + " Szenarien treffen zu.";
    }

    static String coverage(TestRun run) {
        String which = run.selection() ? " aus den gleichnamigen Regeldateien" : "";
        return run.uncovered().isEmpty()
                ? "Jede Regel" + which + " greift in mindestens einem Szenario."
                : German.counted(run.uncovered().size(), "Regel" + which + " greift", "Regeln" + which + " greifen")
                        + " in keinem "
                        + (run.selection() ? "der gewählten Szenarien." : "Szenario.")
                        + (run.failed().isEmpty() ? "" : " Das kann an den gescheiterten Szenarien liegen.");
    }
}
