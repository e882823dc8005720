package de.pegelrecht.input.binding;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.Limits;
import de.pegelrecht.input.tree.ListLengthCheck;
import de.pegelrecht.text.Spelling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the values of the case vocabulary that consist of several parts. */
public final class CompoundReader {
    private final ErrorList errors;
    private final List<Zeit> zeiten;
    private final Set<String> placeIds;
    private final ThousandsCheck coordinates = new ThousandsCheck();

    public CompoundReader(ErrorList errors, List<Zeit> zeiten, Set<String> placeIds) {
        this.errors = errors;
        this.zeiten = zeiten;
        this.placeIds = placeIds;
    }

    /** Read as unweighted, an A-weighted spectrum would be weighted twice and come out far too quiet. */
    static Pegelangabe pegel(Cursor at, NumberReader.Range range) {
        if (at.path().contains(".lw_oktav.") && Spelling.normalized(at.text()).endsWith("dba")) {
            throw new BadValue(
                    at.text(),
                    "ist A-bewertet, „lw_oktav“ aber unbewertet. Rechnen Sie die A-Bewertung heraus und schreiben Sie dB.");
        }
        return NumberReader.pegel(at.text(), range);
    }

    Pegeltabelle pegeltabelle(Cursor at, NumberReader.Range range) {
        Map<Zeit, Pegelangabe> values = new EnumMap<>(Zeit.class);
        if (at.node() instanceof CaseNode.Scalar && NumberReader.isKeine(at.text())) {
            zeiten.forEach(zeit -> values.put(zeit, Pegelangabe.KEINE));
            return new Pegeltabelle(values);
        }
        Map<String, String> key = new LinkedHashMap<>();
        zeiten.forEach(zeit -> key.put(Spelling.ofConstant(zeit), Spelling.ofConstant(zeit)));
        errors.entries(at, at.mapping("{tag: 54, nacht: 39}, oder das Wort „keine“"), key)
                .forEach((zeit, value) -> errors.attempt(
                        value,
                        () -> values.put(
                                Zeit.valueOf(zeit.toUpperCase(Locale.ROOT)), NumberReader.pegel(value.text(), range))));
        return new Pegeltabelle(values);
    }

    /** Null if a table has no level that can be read. */
    @Nullable
    Zeitpegel zeitpegel(Cursor at, NumberReader.Range range) {
        if (!(at.node() instanceof CaseNode.Mapping)) {
            return new Zeitpegel(pegel(at, range));
        }
        Pegeltabelle mapping = pegeltabelle(at, range);
        return mapping.leer() ? null : new Zeitpegel(null, mapping);
    }

    <T> JeOrt<T> jeOrt(Cursor at, Function<Cursor, @Nullable T> reader) {
        if (!(at.node() instanceof CaseNode.Mapping mapping)) {
            return new JeOrt<>(Map.of(), reader.apply(at));
        }
        Map<String, T> values = new LinkedHashMap<>();
        Map<String, Cursor> entries = errors.entries(
                at,
                mapping,
                id -> placeIds.isEmpty() || placeIds.contains(id) ? id : null,
                id -> "Einen Immissionsort " + BadValue.quote(id) + " gibt es in diesem Fall nicht. "
                        + BadValue.suggestion(id, placeIds));
        entries.forEach((id, value) -> {
            T read = reader.apply(value);
            if (read != null) {
                values.put(id, read);
            }
        });
        return new JeOrt<>(values, null);
    }

    /** Values under names that the case is free to choose, in its order. */
    <T> Map<String, T> byName(Cursor at, Function<Cursor, @Nullable T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        errors.entries(
                        at,
                        at.mapping("{Nord: {tag: 60, nacht: 45}}"),
                        name -> name.isEmpty() ? null : name,
                        name -> "Vor dem Doppelpunkt fehlt der Name. Ergänzen Sie ihn.")
                .forEach((name, value) -> {
                    T read = reader.apply(value);
                    if (read != null) {
                        values.put(name, read);
                    }
                });
        return Collections.unmodifiableMap(values);
    }

