package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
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
 * @param schluessel every key that the record and those embedded in it take, by its spelling-free form
 * @param nachKern the components behind those keys
 */
record Bauplan(
        Constructor<?> konstruktor, List<Feld> felder, Map<String, String> schluessel, Map<String, Feld> nachKern) {
    /** Records that a case writes as one value or in a form of their own, not by their components. */
    private static final Set<Class<?>> WERTE = Set.of(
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

    private static final ClassValue<Bauplan> PLAENE = new ClassValue<>() {
        @Override
        protected Bauplan computeValue(Class<?> typ) {
            return ermittle(typ);
        }
    };

    /** One record component. {@code eindeutig} names the key in which the entries of a list must differ. */
    record Feld(
            String schluessel,
            Type typ,
            Zahlen.@Nullable Spanne spanne,
            boolean pflicht,
            boolean eingebettet,
            @Nullable String eindeutig) {}

    static Bauplan von(Class<?> typ) {
        return PLAENE.get(typ);
    }

    static Class<?> klasse(Type typ) {
        return (Class<?>) (typ instanceof ParameterizedType generisch ? generisch.getRawType() : typ);
    }

    static boolean istBlock(Type typ) {
        return typ instanceof Class<?> klasse && klasse.isRecord() && !WERTE.contains(klasse);
    }

    /** For a list of blocks, their record; otherwise null. */
    static @Nullable Class<?> eintragsart(Type typ) {
        return typ instanceof ParameterizedType liste
                        && liste.getRawType() == List.class
                        && istBlock(liste.getActualTypeArguments()[0])
                ? klasse(liste.getActualTypeArguments()[0])
                : null;
    }

    /** The value of a key that the case leaves out. */
    static @Nullable Object ohneAngabe(Type typ) {
        Class<?> klasse = klasse(typ);
        if (klasse == List.class) {
            return List.of();
        }
        if (klasse == Map.class) {
            return Map.of();
        }
        if (klasse == JeOrt.class) {
            return new JeOrt<>(Map.of(), null);
        }
        if (klasse == Pegeltabelle.class) {
            return Pegeltabelle.UNBEKANNT;
        }
        return klasse == boolean.class ? false : null;
    }

    Record baue(@Nullable Object[] werte) {
        try {
            return (Record) konstruktor.newInstance(werte);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Bauplan ermittle(Class<?> typ) {
        RecordComponent[] komponenten = typ.getRecordComponents();
        List<Feld> felder = Arrays.stream(komponenten).map(Bauplan::feld).toList();
        Map<String, Feld> nachKern = new LinkedHashMap<>();
        for (Feld feld : felder) {
            if (feld.eingebettet()) {
                nachKern.putAll(von(klasse(feld.typ())).nachKern());
            } else {
                nachKern.put(Spelling.normalized(feld.schluessel()), feld);
            }
        }
        Map<String, String> schluessel = new LinkedHashMap<>();
        nachKern.forEach((kern, feld) -> schluessel.put(kern, feld.schluessel()));
        try {
            Class<?>[] typen =
                    Arrays.stream(komponenten).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return new Bauplan(typ.getConstructor(typen), felder, schluessel, nachKern);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a model record must be public", e);
        }
    }

    private static Feld feld(RecordComponent komponente) {
        Type typ = komponente.getGenericType();
        Bereich bereich = komponente.getAnnotation(Bereich.class);
        Eindeutig eindeutig = komponente.getAnnotation(Eindeutig.class);
        boolean pflicht = komponente.isAnnotationPresent(Pflicht.class)
                || (ohneAngabe(typ) == null && !komponente.getAnnotatedType().isAnnotationPresent(Nullable.class));
        return new Feld(
                komponente.getName().replaceAll("([A-Z]|\\d[a-z])", "_$1").toLowerCase(Locale.ROOT),
                typ,
                bereich == null ? null : new Zahlen.Spanne(bereich.von(), bereich.bis(), bereich.einheit()),
                pflicht,
                komponente.isAnnotationPresent(Eingebettet.class),
                eindeutig == null ? null : eindeutig.value());
    }
}
