package de.pegelrecht.app.workshop.lint;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import de.pegelrecht.regelwerk.engine.SyntaxCheck;
import de.pegelrecht.regelwerk.pruefung.Kataloglauf;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * The mistakes in a folder of rules. It reads the texts, compiles them, and runs them if nothing was found so far.
 *
 * @param errors a German message for each, beginning with file and line where they are known
 */
public record LintReport(int rules, int files, List<String> errors) {
    /** Compiling takes about this share of the time. */
    private static final double COMPILE_SHARE = 0.5;

    /** An export of release 1.0.0 lacks these, and still checks the cases that it knew. */
    private static final Set<String> LATER_FOLDERS =
            Set.of("katalog", "verkehr/parkplaetze", "verkehr/schall03", "verkehr/vergleich");

    public static LintReport of(Workspace workspace, DoubleConsumer progress) {
        RuleRepository repository = workspace.rules().reusingPrecompiled();
        Set<String> errors = new LinkedHashSet<>(split(repository.message(checkTexts(repository.texts()))));
        List<List<String>> ruleSets = ruleSets(repository);
        for (int i = 0; i < ruleSets.size(); i++) {
            try {
                repository.ruleSet(ruleSets.get(i));
            } catch (RegelnFehlerhaft e) {
                errors.addAll(split(requireNonNull(e.getMessage())));
            }
            progress.accept(COMPILE_SHARE * (i + 1) / ruleSets.size());
        }
        if (errors.isEmpty() && repository.hasFolder(Kataloglauf.REGELORDNER)) {
            try {
                Kataloglauf.katalog(repository);
            } catch (RegelnFehlerhaft e) {
                errors.add(requireNonNull(e.getMessage()));
            }
        }
        if (errors.isEmpty()) {
            errors.addAll(RuntimeCheck.errors(
                    repository,
                    workspace.features(),
                    share -> progress.accept(COMPILE_SHARE + (1 - COMPILE_SHARE) * share)));
        }
        return new LintReport(
                repository.texts().rules().size(), repository.texts().files().size(), List.copyOf(errors));
    }

    /** What can be seen without compiling. In a file whose form is broken, anything more would be guesswork. */
    static List<RuleError> checkTexts(RuleTexts texts) {
        List<RuleError> errors = new ArrayList<>(SyntaxCheck.check(texts));
        Set<String> broken = errors.stream().map(RuleError::file).collect(Collectors.toSet());
        List<RuleFile> readable = texts.files().entrySet().stream()
                .filter(file -> !broken.contains(file.getKey()))
                .map(file -> RuleFile.of(file.getKey(), file.getValue()))
                .toList();
        for (RuleFile file : readable) {
            errors.addAll(SideEffectCheck.check(file));
        }
        errors.addAll(DatedTableCheck.check(readable));
        if (broken.isEmpty()) {
            errors.addAll(ReferenceCheck.check(readable, texts.rules()));
            errors.addAll(SuccessorCheck.check(texts.rules()));
        }
        return errors;
    }

    public String text() {
        String size = rules + " Regeln in " + files + " Dateien: ";
        return errors.isEmpty()
                ? size + "kein Fehler gefunden. Ob sie das Richtige ergeben, zeigt „pegelrecht regeln testen“.\n"
                : String.join(RuleError.SEPARATOR, errors) + RuleError.SEPARATOR + size + errors.size()
                        + " Fehler. Prüfen Sie nach dem Berichtigen noch einmal; ein Fehler kann andere verdecken.\n";
    }

    /** Each regulation's folders, and then those that only some cases load. */
    private static List<List<String>> ruleSets(RuleRepository repository) {
        List<List<String>> ruleSets = new ArrayList<>();
        CaseTemplates.regelwerke()
                .forEach(name -> ruleSets.add(Regelwerke.namens(name).regelordner()));
        ruleSets.add(RuleTexts.shipped().rules().stream()
                .map(RuleSource::folder)
                .distinct()
                .filter(folder -> repository.hasFolder(folder) || !LATER_FOLDERS.contains(folder))
                .filter(folder -> ruleSets.stream().noneMatch(ruleSet -> ruleSet.contains(folder)))
                .toList());
        return ruleSets;
    }

    private static List<String> split(String message) {
        return message.isEmpty() ? List.of() : List.of(message.split(RuleError.SEPARATOR, -1));
    }
}
