package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.regelwerk.engine.RuleFile.Outline;
import de.pegelrecht.regelwerk.engine.RuleFile.Span;
import de.pegelrecht.text.German;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds slips of the pen before Drools does, which would report them far from their line or not at all. */
public final class SyntaxCheck {
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*package\\s+([\\w.]+)");
    private static final Pattern NAME = Pattern.compile("rule\\s+\"(.+?)\"");
    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"\\s*[^\"\\s]");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\w$.])\\d+,\\d+");
    private static final Pattern STRAY_LINE = Pattern.compile("(?m)^[ \\t]*+(?!(?:package|import)\\b)[^\\s;]");
    private static final Pattern NEW_STATEMENT =
            Pattern.compile("[\\w)\"](?=\\s*\\n\\s*(?:insertLogical\\s*\\(|\\w+ +\\w+ *=[^=]))");

    private record WrongCharacter(Pattern pattern, String hint) {
        WrongCharacter(String pattern, String hint) {
            this(Pattern.compile(pattern), hint);
        }
    }

    private static final List<WrongCharacter> WRONG_CHARACTERS = List.of(
            new WrongCharacter(
                    "[„“”‚‘’»«]",
                    "Hier steht ein typografisches Anführungszeichen, wie Word es setzt. Schreiben Sie um Texte und"
                            + " Daten das gerade Zeichen \"."),
            new WrongCharacter(
                    "(?m)^[^\"\\n]*+(?:\" *+\"[^\"\\n]*+)*+\" *+$",
                    "In dieser Zeile fehlt ein gerades Anführungszeichen \". Ein Text beginnt und endet damit in"
                            + " derselben Zeile; ein typografisches aus Word zählt nicht."),
            new WrongCharacter(
                    "[\\u00A0\\u202F\\u200B\\u00AD–−—]",
                    "Hier steht ein Gedankenstrich oder ein unsichtbares Sonderzeichen, wie Word es setzt. Tippen Sie"
                            + " die Zeile neu, mit dem einfachen Minus und Leerzeichen."));

    private final Map<String, String> names = new HashMap<>();
    private final List<RuleError> errors = new ArrayList<>();

    private SyntaxCheck() {}

    public static List<RuleError> check(RuleTexts texts) {
        SyntaxCheck check = new SyntaxCheck();
        texts.files().forEach((file, text) -> check.check(RuleFile.of(file, text)));
        return check.errors;
    }

    private void check(RuleFile file) {
        String packageName = RuleTexts.packageName(RuleTexts.folder(file.path()));
        Matcher declared = PACKAGE.matcher(file.code());
        if (!declared.find() || !declared.group(1).equals(packageName)) {
            errors.add(file.error(
                    0, "Die Datei muss mit der Zeile " + German.quote("package " + packageName + ";") + " beginnen."));
        }
        // After one of these, code and text can no longer be told apart.
        for (WrongCharacter kind : WRONG_CHARACTERS) {
            List<RuleError> matches = kind.pattern()
                    .matcher(file.code())
                    .results()
                    .map(match -> file.error(match.start(), kind.hint()))
                    .toList();
            if (errors.addAll(matches)) {
                return;
            }
        }
        DECIMAL_COMMA
                .matcher(file.code())
                .results()
                .forEach(match -> errors.add(file.error(
                        match.start(),
                        "Zahlen haben in Regeln einen Punkt: Schreiben Sie "
                                + match.group().replace(',', '.') + " statt " + match.group()
                                + ". Sind zwei Zahlen gemeint, setzen Sie ein Leerzeichen hinter das Komma.")));
        checkRules(file, packageName);
    }

    private void checkRules(RuleFile file, String packageName) {
        List<Outline> rules = file.outlines();
        int previousEnd = 0;
        for (Outline rule : rules) {
            checkGap(file, previousEnd, rule.rule());
            if (rule.complete()) {
                checkHead(file, rule, packageName);
                brackets(file, rule.rule(), rule.then())
                        .or(() -> statements(file, rule))
                        .ifPresent(errors::add);
            } else {
                errors.add(file.error(rule.rule(), incomplete(rule)));
            }
            previousEnd = rule.end() < 0 ? Integer.MAX_VALUE : rule.end() + "end".length();
        }
        checkGap(file, previousEnd, file.code().length());
    }

    private void checkGap(RuleFile file, int from, int to) {
        if (from < to) {
            STRAY_LINE
                    .matcher(file.code())
                    .region(from, to)
                    .results()
                    .findFirst()
                    .ifPresent(match -> errors.add(file.error(
                            match.start(),
                            "Diese Zeile gehört zu keiner Regel. Eine Regel reicht von „rule“ bis „end“, ein Kommentar"
                                    + " beginnt mit //.")));
        }
    }

    private static String incomplete(Outline rule) {
        String outline = "Eine Regel besteht aus „rule“, „when“, „then“ und „end“, klein geschrieben und in dieser"
                + " Reihenfolge.";
        if (rule.when() < 0) {
            return "Dieser Regel fehlt „when“ vor den Bedingungen. " + outline;
        }
        if (rule.then() < 0) {
            return "Dieser Regel fehlt „then“ vor der Folge. " + outline;
        }
        return rule.end() < 0 ? "Dieser Regel fehlt „end“ am Schluss. " + outline : outline;
    }

    private void checkHead(RuleFile file, Outline rule, String packageName) {
        String head = file.text().substring(rule.rule(), rule.when());
        Matcher name = NAME.matcher(head);
        if (!name.lookingAt()) {
            errors.add(file.error(rule.rule(), "Schreiben Sie hinter „rule“ den Namen in Anführungszeichen."));
            return;
        }
        // Drools would let a rule silently replace its namesake in another file.
        String first = names.putIfAbsent(
                RuleSource.id(packageName, name.group(1)), file.path() + ":" + file.line(rule.rule()));
        if (first != null) {
            errors.add(file.error(
                    rule.rule(),
                    "Eine Regel " + German.quote(name.group(1)) + " gibt es schon (" + first
                            + "). Geben Sie einer von beiden einen anderen Namen."));
        }
        if (!FUNDSTELLE.matcher(head).find()) {
            errors.add(file.error(
                    rule.rule(),
                    "Der Regel " + German.quote(name.group(1))
                            + " fehlt die Fundstelle. Ergänzen Sie unter dem Namen @Fundstelle(\"…\")."));
        }
    }

    private static Optional<RuleError> statements(RuleFile file, Outline rule) {
        String semicolon = "Am Ende dieser Zeile fehlt das Semikolon. Schließen Sie jede Anweisung mit ; ab.";
        for (Span statement : file.statements(rule)) {
            String code =
                    file.code().substring(statement.from(), statement.to()).stripTrailing();
            // A block holds semicolons of its own; Drools judges it.
            if (code.contains("{")) {
                break;
            }
            Optional<RuleError> match = brackets(file, statement.from(), statement.to())
                    .or(() -> file.find(NEW_STATEMENT, statement.from(), statement.to())
                            .map(MatchResult::start)
                            .or(() -> Optional.of(statement.from() + code.length() - 1)
                                    .filter(end -> statement.to() == rule.end()))
                            .map(position -> file.error(position, semicolon)));
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    private static Optional<RuleError> brackets(RuleFile file, int from, int to) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int position = from; position < to; position++) {
            char character = file.code().charAt(position);
            if (character == '(') {
                open.push(position);
            } else if (character == ')' && open.poll() == null) {
                return Optional.of(file.error(
                        position,
                        "Hier schließt eine Klammer, die nicht geöffnet ist. Streichen Sie ) oder ergänzen Sie (."));
            }
        }
        return Optional.ofNullable(open.peek())
                .map(position -> file.error(
                        position,
                        "Eine Klammer, die in dieser Zeile beginnt, wird nicht geschlossen. Ergänzen Sie )."));
    }
}
