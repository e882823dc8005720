package de.pegelrecht.input.binding;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Absorption;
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
import de.pegelrecht.text.InputFile;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a case writes a value of the model. The binder and the schema switch over all of them, so the compiler names
 * each place that a new one needs.
 */
public enum Notation {
    TEXT(String.class),
    NUMBER(double.class, Double.class),
    INTEGER(int.class, Integer.class),
    YES_NO(boolean.class, Boolean.class),
    DATE(LocalDate.class),
    TIME(LocalTime.class),
    DURATION(Duration.class),
    ZONE(ZoneId.class),
    FILE(InputFile.class),
    ZEITPUNKT(Zeitpunkt.class),
    WOCHENTAGE(Wochentage.class),
    TERMINE(Termine.class),
    PEGEL(Pegelangabe.class),
    PEGELTABELLE(Pegeltabelle.class),
    ZEITPEGEL(Zeitpegel.class),
    BODENFAKTOR(Bodenfaktor.class),
    ABSORPTION(Absorption.class),
    PUNKT(Punkt.class),
    LINIE(Linie.class),
    UMRISS(Umriss.class),
    LIST(List.class),
    BY_NAME(Map.class),
    JE_ORT(JeOrt.class),
    /** Any enum. */
    WORD,
    /** Any other record: its components are its keys. */
    BLOCK;

    private static final Map<Class<?>, Notation> BY_TYPE = new HashMap<>();

    static {
        for (Notation notation : values()) {
            notation.types.forEach(type -> BY_TYPE.put(type, notation));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> types;

    Notation(Class<?>... types) {
        this.types = List.of(types);
    }

    public static Notation of(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        return BY_TYPE.getOrDefault(raw, raw.isRecord() ? BLOCK : WORD);
    }

    /** The type of the values in a list or under names; any other type is its own. */
    public static Type element(Type type) {
        return type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[of(type) == BY_NAME ? 1 : 0]
                : type;
    }

    /** The record of a block or of a list's blocks; otherwise null. */
    public static @Nullable Class<?> blockType(Type type) {
        Type single = of(type) == LIST ? element(type) : type;
        return of(single) == BLOCK ? (Class<?>) single : null;
    }

    /** For a list of blocks, their record; otherwise null. */
    public static @Nullable Class<?> entryType(Type type) {
        return of(type) == LIST ? blockType(type) : null;
    }
}