    /** One ring of points, or a list of rings; null if a point cannot be read. */
    @Nullable
    Umriss umriss(Cursor at) {
        List<Cursor> elements = at.elements();
        if (elements.isEmpty() || !isList(elements.get(0))) {
            throw new BadValue("Ein Umriss ist eine Liste von Eckpunkten, zum Beispiel [[0, 0], [100, 0], [100, 50]].");
        }
        boolean severalRings = elements.get(0).elements().stream().anyMatch(CompoundReader::isList);
        List<List<Punkt>> rings = new ArrayList<>();
        boolean readable = true;
        for (Cursor ring : severalRings ? elements : List.of(at)) {
            rings.add(points(ring));
            // Only the outer ring: a hole may well be small.
            if (rings.size() == 1) {
                coordinates.checkFigure(ring, rings.get(0), true);
            }
            readable &= rings.get(rings.size() - 1).size() == ring.elements().size();
        }
        try {
            return readable ? Umriss.aus(rings) : null;
        } catch (Umriss.Ungueltig e) {
            throw new BadValue(requireNonNull(e.getMessage()));
        }
    }

    /** Null if a point cannot be read. */
    @Nullable
    Linie linie(Cursor at) {
        if (!at.elements().stream().allMatch(CompoundReader::isList)) {
            throw new BadValue(
                    "Hier wird eine Linie erwartet, also eine Liste von Punkten wie [[0, 0], [100, 0]]. Eine Liste von Linien braucht ein weiteres Paar Klammern.");
        }
        List<Punkt> points = points(at);
        if (points.size() < at.elements().size()) {
            return null;
        }
        if (Koordinaten.wieGrad(points)) {
            throw new BadValue(Koordinaten.IN_GRAD);
        }
        if (points.stream().allMatch(punkt -> punkt.grundrissabstand(points.get(0)) < Grundriss.GENAUIGKEIT)) {
            throw new BadValue(
                    "Eine Linie braucht mindestens zwei verschiedene Punkte, zum Beispiel [[0, 0], [100, 0]].");
        }
        coordinates.checkFigure(at, points, false);
        return new Linie(points);
    }

    /** Those that can be read. */
    private List<Punkt> points(Cursor at) {
        if (at.node() instanceof CaseNode.Sequence list && list.elements().size() > Limits.POINTS) {
            throw new BadValue("Eine Linie oder ein Ring darf höchstens " + Limits.POINTS
                    + " Punkte haben. Vereinfachen Sie die Geometrie.");
        }
        List<Punkt> points = new ArrayList<>();
        at.elements().forEach(corner -> errors.attempt(corner, () -> points.add(punkt(corner))));
        return points;
    }

    private static boolean isList(Cursor at) {
        return at.node() instanceof CaseNode.Sequence;
    }

    Punkt punkt(Cursor at) {
        List<Cursor> values = checkedElements(at);
        if (values.size() < 2 || values.size() > 3) {
            throw new BadValue("Eine Lage hat zwei oder drei Zahlen: [x, y] oder [x, y, Höhe über Grund], in Metern"
                    + " und mit Dezimalpunkt.");
        }
        return new Punkt(
                coordinates.read(values.get(0), 0),
                coordinates.read(values.get(1), 1),
                values.size() == 3 ? NumberReader.number(values.get(2).text(), NumberReader.HEIGHT) : null);
    }

    /** Reports what shows only when all points are read. */
    void finish() {
        coordinates.report(errors);
    }

    public List<CoordinateDoubt> doubts(Cursor root) {
        return coordinates.doubts(root);
    }

    public static List<Cursor> checkedElements(Cursor at) {
        if (at.node() instanceof CaseNode.Sequence list && list.ambiguousComma()) {
            throw new BadValue("Ein Komma ohne Leerzeichen kann hier zwei Zahlen trennen oder ein Dezimalkomma sein."
                    + " Schreiben Sie [55, 4] für zwei Zahlen und 55.4 für eine.");
        }
        if (at.node() instanceof CaseNode.Sequence list && list.elements().size() > Limits.ENTRIES) {
            throw new BadValue(ListLengthCheck.TOO_LONG);
        }
        return at.elements();
    }

    static Wochentage wochentage(Cursor at) {
        return new Wochentage(
                TimeReader.wochentage(at.elements().stream().map(Cursor::text).collect(Collectors.joining(","))));
    }

    Termine termine(Cursor at) {
        if (at.node() instanceof CaseNode.Scalar && NumberReader.isKeine(at.text())) {
            return Termine.KEINE;
        }
        if (at.node() instanceof CaseNode.Scalar && !at.text().matches("\\d+[.-] ?\\d+[.-].*")) {
            return new Termine(List.of(), NumberReader.integer(at.text(), NumberReader.DAYS));
        }
        List<LocalDate> dates = new ArrayList<>();
        for (Cursor element : at.elements()) {
            errors.attempt(element, () -> dates.add(TimeReader.date(element.text())));
        }
        return new Termine(dates, 0);
    }
}
