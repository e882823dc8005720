package de.pegelrecht.app.workshop.lint;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks texts that stand for something else, and that the compiler takes as they come: dates, tables, rule names. */
final class ReferenceCheck {
    private static final Pattern DATE = Pattern.compile("\\b(?:datum|ab|bis|vor)\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern TABLE = Pattern.compile("\\btabelle\\s*==\\s*\"(.*?)\"");
    private static final Pattern RANGFOLGE = Pattern.compile("\\brangfolge\\s*\\([^)]*");
    private static final Pattern TEXT = Pattern.compile("\"(.*?)\"");

    private ReferenceCheck() {}

    static List<RuleError> check(List<RuleFile> files, List<RuleSource> rules) {
        List<String> names = rules.stream().map(RuleSource::name).toList();
        List<String> tables = rules.stream()
                .filter(rule -> DatedTableCheck.ROW.matcher(rule.text()).find())
                .map(RuleSource::fundstelle)
                .toList();
        List<RuleError> errors = new ArrayList<>();
        for (RuleFile file : files) {
            errors.addAll(dates(file));
            TABLE.matcher(file.text())
                    .results()
                    .filter(match -> !tables.contains(match.group(1)))
                    .forEach(match -> errors.add(file.error(
                            match.start(),
                            "Eine Tabelle mit der Fundstelle " + German.quote(match.group(1))
                                    + " gibt es nicht. Schreiben"
                                    + " Sie hier dasselbe wie in der @Fundstelle der Tabelle.")));
            RANGFOLGE
                    .matcher(file.code())
                    .results()
                    .flatMap(list -> TEXT.matcher(file.text())
                            .region(list.start(), list.end())
                            .results())
                    .filter(match -> !names.contains(match.group(1)))
                    .forEach(match -> errors.add(file.error(
                            match.start(),
                            "Die Rangfolge nennt eine Regel, die es nicht gibt."
                                    + Spelling.didYouMean(match.group(1), names)
                                            .orElse(" Tragen Sie den neuen Namen ein oder streichen Sie die Zeile."))));
        }
        return errors;
    }

    private static List<RuleError> dates(RuleFile file) {
        List<RuleError> errors = new ArrayList<>();
        for (Matcher match = DATE.matcher(file.text()); match.find(); ) {
            try {
                Funktionen.datum(match.group(1));
            } catch (RegelnFehlerhaft e) {
                errors.add(file.error(match.start(), requireNonNull(e.getMessage())));
            }
        }
        return errors;
    }
}
