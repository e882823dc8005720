package de.pegelrecht.input.binding;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.fall.format.AffirmativeText;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.text.German;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds model records from a document tree. It goes on after an error, so that one run finds all of them; whatever
 * cannot be read comes back as null, with its error noted.
 */
public final class Binder {
    private final ErrorList errors;
    private final CompoundReader compounds;
    private final Attachments attachments;
    private final Quellenkatalog katalog;
    private final ThousandsCheck coordinates = new ThousandsCheck();
    private final IdentityHashMap<Record, Cursor> positions = new IdentityHashMap<>();
    private final IdentityHashMap<CaseNode, Object> derived = new IdentityHashMap<>();

    /** Level tables may name those times, and values by place those ids. */
    public Binder(
            ErrorList errors,
            Attachments attachments,
            List<Zeit> zeiten,
            Set<String> placeIds,
            Quellenkatalog katalog) {
        this.katalog = katalog;
        this.errors = errors;
        this.attachments = attachments;
        this.compounds = new CompoundReader(errors, zeiten, placeIds, coordinates);
    }

    /** Gives the records of these blocks their component that is no key. */
    public void derive(IdentityHashMap<CaseNode, Object> byBlock) {
        derived.putAll(byBlock);
    }

    public <T> @Nullable T read(Cursor at, Class<T> type) {
        T whole = type.cast(errors.attempt(at, () -> value(at, type, Range.PEGEL)));
        coordinates.report(errors);
        return whole;
    }

    /** The coordinates that were read but may be meant otherwise. */
    public List<CoordinateDoubt> doubts(Cursor root) {
        return coordinates.doubts(root);
    }

    private @Nullable Object value(Cursor at, Type type, Range range) {
        return switch (Notation.of(type)) {
            case TEXT -> text(at);
            case NUMBER -> NumberReader.number(text(at), range);
            case INTEGER -> NumberReader.integer(text(at), range);
            case YES_NO -> WordReader.yesNo(text(at));
            case WORD -> WordReader.constant(text(at), (Class<?>) type);
            case DATE -> TimeReader.date(text(at));
            case TIME -> TimeReader.time(text(at));
            case DURATION -> TimeReader.duration(text(at));
            case ZONE -> TimeReader.zone(text(at));
            case FILE -> attachments.find(at.text());
            case ZEITPUNKT -> TimeReader.zeitpunkt(at.text());
            case WOCHENTAGE ->
                TimeReader.wochentage(at.elements().stream().map(Cursor::text).toList());
            case TERMINE -> compounds.termine(at);
            case PEGEL -> CompoundReader.pegel(at, range);
            case PEGELTABELLE -> compounds.pegeltabelle(at, range);
            case ZEITPEGEL -> compounds.zeitpegel(at, range);
            case BODENFAKTOR -> NumberReader.bodenfaktor(at.text());
            case ABSORPTION -> compounds.absorption(at, range);
            case PUNKT -> compounds.punkt(at, range.ofHeights());
            case LINIE -> compounds.linie(at, range.ofHeights());
            case UMRISS -> compounds.umriss(at);
            case LIST -> list(at, Notation.element(type), range);
            case BY_NAME -> compounds.byName(at, entry -> value(entry, Notation.element(type), range));
            case JE_ORT -> compounds.jeOrt(at, entry -> value(entry, Notation.element(type), range));
            case BLOCK -> block(at, RecordKeys.of(type));
        };
    }

    private static String text(Cursor at) {
        String text = at.text();
        if (text.length() > CaseLimits.TEXT) {
            throw new BadValue(text, "ist länger als " + CaseLimits.TEXT + " Zeichen. Kürzen Sie den Text.");
        }
        return text;
    }

