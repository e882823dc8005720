package de.pegelrecht.input.binding;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Absorption;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Leistungsangaben;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of the case vocabulary that consist of several parts. */
record CompoundReader(ErrorList errors, List<Zeit> zeiten, Set<String> placeIds, ThousandsCheck coordinates) {
    /** Read as unweighted, an A-weighted spectrum would be weighted twice and come out far too quiet. */
    static Pegelangabe pegel(Cursor at, Range range) {
        if (at.path().contains(".lw_oktav.") && Spelling.normalized(at.text()).endsWith("dba")) {
            throw new BadValue(
                    at.text(),
                    "ist A-bewertet, „lw_oktav“ aber unbewertet. Rechnen Sie die A-Bewertung heraus und schreiben Sie dB.");
        }
        return NumberReader.pegel(at.text(), range);
    }

    Pegeltabelle pegeltabelle(Cursor at, Range range) {
        Map<Zeit, Pegelangabe> values = new EnumMap<>(Zeit.class);
        if (at.isScalar() && NumberReader.isKeine(at.text())) {
            zeiten.forEach(zeit -> values.put(zeit, Pegelangabe.KEINE));
            return new Pegeltabelle(values);
        }
        List<String> keys = zeiten.stream().map(Spelling::ofConstant).toList();
        Map<String, Cursor> entries = errors.entries(
                at,
                at.mapping("{tag: 54, nacht: 39}, oder das Wort „keine“"),
                key -> keys.contains(Spelling.normalized(key)) ? Spelling.normalized(key) : null,
                key -> ErrorList.unknownKey(key, keys));
        readAll(entries, value -> NumberReader.pegel(value.text(), range))
                .forEach((key, pegel) -> values.put(zeiten.get(keys.indexOf(key)), pegel));
        return new Pegeltabelle(values);
    }

    /** Null if a table has no level that can be read. */
    @Nullable
    Zeitpegel zeitpegel(Cursor at, Range range) {
        if (!(at.node() instanceof CaseNode.Mapping)) {
            return new Zeitpegel(pegel(at, range));
        }
        Pegeltabelle table = pegeltabelle(at, range);
        return table.leer() ? null : new Zeitpegel(null, table);
    }

    /** One number, or one for every octave; null if one cannot be read. */
    @Nullable
    Absorption absorption(Cursor at, Range range) {
        if (!(at.node() instanceof CaseNode.Mapping mapping)) {
            return new Absorption(NumberReader.number(at.text(), range));
        }
        List<String> keys = Stream.of(Oktave.values())
                .map(oktave -> Integer.toString(oktave.frequenz()))
                .toList();
        Map<String, Cursor> entries = errors.entries(
                at,
                mapping,
                key -> Leistungsangaben.oktave(key)
                        .map(oktave -> keys.get(oktave.spalte()))
                        .orElse(null),
                key -> ErrorList.unknownKey(key, keys));
        if (entries.size() < keys.size()) {
            throw new BadValue("Nennen Sie eine Zahl für alle Oktaven oder je eine für " + German.list(keys) + " Hz.");
        }
        Map<String, Double> values = readAll(entries, value -> NumberReader.number(value.text(), range));
        return values.size() < keys.size()
                ? null
                : new Absorption(keys.stream().map(values::get).toList());
    }

    <T> JeOrt<T> jeOrt(Cursor at, Function<Cursor, @Nullable T> reader) {
        if (!(at.node() instanceof CaseNode.Mapping mapping)) {
            return new JeOrt<>(Map.of(), errors.attempt(at, () -> reader.apply(at)));
        }
        Map<String, Cursor> entries = errors.entries(
                at,
                mapping,
                id -> placeIds.isEmpty() || placeIds.contains(id) ? id : null,
                id -> "Einen Immissionsort " + BadValue.quote(id) + " gibt es in diesem Fall nicht. "
                        + BadValue.suggestion(id, placeIds));
        return new JeOrt<>(readAll(entries, reader), null);
    }

