package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.regelwerk.engine.RuleFile.Outline;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a message of Drools into German. Drools gives only the rule's first line for a mistake in a consequence, and
 * sometimes no line, so the offending word is looked up in the file.
 */
final class CompilerMessages {
    private static final String GENERAL_HINT =
            "Die Regel lässt sich nicht übersetzen. Prüfen Sie Schreibweise, Kommas, Klammern und Anführungszeichen.";
    private static final Pattern SYNTAX = Pattern.compile("Line (\\d+):\\d+ .*?input '(.*?)'");

    private record Kind(Pattern pattern, BiFunction<CompilerMessages, MatchResult, RuleError> explanation) {
        Kind(String pattern, BiFunction<CompilerMessages, MatchResult, RuleError> explanation) {
            this(Pattern.compile(pattern), explanation);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("Unable to resolve ObjectType '(.*?)'", (self, m) -> self.unknownType(m.group(1))),
            new Kind("(\\S+) cannot be resolved to a type", (self, m) -> self.unknownType(m.group(1))),
            new Kind(
                    "strict-mode: ([\\w.$]+)\\.([^.(]+)\\((.*?)\\)",
                    (self, m) -> self.unknownMember(m.group(1), m.group(2), m.group(3))),
            new Kind(
                    "The method (\\S+?)\\((.*?)\\) is undefined for the type (\\w+)",
                    (self, m) -> self.unknownMember(m.group(3), m.group(1), m.group(2))),
            new Kind(
                    "The method (\\S+?)\\(.*?\\) in the type (\\w+) is not applicable for the arguments \\((.*)\\)",
                    (self, m) -> self.unknownMember(m.group(2), m.group(1), m.group(3))),
            new Kind(
                    "The constructor (\\w+)\\((.*)\\) is undefined",
                    (self, m) -> self.wrongConstructorCall(m.group(1), m.group(2))),
            new Kind("(\\S+) cannot be resolved or is not a field", (self, m) -> self.unknownConstant(m.group(1))),
            new Kind("(\\S+) cannot be resolved(?: to a variable)?$", (self, m) -> self.unknownName(m.group(1))),
            new Kind("The field \\w+\\.(\\w+) is not visible", (self, m) -> self.missingBrackets(m.group(1))),
            new Kind("cannot convert from (\\S+) to (\\w+)", (self, m) -> self.wrongType(m.group(1), m.group(2))),
            new Kind("Syntax error on token \"(.*?)\",", (self, m) -> self.syntax(m.group(1))),
            new Kind("Syntax error", (self, m) -> new RuleError(self.file.path(), self.line, GENERAL_HINT)));

    private final RuleFile file;
    private final ImportedNames imported;
    private final int line;
    private final int from;
    private final int to;

    CompilerMessages(RuleTexts texts, String name, int line) {
        file = RuleFile.of(name, texts.files().getOrDefault(name, ""));
        imported = new ImportedNames(texts, RuleTexts.folder(name));
        this.line = Math.max(0, line);
        Optional<Outline> rule = file.rules().stream()
                .filter(each -> file.line(each.rule()) <= line && line <= file.line(each.end()))
                .findFirst();
        from = rule.map(Outline::rule).orElse(0);
        to = rule.map(Outline::end).orElse(file.code().length());
    }

    List<RuleError> explain(String message) {
        Matcher syntax = SYNTAX.matcher(message);
        if (syntax.find()) {
            return List.of(new RuleError(file.path(), Integer.parseInt(syntax.group(1)), unexpected(syntax.group(2))));
        }
        if (message.startsWith("Parser returned a null")) {
            return List.of();
        }
        List<RuleError> errors = message.lines()
                .flatMap(part -> KINDS.stream()
                        .flatMap(kind -> kind.pattern()
                                .matcher(part)
                                .results()
                                .map(match -> kind.explanation().apply(this, match)))
                        .limit(1))
                .toList();
        return errors.isEmpty()
                ? List.of(new RuleError(file.path(), line, GENERAL_HINT + " Drools meldet: " + firstLines(message)))
                : errors;
    }

    static String firstLines(String text) {
        return text.lines()
                .map(String::strip)
                .filter(part -> !part.isEmpty() && !part.startsWith("at "))
                .limit(2)
                .collect(Collectors.joining(" "));
    }

    private RuleError unknownType(String name) {
        return at(word(name), "Den Fakt " + unknown(name, imported.types()));
    }

    private RuleError unknownName(String name) {
        List<String> candidates = new ArrayList<>(imported.constants());
        Pattern.compile("\\$\\w+(?=\\s*:)|(?<=(?:double|int|String|boolean) )\\w+")
                .matcher(file.code().substring(from, to))
                .results()
                .forEach(match -> candidates.add(match.group()));
        candidates.addAll(imported.types());
        candidates.remove(name);
        return at(word(name), "Den Namen " + unknown(name, candidates));
    }

    private RuleError unknownConstant(String name) {
        Optional<Class<?>> type = file.find(Pattern.compile("(\\w+)\\." + word(name)), from, to)
                .flatMap(match -> imported.type(match.group(1)));
        return type.isPresent()
                ? at(word(name), "Den Wert " + unknown(name, ImportedNames.constants(type.get())))
                : missingBrackets(name);
    }

    private RuleError missingBrackets(String name) {
        return at(
                "\\$\\w+\\." + word(name) + "(?!\\s*\\()",
                "Hinter „then“ stehen nach einer Angabe Klammern: Schreiben Sie " + name + "().");
    }

