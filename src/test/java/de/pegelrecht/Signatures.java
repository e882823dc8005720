package de.pegelrecht;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.messung.Lesehilfe;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Public types and members as lines of text. Each line begins with its type and a space, or is the type alone. */
final class Signatures {
    private static final String PROJECT = "de.pegelrecht.";
    private static final Pattern PROJECT_TYPE = Pattern.compile("de\\.pegelrecht\\.[\\w.$]+");

    private final SortedSet<String> lines = new TreeSet<>();
    private final Set<Class<?>> types = new HashSet<>();

    private Signatures() {}

    /** All that a public type has, inherited members included; nothing if there is no such type. */
    static Set<String> offeredBy(String typeName) {
        return load(typeName).stream()
                .flatMap(type -> Stream.of(
                                Stream.of(typeName),
                                supertypes(type).map(supertype -> line(type, supertype)),
                                members(type).map(member -> line(type, member)))
                        .flatMap(part -> part))
                .collect(Collectors.toSet());
    }

    /** What docs/interface.md promises of this build: the API, and what the compiled rules use. */
    static SortedSet<String> promised() {
        Signatures promise = new Signatures();
        promise.addApi();
        promise.addWhatRulesUse();
        for (Class<?> type : promise.types) {
            supertypes(type)
                    .filter(supertype -> promise.types.contains(supertype) || supertype == RuntimeException.class)
                    .forEach(supertype -> promise.lines.add(line(type, supertype)));
        }
        return promise.lines;
    }

    private void addApi() {
        members(Pegelrecht.class)
                .filter(member -> member.getDeclaringClass() == Pegelrecht.class)
                .forEach(member -> add(Pegelrecht.class, member));
        members(Lesehilfe.class)
                .filter(member -> member.getName().equals("KEINE") || isConstructor(member))
                .forEach(member -> add(Lesehilfe.class, member));
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(Ergebnis.class.getPackageName())
                .forEach(type -> load(type.getName()).ifPresent(this::add));
    }

    private void addWhatRulesUse() {
        for (JavaClass rule : new ClassFileImporter().importPackages("regeln")) {
            rule.getDirectDependenciesFromSelf()
                    .forEach(dependency ->
                            load(dependency.getTargetClass().getName()).ifPresent(this::add));
            for (JavaAccess<?> access : rule.getAccessesFromSelf()) {
                load(access.getTargetOwner().getName())
                        .ifPresent(owner -> members(owner)
                                .filter(member -> isTarget(member, access))
                                .forEach(member -> add(owner, member)));
            }
        }
    }

    /** A type comes with its enum constants and accessors. */
    private void add(Class<?> type) {
        if (types.add(type)) {
            lines.add(type.getName());
            members(type).filter(member -> comesWith(type, member)).forEach(member -> add(type, member));
        }
    }

    private void add(Class<?> owner, Member member) {
        add(owner);
        String line = line(owner, member);
        if (lines.add(line)) {
            PROJECT_TYPE
                    .matcher(line)
                    .results()
                    .forEach(name -> load(name.group()).ifPresent(this::add));
        }
    }

    private static boolean comesWith(Class<?> type, Member member) {
        if (member instanceof Field field) {
            return field.isEnumConstant();
        }
        if (!type.isRecord() && type.getPackage() == Ergebnis.class.getPackage()) {
            return member instanceof Method
                    && member.getDeclaringClass() == type
                    && !Modifier.isStatic(member.getModifiers());
        }
        return type.isRecord()
                && Stream.of(type.getRecordComponents())
                        .anyMatch(component -> component.getAccessor().equals(member));
    }

    private static boolean isTarget(Member member, JavaAccess<?> access) {
        String signature = member instanceof Executable executable
                ? (isConstructor(member) ? "<init>" : member.getName())
                        + Stream.of(executable.getParameterTypes())
                                .map(Class::getName)
                                .collect(Collectors.joining(", ", "(", ")"))
                : member.getName();
        return member.getDeclaringClass().getName().startsWith(PROJECT)
                && access.getTarget().getFullName().endsWith("." + signature);
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic());
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(supertype -> Stream.concat(Stream.of(supertype), supertypes(supertype)));
    }

    private static String line(Class<?> type, Class<?> supertype) {
        return type.getName() + " is " + supertype.getName();
    }

    private static String line(Class<?> owner, Member member) {
        String signature;
        if (member instanceof Field field) {
            signature = field.getName() + (field.isEnumConstant() ? "" : ": " + name(field.getGenericType()));
        } else if (member instanceof Method method) {
            signature = method.getName() + parameters(method) + ": " + name(method.getGenericReturnType());
        } else {
            signature = "new" + parameters((Executable) member);
        }
        return owner.getName() + (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + signature;
    }

    private static String parameters(Executable executable) {
        String list = Stream.of(executable.getGenericParameterTypes())
                .map(Signatures::name)
                .collect(Collectors.joining(", ", "(", ")"));
        return executable.isVarArgs() ? list.replace("[])", " ...)") : list;
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static boolean isConstructor(Member member) {
        return member instanceof Executable && !(member instanceof Method);
    }

    /** Only the project's public types. */
    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.<Class<?>>of(Class.forName(name, false, Signatures.class.getClassLoader()))
                    .filter(type -> name.startsWith(PROJECT) && Modifier.isPublic(type.getModifiers()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