    /** Values under names that the case is free to choose, in its order. */
    <T> Map<String, T> byName(Cursor at, Function<Cursor, @Nullable T> reader) {
        Map<String, Cursor> entries = errors.entries(
                at,
                at.mapping("{Nord: {tag: 60, nacht: 45}}"),
                name -> name.isEmpty() ? null : name,
                name -> "Vor dem Doppelpunkt fehlt der Name. Ergänzen Sie ihn.");
        // Left out like any other blank, a train's vehicles would count as none.
        if (at.path().endsWith(".fahrzeuge") && at.node() instanceof CaseNode.Mapping mapping) {
            mapping.entries().stream()
                    .filter(entry -> entry.value().isBlank())
                    .forEach(entry -> errors.report(
                            at.child(entry.key(), entry),
                            "Die Zahl der Fahrzeuge " + BadValue.quote(entry.key())
                                    + " fehlt. Ergänzen Sie sie, oder streichen Sie die Kategorie."));
        }
        return readAll(entries, reader);
    }

    private <T> Map<String, T> readAll(Map<String, Cursor> entries, Function<Cursor, @Nullable T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        // A null from compute leaves the key out.
        entries.forEach((key, at) -> values.compute(key, (same, none) -> errors.attempt(at, () -> reader.apply(at))));
        return Collections.unmodifiableMap(values);
    }

    /** One ring of points, or a list of rings; null if a point cannot be read. */
    @Nullable
    Umriss umriss(Cursor at) {
        List<Cursor> elements = at.elements();
        if (elements.isEmpty() || !elements.get(0).isList()) {
            throw new BadValue("Ein Umriss ist eine Liste von Eckpunkten, zum Beispiel [[0, 0], [100, 0], [100, 50]].");
        }
        boolean severalRings = elements.get(0).elements().stream().anyMatch(Cursor::isList);
        List<List<Punkt>> rings = new ArrayList<>();
        boolean readable = true;
        for (Cursor ring : severalRings ? elements : List.of(at)) {
            rings.add(points(ring, Range.HEIGHT));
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
    Linie linie(Cursor at, Range heights) {
        if (!at.elements().stream().allMatch(Cursor::isList)) {
            throw new BadValue(
                    "Hier wird eine Linie erwartet, also eine Liste von Punkten wie [[0, 0], [100, 0]]. Eine Liste von Linien braucht ein weiteres Paar Klammern.");
        }
        List<Punkt> points = points(at, heights);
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
    private List<Punkt> points(Cursor at, Range heights) {
        if (at.node() instanceof CaseNode.Sequence list && list.elements().size() > CaseLimits.POINTS) {
            throw new BadValue("Eine Linie oder ein Ring darf höchstens " + CaseLimits.POINTS
                    + " Punkte haben. Vereinfachen Sie die Geometrie.");
        }
        return errors.readAll(at.elements(), point -> punkt(point, heights));
    }

    Punkt punkt(Cursor at, Range heights) {
        List<Cursor> values = at.checkedElements();
        if (values.size() < 2 || values.size() > 3) {
            throw new BadValue("Eine Lage hat zwei oder drei Zahlen: [x, y] oder [x, y, Höhe über Grund], in Metern"
                    + " und mit Dezimalpunkt.");
        }
        return new Punkt(
                coordinates.read(values.get(0), 0),
                coordinates.read(values.get(1), 1),
                values.size() == 3 ? NumberReader.number(values.get(2).text(), heights) : null);
    }

    Termine termine(Cursor at) {
        if (at.isScalar() && NumberReader.isKeine(at.text())) {
            return Termine.KEINE;
        }
        if (at.isScalar() && !at.text().matches("\\d+[.-] ?\\d+[.-].*")) {
            return new Termine(List.of(), NumberReader.integer(at.text(), Range.DAYS));
        }
        return new Termine(errors.readAll(at.elements(), day -> TimeReader.date(day.text())), 0);
    }
}
