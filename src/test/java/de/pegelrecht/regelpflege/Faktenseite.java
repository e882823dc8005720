package de.pegelrecht.regelpflege;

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
final class Faktenseite {
    private static final Path QUELLEN = Path.of("src/main/java");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (static )?([\\w.]+?)(\\.\\*)?;");
    private static final Pattern FUNKTION = Pattern.compile("public static (\\S+) (\\w+)\\(([^)]*)\\)");
    private static final Pattern ZEILE = Pattern.compile("(?m)^(?:## (.*)|\\| `([\\w.]+)[^|]*\\|([^|]*)\\|.*)$");
    private static final Set<String> INTERN =
            Set.of("Funktionen", "Wortlaut", "equals", "hashCode", "toString", "erklaerung", "rang");
    private static final Map<String, String> TYPEN = Map.of(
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
    private static final Map<String, String> WEITERE_TYPEN = Map.of(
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

    private final Map<String, String> bedeutungen = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    /** The introduction and the column "Bedeutung" are prose, and are taken over from the old page. */
    static String erneuere(String alt) throws IOException, ClassNotFoundException {
        Faktenseite seite = new Faktenseite();
        String titel = "";
        for (Matcher zeile = ZEILE.matcher(alt); zeile.find(); ) {
            if (zeile.group(1) != null) {
                titel = zeile.group(1);
            } else {
                seite.bedeutungen.put(titel + zeile.group(2), zeile.group(3).strip());
            }
        }
        seite.text.append(alt, 0, alt.indexOf("\n## "));
        seite.funktionen();
        seite.fakten();
        return seite.text.toString();
    }

    private void funktionen() throws IOException {
        text.append("\n## Funktionen\n\n| Funktion | Bedeutung | Ergebnis |\n|---|---|---|\n");
        Map<String, List<String>> aufrufe = new LinkedHashMap<>();
        Map<String, String> ergebnisse = new HashMap<>();
        FUNKTION.matcher(Files.readString(QUELLEN.resolve("de/pegelrecht/fakten/Funktionen.java")))
                .results()
                .forEach(funktion -> {
                    String werte = Arrays.stream(funktion.group(3).strip().split(",\\s*"))
                            .map(wert -> wert.substring(wert.lastIndexOf(' ') + 1) + (wert.contains("...") ? "…" : ""))
                            .collect(Collectors.joining(", "));
                    aufrufe.computeIfAbsent(funktion.group(2), name -> new ArrayList<>())
                            .add("`" + funktion.group(2) + "(" + werte + ")`");
                    ergebnisse.put(funktion.group(2), deutsch(funktion.group(1)));
                });
        aufrufe.forEach((name, formen) -> zeile(String.join(", ", formen), "Funktionen" + name, ergebnisse.get(name)));
    }

    /** One section for each package of facts. */
    private void fakten() throws IOException, ClassNotFoundException {
        Map<Class<?>, SortedSet<String>> bekanntIn = new TreeMap<>(
                Comparator.<Class<?>, String>comparing(Faktenseite::name).thenComparing(Class::getName));
        Map<String, String> abschnitte = new LinkedHashMap<>();
        abschnitte.put("de.pegelrecht.fakten", "Alle Regelwerke");
        Regelwerke.alle()
                .forEach(regelwerk -> abschnitte.put(
                        regelwerk.modell().getPackageName() + ".fakten",
                        regelwerk.namen().get(1)));
        abschnitte.put("de.pegelrecht.verkehrsweg.fakten", "Straßen und Gleise");
        for (Map.Entry<String, String> datei :
                TextFolder.read(Path.of("rules"), "begriffe.drl").entrySet()) {
            for (Matcher zeile = IMPORT.matcher(datei.getValue()); zeile.find(); ) {
                boolean paket = zeile.group(1) == null && zeile.group(3) != null;
                for (Class<?> klasse :
                        paket ? klassen(zeile.group(2)) : List.<Class<?>>of(Class.forName(zeile.group(2)))) {
                    Stream.concat(Stream.of(klasse), Stream.of(klasse.getDeclaredClasses()))
                            .filter(typ -> istBegriff(typ, abschnitte.keySet()))
                            .forEach(typ -> bekanntIn
                                    .computeIfAbsent(typ, neu -> new TreeSet<>())
                                    .add(Path.of(datei.getKey())
                                            .getParent()
                                            .toString()
                                            .replace('\\', '/')));
                }
            }
        }
        Stream.concat(abschnitte.values().stream(), Stream.of("Auswahlwerte")).forEach(titel -> {
            List<Class<?>> klassen = bekanntIn.keySet().stream()
                    .filter(typ -> abschnitte
                            .getOrDefault(typ.getPackageName(), "Auswahlwerte")
                            .equals(titel))
                    .toList();
            text.append("\n## ").append(titel).append("\n\n");
            if (abschnitte.containsValue(titel) && !titel.startsWith("Alle")) {
                text.append("Bekannt in: `")
                        .append(String.join("`, `", bekanntIn.get(klassen.get(0))))
                        .append("`.\n\n");
            }
            text.append("| Name | Bedeutung | Felder oder Werte |\n|---|---|---|\n");
            klassen.forEach(typ -> zeile("`" + name(typ) + "`", titel + name(typ), inhalt(typ)));
        });
    }

    /** Outside the packages of facts, rules use only the enums. */
    private static boolean istBegriff(Class<?> typ, Set<String> faktenpakete) {
        return Modifier.isPublic(typ.getModifiers())
                && !INTERN.contains(typ.getSimpleName())
                && (typ.isEnum() || faktenpakete.contains(typ.getPackageName()));
    }

    private static List<Class<?>> klassen(String paket) throws IOException, ClassNotFoundException {
        List<Class<?>> klassen = new ArrayList<>();
        for (String datei : TextFolder.read(QUELLEN.resolve(paket.replace('.', '/')), ".java")
                .keySet()) {
            if (datei.matches("\\w+\\.java")) {
                klassen.add(Class.forName(paket + "." + datei.replace(".java", "")));
            }
        }
        return klassen;
    }

    private static String inhalt(Class<?> typ) {
        if (typ.isEnum()) {
            return "Werte: "
                    + Stream.of(typ.getEnumConstants())
                            .map(wert -> "`" + ((Enum<?>) wert).name() + "`")
                            .collect(Collectors.joining(", "));
        }
        List<RecordComponent> felder = typ.isRecord() ? List.of(typ.getRecordComponents()) : List.of();
        String eigene = felder.stream()
                .map(feld -> "`" + feld.getName() + "` "
                        + deutsch(feld.getGenericType().getTypeName())
                        + (feld.getAnnotatedType().isAnnotationPresent(Nullable.class) ? "?" : ""))
                .collect(Collectors.joining(", "));
        String weitere = Stream.of(typ.getMethods())
                .filter(methode -> methode.getDeclaringClass().getName().startsWith("de.pegelrecht"))
                .filter(methode -> !methode.isSynthetic() && !INTERN.contains(methode.getName()))
                .filter(methode ->
                        felder.stream().noneMatch(feld -> feld.getAccessor().equals(methode)))
                .map(Faktenseite::aufruf)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return Stream.of(typ.isInterface() ? "Oberbegriff" : eigene, weitere.isEmpty() ? "" : "dazu " + weitere)
                .filter(teil -> !teil.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String aufruf(Method methode) {
        String werte = Stream.of(methode.getParameterTypes())
                .map(typ -> deutsch(typ.getTypeName()))
                .collect(Collectors.joining(", "));
        String davor = Modifier.isStatic(methode.getModifiers()) ? name(methode.getDeclaringClass()) + "." : "";
        return "`" + davor + methode.getName() + (werte.isEmpty() ? "" : "(" + werte + ")") + "`";
    }

    private static String name(Class<?> typ) {
        return typ.getName().substring(typ.getPackageName().length() + 1).replace('$', '.');
    }

    private static String deutsch(String typ) {
        return Pattern.compile("(?:[a-z]\\w*\\.)*(\\w+)")
                .matcher(typ)
                .replaceAll(wort ->
                        TYPEN.getOrDefault(wort.group(1), WEITERE_TYPEN.getOrDefault(wort.group(1), wort.group(1))))
                .replace('$', '.')
                .replace("<", " (")
                .replace(">", ")")
                .replace("[]", "…");
    }

    private void zeile(String name, String schluessel, String inhalt) {
        text.append("| %s | %s | %s |\n".formatted(name, bedeutungen.getOrDefault(schluessel, ""), inhalt));
    }
}
