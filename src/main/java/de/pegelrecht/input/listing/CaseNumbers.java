package de.pegelrecht.input.listing;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Absorption;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Lists the numbers of a bound case by their keys. A duration counts in seconds, a line by its length, an outline by its
 * area, and a position by its distance: a place's from the sources, a source's from the places.
 */
public final class CaseNumbers {
    private static final Pattern EMITTER = Pattern.compile("(?:verkehr\\.)?(?:quellen|teilflaechen|strassen)\\.");
    private static final String PLACE_POSITION = "immissionsorte.lage";
    private static final String QUELLE_POSITION = "quellen.lage";

    /**
     * Where a value stands.
     *
     * @param key the path without positions, times and names, such as {@code quellen.bauteil.innenpegel}
     * @param entry the name of the list's entry; empty outside a list
     */
    public record Slot(String path, String key, String entry, Unit unit) {
        private Slot append(String suffix) {
            return new Slot(path + suffix, key, entry, unit);
        }

        private Slot in(Unit other) {
            return new Slot(path, key, entry, other);
        }
    }

    /** One number of the case. A bound named {@code key} holds for {@code measured}, which mostly is the number itself. */
    public record CaseNumber(Slot slot, double value, String key, double measured) {
        public String text() {
            return ValueText.of(value, slot.unit().symbol());
        }
    }

    private record Position(Slot slot, Envelope point) {}

    private final List<CaseNumber> values = new ArrayList<>();
    private final List<Position> positions = new ArrayList<>();
    private final Envelope places = new Envelope();
    private final Envelope emitters = new Envelope();

    private final SiteHeights heights = new SiteHeights();

    private CaseNumbers() {}

    public static List<CaseNumber> of(Fall fall) {
        CaseNumbers all = new CaseNumbers();
        all.block(fall, new Slot("", "", "", Unit.NONE));
        for (Position position : all.positions) {
            Envelope other = position.slot().key().equals(PLACE_POSITION) ? all.emitters : all.places;
            if (!other.isNull()) {
                all.add(position.slot().in(Unit.METRE), Math.rint(other.distance(position.point())));
            }
        }
        all.values.addAll(all.heights.measures());
        return all.values;
    }

    private void block(Object block, Slot parent) {
        // A single counted event may well take seconds.
        if (block instanceof Betriebszeit zeit && zeit.anzahl() != null) {
            return;
        }

        if (block instanceof Oertlichkeit site) {
            heights.site(site);
        }
        Punkt where = null;
        String dot = parent.path().isEmpty() ? "" : ".";
        for (RecordKeys.Field field : RecordKeys.of(block.getClass()).fields()) {
            Object value = field.valueIn(block);
            if (value != null && field.embedded()) {
                block(CaseListing.asEntered(value), parent);
            } else if (value != null && !(value instanceof String || value instanceof Boolean)) {
                String step = dot + field.key();
                Unit unit = field.range().unit();
                Slot slot = new Slot(parent.path() + step, parent.key() + step, parent.entry(), unit);
                value(value, slot);
                where = where == null ? firstPoint(value) : where;
                if (where != null && field.key().equals("hoehe") && value instanceof Double height) {
                    heights.height(slot, where.x(), where.y(), height);
                }
            }
        }
    }

    private static @Nullable Punkt firstPoint(Object value) {
        if (value instanceof Umriss umriss) {
            Coordinate corner = umriss.polygon().getCoordinate();
            return new Punkt(corner.x, corner.y, null);
        }
        return value instanceof Linie linie ? linie.punkte().get(0) : value instanceof Punkt punkt ? punkt : null;
    }

    private void value(@Nullable Object value, Slot slot) {
        if (value instanceof Number number) {
            add(slot, number.doubleValue());
        } else if (value instanceof Duration duration) {
            // No time at all is a statement, like "keine".
            if (!duration.isZero()) {
                add(slot.in(Unit.SECOND), duration.toMillis() / 1000.0);
            }
        } else if (value instanceof Pegelangabe pegel) {
            if (!pegel.keine()) {
                add(slot, pegel.wert());
            }
        } else if (value instanceof Pegeltabelle table) {
            value(table.werte(), slot);
        } else if (value instanceof JeOrt<?> jeOrt) {
            value(jeOrt.ueberall() != null ? jeOrt.ueberall() : jeOrt.werte(), slot);
        } else if (value instanceof Map<?, ?> table) {
            // The order of a copied map changes from run to run.
            table.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> name(entry.getKey())))
                    .forEach(entry -> value(entry.getValue(), slot.append("." + name(entry.getKey()))));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                value(list.get(i), slot.append("[" + i + "]"));
            }
        } else if (value instanceof Record compound) {
            compound(compound, slot);
        }
    }

    private void compound(Record value, Slot slot) {
        if (value instanceof Punkt punkt) {
            Envelope here = new Envelope(punkt.x(), punkt.x(), punkt.y(), punkt.y());
            boolean isPlace = slot.key().equals(PLACE_POSITION);
            if (isPlace || slot.key().equals(QUELLE_POSITION)) {
                (isPlace ? places : emitters).expandToInclude(here);
                positions.add(new Position(slot, here));
                heights.point(slot.in(Unit.METRE), punkt);
            }
        } else if (value instanceof Linie linie) {
            linie.punkte().forEach(punkt -> heights.point(slot.in(Unit.METRE), punkt));
            if (EMITTER.matcher(slot.key()).lookingAt()) {
                linie.punkte().forEach(punkt -> emitters.expandToInclude(punkt.x(), punkt.y()));
                add(slot.in(Unit.METRE), linie.laenge());
            }
        } else if (value instanceof Umriss umriss) {
            if (EMITTER.matcher(slot.key()).lookingAt()) {
                emitters.expandToInclude(umriss.polygon().getEnvelopeInternal());
            }
            add(slot.in(Unit.SQUARE_METRE), Math.rint(umriss.polygon().getArea() * 100) / 100);
        } else if (Notation.of(value.getClass()) == Notation.BLOCK) {
            String entry = slot.entry().isEmpty() && slot.path().endsWith("]") ? id(value) : slot.entry();
            block(value, new Slot(slot.path(), slot.key(), entry, slot.unit()));
        } else {
            figures(value, slot);
        }
    }

    private void figures(Record value, Slot slot) {
        if (value instanceof Zeitpegel pegel) {
            value(pegel.immer(), slot);
            value(pegel.jeZeit(), slot);
        } else if (value instanceof Bodenfaktor boden) {
            value(boden.g(), slot);
        } else if (value instanceof Absorption absorption) {
            add(slot, Collections.max(absorption.jeOktave()));
        } else if (value instanceof Termine termine) {
            add(slot, termine.ohneDatum());
        }
    }

    private void add(Slot slot, double value) {
        values.add(new CaseNumber(slot, value, slot.key(), value));
    }

    private static String name(Object key) {
        return key instanceof Enum<?> constant ? Spelling.ofConstant(constant) : key.toString();
    }

    /** An entry's first key names it. */
    private static String id(Object block) {
        RecordKeys.Field field = RecordKeys.of(block.getClass()).fields().get(0);
        Object first = field.valueIn(block);
        if (first != null && field.embedded()) {
            return id(first);
        }
        return first instanceof Enum<?> constant ? KeyLabel.value(constant) : first instanceof String id ? id : "";
    }
}
