package de.pegelrecht.regelpflege.lint;

import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleFile.Outline;
import de.pegelrecht.regelwerk.engine.RuleFile.Span;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds rules that do more than insert facts, or depend on an order. It catches slips, and is no sandbox. */
final class Folgen {
    private static final Pattern ERLAUBT = Pattern.compile("insertLogical\\s*\\(|[\\w.<>\\[\\]]+\\s+\\w+\\s*=");
    private static final Pattern NEBENWIRKUNG = Pattern.compile(
            "\\b(?:insert|update|modify|delete|retract)\\s*\\(|\\b(?:drools|kcontext|java|System|Runtime|Thread|Class)\\s*\\.|\\{");
    private static final Pattern REIHENFOLGE = Pattern.compile(
            "\\b(?:salience|no-loop|lock-on-active|(?:agenda|activation|ruleflow)-group|auto-focus|timer|duration)\\b");
    private static final Pattern SYSTEMUHR = Pattern.compile("\\bdate-(?:effective|expires)\\b");

    private Folgen() {}

    static List<RuleError> pruefe(RuleFile datei) {
        List<RuleError> fehler = new ArrayList<>();
        for (Outline regel : datei.rules()) {
            datei.find(REIHENFOLGE, regel.rule(), regel.when())
                    .ifPresent(fund -> fehler.add(datei.error(
                            fund.start(),
                            "Mit " + German.quote(fund.group())
                                    + " hinge das Ergebnis vom Ablauf ab. Streichen Sie es;"
                                    + " welche Regel vorgeht, steht in rangfolge.drl.")));
            datei.find(SYSTEMUHR, regel.rule(), regel.when())
                    .ifPresent(
                            fund -> fehler.add(
                                    datei.error(
                                            fund.start(),
                                            German.quote(fund.group())
                                                    + " richtet sich nach der Uhr des Rechners, nicht nach dem"
                                                    + " Stichtag. Schreiben Sie die Bedingung Pruefauftrag( ab(\"…\") ) oder vor(\"…\").")));
            datei.statements(regel).stream()
                    .flatMap(anweisung -> verstoss(datei, anweisung).stream())
                    .findFirst()
                    .ifPresent(stelle -> fehler.add(datei.error(
                            stelle,
                            "Die Folge einer Regel darf nur mit insertLogical(…) Fakten einfügen und dafür Zwischenwerte"
                                    + " benennen (double wert = …). Eine Fallunterscheidung gehört als Bedingung in"
                                    + " eine eigene Regel, und statt insert heißt es insertLogical.")));
        }
        return fehler;
    }

    private static Optional<Integer> verstoss(RuleFile datei, Span anweisung) {
        if (!ERLAUBT.matcher(datei.code())
                .region(anweisung.from(), anweisung.to())
                .lookingAt()) {
            return Optional.of(anweisung.from());
        }
        return datei.find(NEBENWIRKUNG, anweisung.from(), anweisung.to()).map(fund -> fund.start());
    }
}
