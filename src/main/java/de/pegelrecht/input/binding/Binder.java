package de.pegelrecht.input.binding;

import static java.util.Objects.requireNonNullElse;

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
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.Limits;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds model records from a document tree. It goes on after an error, so that one run finds all of them; whatever
 * cannot be read comes back as null, with its error noted.
 */
public final class Binder {
    private final ErrorList errors;
    private final CompoundReader compounds;
    private final IdentityHashMap<Record, Cursor> positions = new IdentityHashMap<>();

    private final Attachments attachments;

    public Binder(ErrorList errors, CompoundReader compounds, Attachments attachments) {
        this.attachments = attachments;
        this.errors = errors;
        this.compounds = compounds;
    }

    public <T> @Nullable T read(Cursor at, Class<T> type) {
        T whole = type.cast(value(at, type, null));
        compounds.finish();
        return whole;
    }

    private @Nullable Object value(Cursor at, Type type, NumberReader.@Nullable Range range) {
        return errors.attempt(at, () -> {
            if (type instanceof ParameterizedType generic) {
                if (generic.getRawType() == Map.class) {
                    return compounds.byName(at, entry -> value(entry, generic.getActualTypeArguments()[1], range));
                }
                Type element = generic.getActualTypeArguments()[0];
                return generic.getRawType() == JeOrt.class
                        ? compounds.jeOrt(at, entry -> value(entry, element, range))
                        : list(at, element, range);
            }
            Class<?> raw = (Class<?>) type;
            return raw.isRecord() ? compound(at, raw, range) : scalar(at.text(), raw, range);
        });
    }

    private static Object scalar(String text, Class<?> type, NumberReader.@Nullable Range range) {
        if (text.length() > Limits.TEXT) {
            throw new BadValue(text, "ist länger als " + Limits.TEXT + " Zeichen. Kürzen Sie den Text.");
        }
        return type == String.class ? text : parse(text, type, range);
    }

    private static Object parse(String text, Class<?> type, NumberReader.@Nullable Range range) {
        if (type == double.class || type == Double.class) {
            return NumberReader.number(text, requireNonNullElse(range, NumberReader.PEGEL));
        } else if (type == int.class || type == Integer.class) {
            return NumberReader.integer(text, requireNonNullElse(range, NumberReader.COUNT));
        } else if (type == boolean.class || type == Boolean.class) {
            return WordReader.yesNo(text);
        } else if (type == LocalDate.class) {
            return TimeReader.date(text);
        } else if (type == LocalTime.class) {
            return TimeReader.time(text);
        } else if (type == Duration.class) {
            return TimeReader.duration(text);
        } else if (type == ZoneId.class) {
            return Lesehilfe.zone(text)
                    .orElseThrow(() -> new BadValue(
                            text, "ist keine Zeitzone. Möglich sind ortszeit, MEZ, MESZ, UTC und etwa UTC+1."));
        }
        return WordReader.constant(text, type);
    }

    private @Nullable Object compound(Cursor at, Class<?> type, NumberReader.@Nullable Range range) {
        if (type == Pegelangabe.class) {
            return CompoundReader.pegel(at, requireNonNullElse(range, NumberReader.PEGEL));
        } else if (type == Pegeltabelle.class) {
            return compounds.pegeltabelle(at, requireNonNullElse(range, NumberReader.PEGEL));
        } else if (type == Zeitpegel.class) {
            return compounds.zeitpegel(at, requireNonNullElse(range, NumberReader.PEGEL));
        } else if (type == Punkt.class) {
            return compounds.punkt(at);
        } else if (type == InputFile.class) {
            return attachments.find(at.text());
        } else if (type == Zeitpunkt.class) {
            return TimeReader.zeitpunkt(at.text());
        } else if (type == Linie.class) {
            return compounds.linie(at);
        } else if (type == Bodenfaktor.class) {
            return NumberReader.bodenfaktor(at.text());
        } else if (type == Umriss.class) {
            return compounds.umriss(at);
        } else if (type == Wochentage.class) {
            return CompoundReader.wochentage(at);
        } else if (type == Termine.class) {
            return compounds.termine(at);
        }
        RecordKeys keys = RecordKeys.of(type);
        CaseNode.Mapping mapping =
                at.mapping(German.quote(keys.key().values().iterator().next() + ": …"));
        int before = errors.size();
        Map<String, Cursor> entries = errors.entries(at, mapping, keys.key());
        return build(at, keys, entries, errors.size() == before);
    }

