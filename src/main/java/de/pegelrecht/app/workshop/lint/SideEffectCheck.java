package de.pegelrecht.app.workshop.lint;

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
final class SideEffectCheck {
    private static final Pattern ALLOWED = Pattern.compile("insertLogical\\s*\\(|[\\w.<>\\[\\]]+\\s+\\w+\\s*=");
    private static final Pattern SIDE_EFFECT = Pattern.compile(
            "\\b(?:insert|update|modify|delete|retract)\\s*\\(|\\b(?:drools|kcontext|java|System|Runtime|Thread|Class)\\s*\\.|\\{");
    private static final Pattern ORDERING = Pattern.compile(
            "\\b(?:salience|no-loop|lock-on-active|(?:agenda|activation|ruleflow)-group|auto-focus|timer|duration)\\b");
    private static final Pattern SYSTEM_CLOCK = Pattern.compile("\\bdate-(?:effective|expires)\\b");

    private static final String ORDERING_HINT =
            " hinge das Ergebnis vom Ablauf ab. Streichen Sie es; welche Regel vorgeht, steht in rangfolge.drl.";
    private static final String CLOCK_HINT = " richtet sich nach der Uhr des Rechners, nicht nach dem Stichtag."
            + " Schreiben Sie die Bedingung Pruefauftrag( ab(\"…\") ) oder vor(\"…\").";
    private static final String CONSEQUENCE_HINT = "Die Folge einer Regel darf nur mit insertLogical(…) Fakten einfügen"
            + " und dafür Zwischenwerte benennen (double wert = …). Eine Fallunterscheidung gehört als Bedingung in"
            + " eine eigene Regel, und statt insert heißt es insertLogical.";

    private SideEffectCheck() {}

    static List<RuleError> check(RuleFile file) {
        List<RuleError> errors = new ArrayList<>();
        for (Outline rule : file.rules()) {
            file.find(ORDERING, rule.rule(), rule.when())
                    .ifPresent(match -> errors.add(
                            file.error(match.start(), "Mit " + German.quote(match.group()) + ORDERING_HINT)));
            file.find(SYSTEM_CLOCK, rule.rule(), rule.when())
                    .ifPresent(
                            match -> errors.add(file.error(match.start(), German.quote(match.group()) + CLOCK_HINT)));
            file.statements(rule).stream()
                    .flatMap(statement -> violation(file, statement).stream())
                    .findFirst()
                    .ifPresent(position -> errors.add(file.error(position, CONSEQUENCE_HINT)));
        }
        return errors;
    }

    private static Optional<Integer> violation(RuleFile file, Span statement) {
        if (!ALLOWED.matcher(file.code())
                .region(statement.from(), statement.to())
                .lookingAt()) {
            return Optional.of(statement.from());
        }
        return file.find(SIDE_EFFECT, statement.from(), statement.to()).map(match -> match.start());
    }
}
