package de.pegelrecht.app.workshop;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.text.TextFolder;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the handbook's page of facts from what the begriffe.drl files import. */
final class FactsPage {
    private static final Path SOURCES = Path.of("src/main/java");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (static )?([\\w.]+?)(\\.\\*)?;");
    private static final Pattern FUNCTION = Pattern.compile("public static (\\S+) (\\w+)\\(([^)]*)\\)");
    private static final Pattern ROW = Pattern.compile("(?m)^(?:## (.*)|\\| `([\\w.]+)[^|]*\\|([^|]*)\\|.*)$");
    private static final Set<String> INTERNAL =
            Set.of("Funktionen", "Wortlaut", "equals", "hashCode", "toString", "erklaerung", "rang");
    private static final Map<String, String> TYPES = Map.of(
            "double",
            "Zahl",
            "Double",
            "Zahl",
            "Number",
            "Zahl",
            "int",
            "Ganzzahl",
            "Integer",
            "Ganzzahl",
            "long",
            "Ganzzahl",
            "boolean",
            "ja/nein",
            "String",
            "Text",
            "LocalDate",
            "Datum",
            "Duration",
            "Dauer");
    private static final Map<String, String> MORE_TYPES = Map.of(
            "List",
            "Liste",
            "Set",
            "Menge",
            "Map",
            "Zuordnung",
            "LocalTime",
            "Uhrzeit",
            "Object",
            "Wert",
            "Boolean",
            "ja/nein");

    private final Map<String, String> meanings = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    /** The introduction and the column "Bedeutung" are prose, and are taken over from the old page. */
    static String renew(String old) throws IOException, ClassNotFoundException {
        FactsPage page = new FactsPage();
        String title = "";
        for (Matcher line = ROW.matcher(old); line.find(); ) {
            if (line.group(1) != null) {
                title = line.group(1);
            } else {
                page.meanings.put(title + line.group(2), line.group(3).strip());
            }
        }
        page.text.append(old, 0, old.indexOf("\n## "));
        page.functions();
        page.facts();
        return page.text.toString();
    }

    private void functions() throws IOException {
        text.append("\n## Funktionen\n\n| Funktion | Bedeutung | Ergebnis |\n|---|---|---|\n");
        Map<String, List<String>> calls = new LinkedHashMap<>();
        Map<String, String> results = new HashMap<>();
        FUNCTION.matcher(Files.readString(SOURCES.resolve("de/pegelrecht/fakten/Funktionen.java")))
                .results()
                .forEach(function -> {
                    String values = Arrays.stream(function.group(3).strip().split(",\\s*"))
                            .map(value ->
                                    value.substring(value.lastIndexOf(' ') + 1) + (value.contains("...") ? "…" : ""))
                            .collect(Collectors.joining(", "));
                    calls.computeIfAbsent(function.group(2), name -> new ArrayList<>())
                            .add("`" + function.group(2) + "(" + values + ")`");
                    results.put(function.group(2), german(function.group(1)));
                });
        calls.forEach((name, forms) -> line(String.join(", ", forms), "Funktionen" + name, results.get(name)));
    }