    private List<Object> list(Cursor at, Type element, NumberReader.@Nullable Range range) {
        List<Object> values = new ArrayList<>();
        boolean lists = element instanceof ParameterizedType;
        if (lists && at.elements().stream().anyMatch(entry -> !(entry.node() instanceof CaseNode.Sequence))) {
            throw new BadValue("Hier wird eine Liste von Listen erwartet, zum Beispiel [[78, 79], [80, 80]].");
        }
        if (at.node() instanceof CaseNode.Scalar && element instanceof Class<?> model && RecordKeys.isBlock(model)) {
            throw new BadValue(
                    at.text(),
                    "ist keine Liste. Erwartet werden Einträge der Form „name: wert“ oder eine Datei mit der Endung .csv, .xlsx, .xls oder .geojson.");
        }
        for (Cursor entry : CompoundReader.checkedElements(at)) {
            Object value = value(entry, element, range);
            if (value != null) {
                values.add(value);
            }
        }
        return Collections.unmodifiableList(values);
    }

    private @Nullable Record build(Cursor at, RecordKeys keys, Map<String, Cursor> entries, boolean keysKnown) {
        @Nullable Object[] values = new Object[keys.fields().size()];
        Set<String> unreadable = new HashSet<>();
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            RecordKeys.Field field = keys.fields().get(i);
            int before = errors.size();
            values[i] = field.embedded()
                    ? build(at, RecordKeys.of(RecordKeys.rawType(field.type())), entries, keysKnown)
                    : fieldValue(at, field, entries.get(field.key()));
            if (errors.size() > before) {
                unreadable.add(field.key());
            }
            complete &= values[i] != null || !field.required();
        }
        if (!complete) {
            return null;
        }
        Record built = keys.build(values);
        positions.put(built, at);
        if (built instanceof Stimmig stimmig) {
            stimmig.pruefe(new Objections(at, unreadable, keysKnown));
        }
        return built;
    }

    private @Nullable Object fieldValue(Cursor block, RecordKeys.Field field, @Nullable Cursor at) {
        if (at == null || (field.required() && at.elements().isEmpty())) {
            if (field.required()) {
                errors.report(
                        block.child(field.key()),
                        "Die Angabe " + German.quote(field.key()) + " fehlt oder ist leer. Ergänzen Sie sie.");
            }
            return RecordKeys.absent(field.type());
        }
        if (field.uniqueBy() != null) {
            checkUnique(at, field.uniqueBy());
        }
        Object value = value(at, field.type(), field.range());
        return value != null ? value : RecordKeys.absent(field.type());
    }

    private void checkUnique(Cursor list, String key) {
        Map<String, Integer> lines = new HashMap<>();
        for (Cursor element : list.elements()) {
            Cursor id = element.child(key);
            if (id.node() instanceof CaseNode.Scalar && !id.node().isBlank()) {
                Integer first = lines.putIfAbsent(id.text(), id.line());
                if (first != null) {
                    errors.report(
                            id,
                            BadValue.quote(id.text()) + " ist doppelt vergeben, zuerst in Zeile " + first
                                    + ". Jeder Eintrag braucht bei " + German.quote(key)
                                    + " einen eigenen Wert.");
                }
            }
        }
    }

    /** Passes a record's objections on, except those that may only echo an error already reported. */
    private final class Objections implements Stimmig.Einwaende {
        private final Cursor at;
        private final Set<String> unreadable;
        private final boolean keysKnown;

        Objections(Cursor at, Set<String> unreadable, boolean keysKnown) {
            this.at = at;
            this.unreadable = unreadable;
            this.keysKnown = keysKnown;
        }

        @Override
        public void melde(String key, String message) {
            Cursor target = at.child(key);
            if (!unreadable.contains(key) && (keysKnown || !target.node().isBlank())) {
                errors.report(target, message);
            }
        }

        @Override
        public void melde(Record built, String key, String message) {
            errors.report(positions.getOrDefault(built, at).child(key), message);
        }

        @Override
        public boolean gelesen(String key) {
            return !unreadable.contains(key);
        }
    }
}