    private RuleError wrongType(String given, String expected) {
        return at(
                word(expected) + "\\s+\\w+\\s*=",
                "Der Wert passt nicht zu " + German.quote(expected) + ": Er ist von der Art " + kind(given)
                        + ". Zahlen benennen Sie mit „double“, Texte mit „String“.");
    }

    /** A field or function of a fact, or a function that all rules share. */
    private RuleError unknownMember(String typeName, String name, String arguments) {
        Optional<Class<?>> type = imported.type(typeName);
        if (name.startsWith("$")) {
            return unknownName(name);
        }
        if (type.filter(Class::isEnum).isPresent() && name.equals(name.toUpperCase(Locale.ROOT))) {
            return at(word(name), "Den Wert " + unknown(name, ImportedNames.constants(type.get())));
        }
        List<Method> methods = new ArrayList<>(type.map(ImportedNames::methods).orElseGet(imported::functions));
        List<Method> sameName = Stream.concat(methods.stream(), imported.functions().stream())
                .filter(method -> method.getName().equals(name))
                .sorted(Comparator.comparing(method -> !methods.contains(method)))
                .toList();
        if (!sameName.isEmpty()) {
            return wrongArguments(name, sameName.get(0), arguments);
        }
        if (imported.constants().contains(name)) {
            return at(
                    word(name), "In einer Bedingung steht vor " + German.quote(name) + " seine Art, wie in Gebiet.WA.");
        }
        List<String> names = ImportedNames.names(methods);
        return at(
                word(name),
                type.map(each -> German.quote(each.getSimpleName()) + " hat keine Angabe " + German.quote(name) + "."
                                + Spelling.didYouMean(name, names)
                                        .orElse(" Möglich sind: " + String.join(", ", names) + "."))
                        .orElseGet(() -> "Die Funktion " + unknown(name, names)));
    }

    private RuleError wrongConstructorCall(String name, String arguments) {
        return imported.type(name)
                .flatMap(type -> Arrays.stream(type.getConstructors())
                        .max(Comparator.comparingInt(Executable::getParameterCount)))
                .map(constructor -> wrongArguments(name, constructor, arguments))
                .orElseGet(() -> at(word(name), GENERAL_HINT));
    }

    private RuleError wrongArguments(String name, Executable callee, String arguments) {
        List<String> expected = Arrays.stream(callee.getParameterTypes())
                .map(type -> kind(type.getSimpleName()))
                .toList();
        List<String> given = arguments.isBlank()
                ? List.of()
                : Arrays.stream(arguments.replaceAll("<[^()]*>", "").split(",", -1))
                        .map(value -> kind(value.strip().replaceFirst(".*\\.", "")))
                        .toList();
        String hint = German.quote(name) + " erwartet in der Klammer " + enumeration(expected) + ", bekommt aber "
                + enumeration(given) + ".";
        // A table calls the same function in every row; the culprit is the call that looks different.
        Pattern calls = Pattern.compile(word(name) + "\\s*\\(");
        List<MatchResult> all =
                calls.matcher(file.code()).region(from, to).results().toList();
        return all.stream()
                .filter(match -> fits(file.arguments(match.end()), given))
                .findFirst()
                .map(match -> file.error(match.start(), hint))
                .orElseGet(() -> at(word(name), hint));
    }

    private static boolean fits(List<String> arguments, List<String> kinds) {
        return arguments.size() == kinds.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> arguments.get(i).startsWith("\"")
                                ? kinds.get(i).equals(kind("String"))
                                : !arguments.get(i).matches("[\\d.]+")
                                        || kinds.get(i).equals(kind("double")));
    }

    private static String kind(String type) {
        return switch (type) {
            case "double", "Double", "int", "Integer", "long" -> "Zahl";
            case "String" -> "Text in Anführungszeichen";
            case "boolean", "Boolean" -> "true oder false";
            case "LocalDate" -> "Datum";
            case "Object[]" -> "beliebige weitere";
            default -> type.endsWith("[]") ? "je " + kind(type.replace("[]", "")) : type;
        };
    }

    private static String enumeration(List<String> kinds) {
        if (kinds.isEmpty()) {
            return "keinen Wert";
        }
        boolean open = kinds.get(kinds.size() - 1).matches("(je|beliebige) .*");
        String count = German.counted(kinds.size(), "Wert", "Werte");
        return (open ? "Werte" : count) + " (" + String.join(", ", kinds) + ")";
    }

    private RuleError syntax(String token) {
        List<MatchResult> matches = Pattern.compile(Pattern.quote(token))
                .matcher(file.text())
                .region(from, to)
                .results()
                .toList();
        return matches.size() == 1
                ? file.error(matches.get(0).start(), unexpected(token))
                : new RuleError(file.path(), line, "In der Folge dieser Regel: " + unexpected(token));
    }

    private static String unexpected(String token) {
        return "Bei " + German.quote(token) + " fehlt etwas oder ist etwas zu viel. Prüfen Sie dort Kommas, Punkte"
                + " und Rechenzeichen; verglichen wird mit ==, <=, >= und !=.";
    }

    private static String unknown(String name, List<String> candidates) {
        return German.quote(name) + " gibt es hier nicht."
                + Spelling.didYouMean(name, candidates).orElse(" Prüfen Sie die Schreibweise.");
    }

    private static String word(String name) {
        return "(?<![\\w$])" + Pattern.quote(name) + "(?!\\w)";
    }

    /** At the first match from the reported line on. */
    private RuleError at(String pattern, String hint) {
        return Pattern.compile(pattern)
                .matcher(file.code())
                .region(from, to)
                .results()
                .map(match -> file.error(match.start(), hint))
                .filter(error -> error.line() >= line)
                .findFirst()
                .orElse(new RuleError(file.path(), line, hint));
    }
}
