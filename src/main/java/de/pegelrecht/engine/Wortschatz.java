package de.pegelrecht.engine;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that the rules of one folder can use, as candidates for a mistyped one. */
final class Wortschatz {
    private static final Pattern IMPORT = Pattern.compile("import\\s+(static\\s+)?([\\w.]+?)(\\.\\*)?\\s*;");
    private static final Pattern TYP = Pattern.compile("\\b[A-Z]\\w*[a-z]\\w*");

    private final String ordner;
    private final List<MatchResult> importe;

    Wortschatz(Regeltexte texte, String ordner) {
        this.ordner = ordner;
        importe = IMPORT.matcher(
                        String.join("\n", texte.in(List.of(ordner)).dateien().values()))
                .results()
                .toList();
    }

    /** A package cannot be listed, so these are the importable types that some shipped rule names. */
    List<String> typen() {
        return Regelbestand.mitgeliefert().texte().dateien().entrySet().stream()
                .flatMap(datei -> TYP.matcher(
                                Regelcode.von(ordner, datei.getValue()).code())
                        .results())
                .map(MatchResult::group)
                .distinct()
                .filter(name -> typ(name).isPresent())
                .toList();
    }

    /** By its simple or its full name. */
    Optional<Class<?>> typ(String name) {
        return Stream.concat(
                        Stream.of(name),
                        importe.stream()
                                .map(einer -> einer.group(1) == null && einer.group(3) != null
                                        ? einer.group(2) + "." + name
                                        : einer.group(2))
                                .filter(voll -> voll.endsWith("." + name)))
                .flatMap(voll -> lade(voll).stream())
                .findFirst();
    }

    /** Those that need no type before them. */
    List<Method> funktionen() {
        return statisch()
                .flatMap(typ -> methoden(typ).stream())
                .filter(methode -> Modifier.isStatic(methode.getModifiers()))
                .toList();
    }

    List<String> konstanten() {
        return statisch().flatMap(typ -> konstanten(typ).stream()).toList();
    }

    static List<String> konstanten(Class<?> typ) {
        return Arrays.stream(typ.getFields()).map(Field::getName).toList();
    }

    static List<Method> methoden(Class<?> typ) {
        List<String> technisch = namen(List.of(Object.class.getMethods()));
        return Arrays.stream(typ.getMethods())
                .filter(methode -> !technisch.contains(methode.getName()))
                .toList();
    }

    static List<String> namen(List<? extends Executable> methoden) {
        return methoden.stream().map(Executable::getName).distinct().sorted().toList();
    }

    private Stream<Class<?>> statisch() {
        return importe.stream().filter(einer -> einer.group(1) != null).flatMap(einer -> lade(einer.group(2)).stream());
    }

    private static Optional<Class<?>> lade(String name) {
        try {
            return Optional.of(Class.forName(name, false, Wortschatz.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            // A LinkageError is a name in the wrong letter case, on a file system that ignores case.
            return Optional.empty();
        }
    }
}
