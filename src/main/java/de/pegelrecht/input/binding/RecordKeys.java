package de.pegelrecht.input.binding;

import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Derived;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Memo;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.RefusedKey;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a model record, found once by reflection.
 *
 * @param fields its components in their order, without a last one that is {@link Derived}
 * @param byKey those of the record and of the ones embedded in it, by their normalized key
 */
public record RecordKeys(Constructor<?> constructor, List<Field> fields, Map<String, Field> byKey) {
    private static final ClassValue<RecordKeys> CACHE = new ClassValue<>() {
        @Override
        protected RecordKeys computeValue(Class<?> type) {
            return inspect(type);
        }
    };

    /** One record component. {@code uniqueBy} names the key in which the entries of a list must differ. */
    public record Field(
            String key,
            Method accessor,
            Type type,
            Range range,
            boolean required,
            boolean embedded,
            @Nullable String uniqueBy) {
        public @Nullable Object valueIn(Object block) {
            try {
                return accessor.invoke(block);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static RecordKeys of(Type record) {
        return CACHE.get((Class<?>) record);
    }

    /** For a key in any spelling. */
    public @Nullable Field field(String key) {
        return byKey.get(Spelling.normalized(key));
    }

    @Nullable
    String standardKey(String key) {
        Field field = field(key);
        return field == null ? null : field.key();
    }

    /** In their standard spelling. */
    public List<String> keys() {
        return byKey.values().stream().map(Field::key).toList();
    }

    /** The value of a key that the case leaves out. */
    public static @Nullable Object absent(Type type) {
        return switch (Notation.of(type)) {
            case LIST -> List.of();
            case BY_NAME -> Map.of();
            case JE_ORT -> new JeOrt<>(Map.of(), null);
            case PEGELTABELLE -> Pegeltabelle.UNBEKANNT;
            default -> type == boolean.class ? false : null;
        };
    }

    /** Why this key is refused here, if the block says so. */
    Optional<String> refusal(String written) {
        return Optional.ofNullable(constructor.getDeclaringClass().getAnnotation(RefusedKey.class))
                .filter(refused -> refused.key().equalsIgnoreCase(written))
                .map(RefusedKey::message);
    }

    Record build(@Nullable Object[] values, @Nullable Object derived) {
        @Nullable Object[] all = Arrays.copyOf(values, constructor.getParameterCount());
        Arrays.fill(all, values.length, all.length, derived);
        try {
            if (all.length > 0 && constructor.getParameterTypes()[all.length - 1] == Memo.class) {
                all[all.length - 1] = new Memo<>();
            }
            return (Record) constructor.newInstance(all);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RecordKeys inspect(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        List<Field> fields = Arrays.stream(components)
                .filter(component -> !component.isAnnotationPresent(Derived.class))
                .filter(component -> component.getType() != Memo.class)
                .map(RecordKeys::describe)
                .toList();
        Map<String, Field> byKey = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.embedded()) {
                byKey.putAll(of(field.type()).byKey());
            } else {
                byKey.put(Spelling.normalized(field.key()), field);
            }
        }
        try {
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return new RecordKeys(type.getConstructor(types), fields, byKey);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a model record must be public", e);
        }
    }

    private static Field describe(RecordComponent component) {
        Type type = component.getGenericType();
        InRange bereich = component.getAnnotation(InRange.class);
        // Without a range of its own, a whole number is a count and any other a level.
        Range usual = Notation.of(Notation.element(type)) == Notation.INTEGER ? Range.COUNT : Range.PEGEL;
        UniqueBy uniqueBy = component.getAnnotation(UniqueBy.class);
        boolean required = component.isAnnotationPresent(NotEmpty.class)
                || (absent(type) == null && !component.getAnnotatedType().isAnnotationPresent(Nullable.class));
        return new Field(
                component.getName().replaceAll("([A-Z]|\\d[a-z])", "_$1").toLowerCase(Locale.ROOT),
                component.getAccessor(),
                type,
                bereich == null ? usual : new Range(bereich.min(), bereich.max(), bereich.unit()),
                required,
                component.isAnnotationPresent(Embedded.class),
                uniqueBy == null ? null : uniqueBy.value());
    }
}