    /** One section for each package of facts. */
    private void facts() throws IOException, ClassNotFoundException {
        Map<Class<?>, SortedSet<String>> knownIn = new TreeMap<>(
                Comparator.<Class<?>, String>comparing(FactsPage::name).thenComparing(Class::getName));
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("de.pegelrecht.fakten", "Alle Regelwerke");
        Regelwerke.alle()
                .forEach(regelwerk -> sections.put(
                        regelwerk.modell().getPackageName() + ".fakten",
                        regelwerk.spellings().get(1)));
        sections.put("de.pegelrecht.verkehrsweg.fakten", "Straßen und Gleise");
        sections.put("de.pegelrecht.regelwerk.verkehr.schiene.fakten", "Schall 03");
        for (Map.Entry<String, String> file :
                TextFolder.read(Path.of("rules"), "begriffe.drl").entrySet()) {
            for (Matcher line = IMPORT.matcher(file.getValue()); line.find(); ) {
                boolean packageName = line.group(1) == null && line.group(3) != null;
                for (Class<?> clazz :
                        packageName ? classes(line.group(2)) : List.<Class<?>>of(Class.forName(line.group(2)))) {
                    Stream.concat(Stream.of(clazz), Stream.of(clazz.getDeclaredClasses()))
                            .filter(type -> isListed(type, sections.keySet()))
                            .forEach(type -> knownIn.computeIfAbsent(type, fresh -> new TreeSet<>())
                                    .add(Path.of(file.getKey())
                                            .getParent()
                                            .toString()
                                            .replace('\\', '/')));
                }
            }
        }
        Stream.concat(sections.values().stream(), Stream.of("Auswahlwerte")).forEach(title -> {
            List<Class<?>> classes = knownIn.keySet().stream()
                    .filter(type -> sections.getOrDefault(type.getPackageName(), "Auswahlwerte")
                            .equals(title))
                    .toList();
            text.append("\n## ").append(title).append("\n\n");
            if (sections.containsValue(title) && !title.startsWith("Alle")) {
                text.append("Bekannt in: `")
                        .append(String.join("`, `", knownIn.get(classes.get(0))))
                        .append("`.\n\n");
            }
            text.append("| Name | Bedeutung | Felder oder Werte |\n|---|---|---|\n");
            classes.forEach(type -> line("`" + name(type) + "`", title + name(type), content(type)));
        });
    }

    /** Outside the packages of facts, rules use only the enums. */
    private static boolean isListed(Class<?> type, Set<String> factPackages) {
        return Modifier.isPublic(type.getModifiers())
                && !INTERNAL.contains(type.getSimpleName())
                && (type.isEnum() || factPackages.contains(type.getPackageName()));
    }

    private static List<Class<?>> classes(String packageName) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String file : TextFolder.read(SOURCES.resolve(packageName.replace('.', '/')), ".java")
                .keySet()) {
            if (file.matches("\\w+\\.java")) {
                classes.add(Class.forName(packageName + "." + file.replace(".java", "")));
            }
        }
        return classes;
    }

    private static String content(Class<?> type) {
        if (type.isEnum()) {
            return "Werte: "
                    + Stream.of(type.getEnumConstants())
                            .map(value -> "`" + ((Enum<?>) value).name() + "`")
                            .collect(Collectors.joining(", "));
        }
        List<RecordComponent> fields = type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
        String own = fields.stream()
                .map(field -> "`" + field.getName() + "` "
                        + german(field.getGenericType().getTypeName())
                        + (field.getAnnotatedType().isAnnotationPresent(Nullable.class) ? "?" : ""))
                .collect(Collectors.joining(", "));
        String further = Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("de.pegelrecht"))
                .filter(method -> !method.isSynthetic() && !INTERNAL.contains(method.getName()))
                .filter(method ->
                        fields.stream().noneMatch(field -> field.getAccessor().equals(method)))
                .map(FactsPage::call)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return Stream.of(type.isInterface() ? "Oberbegriff" : own, further.isEmpty() ? "" : "dazu " + further)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String call(Method method) {
        String values = Stream.of(method.getParameterTypes())
                .map(type -> german(type.getTypeName()))
                .collect(Collectors.joining(", "));
        String before = Modifier.isStatic(method.getModifiers()) ? name(method.getDeclaringClass()) + "." : "";
        return "`" + before + method.getName() + (values.isEmpty() ? "" : "(" + values + ")") + "`";
    }

    private static String name(Class<?> type) {
        return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    }

    private static String german(String type) {
        return Pattern.compile("(?:[a-z]\\w*\\.)*(\\w+)")
                .matcher(type)
                .replaceAll(word ->
                        TYPES.getOrDefault(word.group(1), MORE_TYPES.getOrDefault(word.group(1), word.group(1))))
                .replace('$', '.')
                .replace("<", " (")
                .replace(">", ")")
                .replace("[]", "…");
    }

    private void line(String name, String key, String content) {
        text.append("| %s | %s | %s |\n".formatted(name, meanings.getOrDefault(key, ""), content));
    }
}