    private List<Object> list(Cursor at, Type element, Range range) {
        if (element instanceof ParameterizedType && !at.elements().stream().allMatch(Cursor::isList)) {
            throw new BadValue("Hier wird eine Liste von Listen erwartet, zum Beispiel [[78, 79], [80, 80]].");
        }
        if (at.isScalar() && Notation.of(element) == Notation.BLOCK) {
            throw new BadValue(
                    at.text(),
                    "ist keine Liste. Erwartet werden Einträge der Form „name: wert“ oder eine Datei mit der Endung .csv, .xlsx, .xls oder .geojson.");
        }
        return errors.readAll(at.checkedElements(), entry -> value(entry, element, range));
    }

    private @Nullable Record block(Cursor at, RecordKeys keys) {
        int before = errors.size();
        String example = keys.byKey().values().iterator().next().key() + ": …";
        Map<String, Cursor> entries = errors.entries(
                at,
                at.mapping(German.quote(example)),
                keys::standardKey,
                key -> keys.refusal(key).orElseGet(() -> ErrorList.unknownKey(key, keys.keys())));
        return build(at, keys, entries, errors.size() == before);
    }

    private @Nullable Record build(Cursor at, RecordKeys keys, Map<String, Cursor> entries, boolean keysKnown) {
        @Nullable Object[] values = new Object[keys.fields().size()];
        Set<String> unreadable = new HashSet<>();
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            RecordKeys.Field field = keys.fields().get(i);
            int before = errors.size();
            values[i] = field.embedded()
                    ? build(at, RecordKeys.of(field.type()), entries, keysKnown)
                    : fieldValue(at, field, entries.get(field.key()));
            if (errors.size() > before) {
                unreadable.add(field.key());
            }
            complete &= values[i] != null || !field.required();
        }
        if (!complete) {
            return null;
        }
        Record built = keys.build(
                values,
                derived.getOrDefault(at.node(), at.node() instanceof CaseNode.Mapping block ? block.derived() : null));
        Objections objections = new Objections(this, at, unreadable, keysKnown);
        boolean whole = true;
        if (built instanceof Quelle quelle && quelle.katalog() != null) {
            // Every check sees the source with the catalogue's values; without them it would only echo the error.
            Optional<Quelle> filled =
                    unreadable.contains("katalog") ? Optional.empty() : katalog.setzeEin(quelle, objections);
            whole = filled.isPresent();
            built = filled.orElse(quelle);
        }
        positions.put(built, at);
        if (whole && built instanceof SelfChecking stimmig) {
            stimmig.check(objections);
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
        AffirmativeText finding =
                field.type() == String.class ? field.accessor().getAnnotation(AffirmativeText.class) : null;
        Object value = errors.attempt(at, () -> {
            if (finding != null) {
                FindingReader.check(text(at), finding);
            }
            return value(at, field.type(), field.range());
        });
        return value != null ? value : RecordKeys.absent(field.type());
    }

    private void checkUnique(Cursor list, String key) {
        Map<String, Integer> lines = new HashMap<>();
        for (Cursor element : list.elements()) {
            Cursor id = element.child(key);
            Integer first = id.isScalar() && !id.isBlank() ? lines.putIfAbsent(id.text(), id.line()) : null;
            if (first != null) {
                errors.report(
                        id,
                        BadValue.quote(id.text()) + " ist doppelt vergeben, "
                                + (first > 0
                                        ? "zuerst in Zeile " + first
                                        : "auch in einer Datei mit Geodaten, aus der „ohne“ den Eintrag ausnimmt")
                                + ". Jeder Eintrag braucht bei " + German.quote(key) + " einen eigenen Wert.");
            }
        }
    }

    /** Passes a record's objections on, except those that may only echo an error already reported. */
    private record Objections(Binder binder, Cursor at, Set<String> unreadable, boolean keysKnown)
            implements SelfChecking.Objections {
        @Override
        public void add(String key, String message) {
            Cursor target = at.child(key);
            if (!unreadable.contains(key) && (keysKnown || !target.isBlank())) {
                binder.errors.report(target, message);
            }
        }

        @Override
        public void add(Record built, String key, String message) {
            binder.errors.report(binder.positions.getOrDefault(built, at).child(key), message);
        }

        @Override
        public boolean wasRead(String key) {
            return !unreadable.contains(key);
        }
    }
}
