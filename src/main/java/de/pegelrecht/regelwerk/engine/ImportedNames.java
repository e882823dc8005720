package de.pegelrecht.regelwerk.engine;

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
final class ImportedNames {
    private static final Pattern IMPORT = Pattern.compile("import\\s+(static\\s+)?([\\w.]+?)(\\.\\*)?\\s*;");
    private static final Pattern TYPE = Pattern.compile("\\b[A-Z]\\w*[a-z]\\w*");

    private final String folder;
    private final List<MatchResult> imports;

    ImportedNames(RuleTexts texts, String folder) {
        this.folder = folder;
        imports = IMPORT.matcher(String.join(
                        "\n", texts.inFolders(List.of(folder)).files().values()))
                .results()
                .toList();
    }

    /** A package cannot be listed, so these are the importable types that some shipped rule names. */
    List<String> types() {
        return RuleTexts.shipped().files().entrySet().stream()
                .flatMap(file -> TYPE.matcher(
                                RuleFile.of(folder, file.getValue()).code())
                        .results())
                .map(MatchResult::group)
                .distinct()
                .filter(name -> type(name).isPresent())
                .toList();
    }

    /** By its simple or its full name. */
    Optional<Class<?>> type(String name) {
        return Stream.concat(
                        Stream.of(name),
                        imports.stream()
                                .map(each -> each.group(1) == null && each.group(3) != null
                                        ? each.group(2) + "." + name
                                        : each.group(2))
                                .filter(fullName -> fullName.endsWith("." + name)))
                .flatMap(fullName -> load(fullName).stream())
                .findFirst();
    }

    /** Those that need no type before them. */
    List<Method> functions() {
        return staticallyImported()
                .flatMap(type -> methods(type).stream())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .toList();
    }

    List<String> constants() {
        return staticallyImported().flatMap(type -> constants(type).stream()).toList();
    }

    static List<String> constants(Class<?> type) {
        return Arrays.stream(type.getFields()).map(Field::getName).toList();
    }

    static List<Method> methods(Class<?> type) {
        List<String> ofObject = names(List.of(Object.class.getMethods()));
        return Arrays.stream(type.getMethods())
                .filter(method -> !ofObject.contains(method.getName()))
                .toList();
    }

    static List<String> names(List<? extends Executable> methods) {
        return methods.stream().map(Executable::getName).distinct().sorted().toList();
    }

    private Stream<Class<?>> staticallyImported() {
        return imports.stream().filter(each -> each.group(1) != null).flatMap(each -> load(each.group(2)).stream());
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, ImportedNames.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            // A LinkageError is a name in the wrong letter case, on a file system that ignores case.
            return Optional.empty();
        }
    }
}
