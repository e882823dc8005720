package de.pegelrecht.input.binding;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.Zeitpunkt;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eindeutig;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Pflicht;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a model record, found once by reflection.
 *
 * @param key every key that the record and those embedded in it take, by its spelling-free form
 * @param byFolded the components behind those keys
 */
public record RecordKeys(
        Constructor<?> constructor, List<Field> fields, Map<String, String> key, Map<String, Field> byFolded) {
    /** Records that a case writes as one value or in a form of their own, not by their components. */
    private static final Set<Class<?>> OWN_NOTATION = Set.of(
            Pegelangabe.class,
            Pegeltabelle.class,
            Zeitpegel.class,
            Punkt.class,
            InputFile.class,
            Zeitpunkt.class,
            Linie.class,
            Bodenfaktor.class,
            Umriss.class,
            Wochentage.class,
            Termine.class);

    private static final ClassValue<RecordKeys> CACHE = new ClassValue<>() {
        @Override
        protected RecordKeys computeValue(Class<?> type) {
            return inspect(type);
        }
    };

    /** One record component. {@code uniqueBy} names the key in which the entries of a list must differ. */
    public record Field(
            String key,
            Type type,
            NumberReader.@Nullable Range range,
            boolean required,
            boolean embedded,
            @Nullable String uniqueBy) {}

    public static RecordKeys of(Class<?> type) {
        return CACHE.get(type);
    }

    public static Class<?> rawType(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    public static boolean isBlock(Type type) {
        return type instanceof Class<?> raw && raw.isRecord() && !OWN_NOTATION.contains(raw);
    }

    /** For a list of blocks, their record; otherwise null. */
    public static @Nullable Class<?> entryType(Type type) {
        return type instanceof ParameterizedType list
                        && list.getRawType() == List.class
                        && isBlock(list.getActualTypeArguments()[0])
                ? rawType(list.getActualTypeArguments()[0])
                : null;
    }

    /** The value of a key that the case leaves out. */
    public static @Nullable Object absent(Type type) {
        Class<?> raw = rawType(type);
        if (raw == List.class) {
            return List.of();
        }
        if (raw == Map.class) {
            return Map.of();
        }
        if (raw == JeOrt.class) {
            return new JeOrt<>(Map.of(), null);
        }
        if (raw == Pegeltabelle.class) {
            return Pegeltabelle.UNBEKANNT;
        }
        return raw == boolean.class ? false : null;
    }

    Record build(@Nullable Object[] values) {
        try {
            return (Record) constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RecordKeys inspect(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        List<Field> fields = Arrays.stream(components).map(RecordKeys::field).toList();
        Map<String, Field> byFolded = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.embedded()) {
                byFolded.putAll(of(rawType(field.type())).byFolded());
            } else {
                byFolded.put(Spelling.normalized(field.key()), field);
            }
        }
        Map<String, String> key = new LinkedHashMap<>();
        byFolded.forEach((folded, field) -> key.put(folded, field.key()));
        try {
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return new RecordKeys(type.getConstructor(types), fields, key, byFolded);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a model record must be public", e);
        }
    }

    private static Field field(RecordComponent component) {
        Type type = component.getGenericType();
        Bereich bereich = component.getAnnotation(Bereich.class);
        Eindeutig uniqueBy = component.getAnnotation(Eindeutig.class);
        boolean required = component.isAnnotationPresent(Pflicht.class)
                || (absent(type) == null && !component.getAnnotatedType().isAnnotationPresent(Nullable.class));
        return new Field(
                component.getName().replaceAll("([A-Z]|\\d[a-z])", "_$1").toLowerCase(Locale.ROOT),
                type,
                bereich == null ? null : new NumberReader.Range(bereich.von(), bereich.bis(), bereich.einheit()),
                required,
                component.isAnnotationPresent(Eingebettet.class),
                uniqueBy == null ? null : uniqueBy.value());
    }
}
