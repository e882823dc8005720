package de.pegelrecht.input.casetable;

import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.building.MapObject;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the keys of an obstacle among the attributes of a file of buildings. The Länder's many other columns do not count. */
final class GeoColumns {
    static final String STOREYS = "geschosse";

    /** The names that the Länder use, the best first. */
    private static final Map<String, List<String>> USUAL = Map.of(
            "id",
            List.of("id", "oi", "oid", "oid_1", "gml_id", "uuid"),
            STOREYS,
            List.of(STOREYS, "anzahlgs", "storeysAboveGround"));

    private static final List<String> KEYS = Stream.concat(
                    RecordKeys.of(Hindernisangabe.class).keys().stream()
                            .filter(key -> !key.equals("linie") && !key.equals("umriss")),
                    Stream.of(STOREYS))
            .toList();

    private final Map<String, String> columnByKey = new LinkedHashMap<>();

    GeoColumns(TableReference reference, Collection<String> columns) {
        reference.spalten().forEach((name, written) -> {
            String key = find(KEYS, written)
                    .orElseThrow(() -> new BadValue(
                            written, "ist hier keine bekannte Angabe. " + BadValue.suggestion(written, KEYS)));
            String column = find(columns, name)
                    .orElseThrow(() -> new BadValue("Ein Attribut " + BadValue.quote(name) + " hat die Datei nicht. "
                            + BadValue.suggestion(name, columns)));
            if (columnByKey.put(key, column) != null) {
                throw new BadValue(
                        "Unter „spalten“ stehen zwei Attribute für " + German.quote(key) + ". Streichen Sie eines.");
            }
        });
        List<String> free = columns.stream()
                .filter(column -> !columnByKey.containsValue(column)
                        && find(reference.ignorieren(), column).isEmpty())
                .toList();
        for (String key : KEYS) {
            // A Shapefile cuts its names to ten letters.
            USUAL.getOrDefault(key, List.of(key, key.substring(0, Math.min(10, key.length())))).stream()
                    .flatMap(name -> find(free, name).stream())
                    .findFirst()
                    .ifPresent(column -> columnByKey.putIfAbsent(key, column));
        }
    }

    /** By key, those that are not empty. A GIS writes 0 for a height that it does not know. */
    Map<String, String> values(MapObject object) {
        Map<String, String> values = new LinkedHashMap<>();
        columnByKey.forEach((key, column) -> {
            String text = object.attributes().getOrDefault(column, "");
            double number = key.equals("id") ? Double.NaN : Decimals.parse(text);
            if (!text.isEmpty()
                    && !(number == 0 && List.of("hoehe", "oberkante", STOREYS).contains(key))) {
                values.put(key, Double.isFinite(number) ? plain(number) : text);
            }
        });
        return values;
    }

    /** To the millimetre, and never with three decimals, which the binding could take for thousands. */
    static String plain(double number) {
        BigDecimal rounded = BigDecimal.valueOf(Math.round(number * 1000), 3).stripTrailingZeros();
        return rounded.toPlainString() + (rounded.scale() == 3 ? "0" : "");
    }

    private static Optional<String> find(Collection<String> names, String wanted) {
        return names.stream()
                .filter(name -> Spelling.normalized(name).equals(Spelling.normalized(wanted)))
                .findFirst();
    }
}
