package de.pegelrecht.app.workshop.catalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.Workspace;
import java.util.List;

/** A test run as plain text. */
public final class TestRunText {
    private static final int MAX_FAILURES = 20;

    private TestRunText() {}

    /** The verdict stands last, where a terminal leaves it in sight. */
    public static String of(TestRun run, boolean verbose) {
        TextPage out = new TextPage();
        out.line(Phrases.coverage(run));
        run.uncovered().forEach(rule -> out.line("  " + Phrases.location(rule) + "  " + rule.name()));
        out.line("");
        List<ScenarioResult> failed = run.failed();
        int shown = verbose ? failed.size() : Math.min(MAX_FAILURES, failed.size());
        for (ScenarioResult result : failed.subList(0, shown)) {
            ScenarioResult.Failure failure = requireNonNull(result.failure());
            Scenario scenario = result.scenario();
            out.line(Workspace.featureLine(scenario.file(), failure.line()) + ": " + failure.step());
            out.line("  Szenario: " + scenario.name() + " (Zeile " + scenario.line() + ")");
            out.block("  ", failure.message()).line("");
        }
        if (shown < failed.size()) {
            out.line("… " + Phrases.further(failed.size() - shown) + ".").line("");
        }
        return out.paragraph("", run.notice()).line(Phrases.summary(run)).finish();
    }
}
