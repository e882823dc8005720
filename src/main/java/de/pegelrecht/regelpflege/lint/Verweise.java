package de.pegelrecht.regelpflege.lint;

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
final class Verweise {
    private static final Pattern DATUM = Pattern.compile("\\b(?:datum|ab|bis|vor)\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern TABELLE = Pattern.compile("\\btabelle\\s*==\\s*\"(.*?)\"");
    private static final Pattern RANGFOLGE = Pattern.compile("\\brangfolge\\s*\\([^)]*");
    private static final Pattern TEXT = Pattern.compile("\"(.*?)\"");

    private Verweise() {}

    static List<RuleError> pruefe(List<RuleFile> dateien, List<RuleSource> regeln) {
        List<String> namen = regeln.stream().map(RuleSource::name).toList();
        List<String> tabellen = regeln.stream()
                .filter(regel -> Tabellen.ZEILE.matcher(regel.text()).find())
                .map(RuleSource::fundstelle)
                .toList();
        List<RuleError> fehler = new ArrayList<>();
        for (RuleFile datei : dateien) {
            fehler.addAll(daten(datei));
            TABELLE.matcher(datei.text())
                    .results()
                    .filter(fund -> !tabellen.contains(fund.group(1)))
                    .forEach(fund -> fehler.add(datei.error(
                            fund.start(),
                            "Eine Tabelle mit der Fundstelle " + German.quote(fund.group(1))
                                    + " gibt es nicht. Schreiben"
                                    + " Sie hier dasselbe wie in der @Fundstelle der Tabelle.")));
            RANGFOLGE
                    .matcher(datei.code())
                    .results()
                    .flatMap(liste -> TEXT.matcher(datei.text())
                            .region(liste.start(), liste.end())
                            .results())
                    .filter(fund -> !namen.contains(fund.group(1)))
                    .forEach(fund -> fehler.add(datei.error(
                            fund.start(),
                            "Die Rangfolge nennt eine Regel, die es nicht gibt."
                                    + Spelling.nearest(fund.group(1), namen)
                                            .map(name -> " Meinten Sie " + German.quote(name) + "?")
                                            .orElse(" Tragen Sie den neuen Namen ein oder streichen Sie die Zeile."))));
        }
        return fehler;
    }

    private static List<RuleError> daten(RuleFile datei) {
        List<RuleError> fehler = new ArrayList<>();
        for (Matcher fund = DATUM.matcher(datei.text()); fund.find(); ) {
            try {
                Funktionen.datum(fund.group(1));
            } catch (RegelnFehlerhaft e) {
                fehler.add(datei.error(fund.start(), requireNonNull(e.getMessage())));
            }
        }
        return fehler;
    }
}
