package de.pegelrecht.app.cli.command;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.cli.batch.CaseSelection;
import de.pegelrecht.app.cli.batch.SkippedFiles;
import de.pegelrecht.app.cli.option.RuleOptions;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.comparison.CaseDifferences;
import de.pegelrecht.app.workshop.comparison.RuleComparison;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.InternalFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln vergleichen}: lists what other rules, or another day, change in stored cases. */
final class RulesCompareCommand extends AbstractCommand {
    /** So many cases are compared side by side before their lines are written. */
    private static final int CHUNK = 64;

    @Parameters
    private List<Path> args = new ArrayList<>();

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    @Option(names = "--gegen-stichtag")
    private @Nullable String otherStichtag;

    /** @param text the changes, or why there is no comparison; empty if nothing differs */
    private record Outcome(Path file, ExitCode exitCode, boolean otherVerdict, String text) {}

    private final Set<String> reported = new HashSet<>();
    private int changed;
    private int otherVerdicts;
    private int onlyVorbehalte;
    private int notCompared;

    @Override
    ExitCode run(Terminal terminal) {
        boolean withFolder = !args.isEmpty() && (otherStichtag == null || Workspace.existsIn(args.get(0)));
        List<Path> cases = args.subList(withFolder ? 1 : 0, args.size());
        if (cases.isEmpty()) {
            throw new CommandException("""
                    Nennen Sie den Regelordner und danach die Fälle, oder die Fälle und einen zweiten Stichtag:
                      pegelrecht regeln vergleichen meine-regeln faelle
                      pegelrecht regeln vergleichen faelle --stichtag 2017-01-01 --gegen-stichtag 2018-01-01""");
        }
        Workspace folder = RulesCommand.folder(withFolder ? args.get(0) : null);
        LocalDate day = RuleOptions.parseStichtag(stichtag);
        LocalDate otherDay = RuleOptions.parseStichtag(otherStichtag);
        RuleComparison comparison = otherDay == null
                ? RuleComparison.withShippedRules(folder, day)
                : RuleComparison.ofTwoDays(folder, day, otherDay);
        terminal.writeLines(comparison.heading() + "\n\n");
        CaseSelection selection = CaseSelection.of(cases);
        ExitCode exitCode = compare(comparison, selection.files(), terminal);
        SkippedFiles.report(selection, List.of(), selection.files(), terminal);
        return exitCode;
    }

    private ExitCode compare(RuleComparison comparison, List<Path> files, Terminal terminal) {
        ExitCode exitCode = ExitCode.OK;
        ProgressBar bar = new ProgressBar(terminal);
        for (int from = 0; from < files.size(); from += CHUNK) {
            bar.accept((double) from / files.size());
            List<Outcome> chunk = files.subList(from, Math.min(from + CHUNK, files.size())).parallelStream()
                    .map(file -> compare(comparison, file))
                    .toList();
            bar.clear();
            for (Outcome outcome : chunk) {
                exitCode = exitCode.worse(outcome.exitCode());
                write(outcome, terminal);
            }
        }
        terminal.writeLines(files.size() + (files.size() == 1 ? " Fall: " : " Fälle: ") + changed
                + " mit Änderungen (davon " + otherVerdicts + " mit anderem Gesamtergebnis), "
                + (files.size() - changed - notCompared) + " mit gleichen Ergebnissen und Richtwerten"
                + (onlyVorbehalte > 0 ? " (davon " + onlyVorbehalte + " mit anderen Vorbehalten)" : "")
                + (notCompared > 0 ? ", " + notCompared + " ohne Vergleich." : "."));
        return exitCode;
    }

    private void write(Outcome outcome, Terminal terminal) {
        if (outcome.exitCode() == ExitCode.FAILED) {
            changed++;
            otherVerdicts += outcome.otherVerdict() ? 1 : 0;
            terminal.writeLines(outcome.text() + "\n");
        } else if (outcome.exitCode() == ExitCode.OK) {
            if (!outcome.text().isEmpty()) {
                onlyVorbehalte++;
                terminal.writeLines(outcome.text() + "\n");
            }
        } else {
            notCompared++;
            // Rules that do not compile fail every case with the same words.
            String reason = reported.add(outcome.text()) ? outcome.text() : "Derselbe Fehler wie oben.";
            terminal.writeLines(outcome.file() + ": kein Vergleich möglich\n" + reason.indent(2) + "\n");
        }
    }

    /** Never throws, so that one bad file does not stop the others. */
    private static Outcome compare(RuleComparison comparison, Path file) {
        if (Files.isDirectory(file)) {
            return new Outcome(file, ExitCode.INPUT_ERROR, false, CaseSelection.NO_CASES);
        }
        try {
            CaseDifferences diff = comparison.compare(file);
            ExitCode exitCode = diff.changes().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
            boolean same = diff.changes().isEmpty() && diff.vorbehalte().isEmpty();
            return new Outcome(file, exitCode, diff.before() != diff.after(), same ? "" : diff.text());
        } catch (FallUnlesbar | RegelnFehlerhaft e) {
            return new Outcome(file, ExitCode.INPUT_ERROR, false, requireNonNull(e.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return new Outcome(file, ExitCode.INTERNAL_ERROR, false, InternalFault.message(e));
        }
    }
}
