package de.pegelrecht.input.listing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Absorption;
import de.pegelrecht.fall.Betriebszeit;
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
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** One value of a case in words. Numbers keep all their digits; long lists are cut and say so. */
public final class ValueText {
    /** Precedes the height of a point that has one. */
    public static final String HEIGHT = "Höhe\u00a0";

    private static final int MAX_LISTED = 24;
    private static final int MAX_POINTS = 8;
    private static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private ValueText() {}

    static String of(Object value, String unit) {
        if (value instanceof Number number) {
            return number(number.doubleValue()) + (unit.isEmpty() || unit.equals("°") ? unit : "\u00a0" + unit);
        } else if (value instanceof Pegelangabe pegel) {
            return pegel.keine() ? "keine" : of(pegel.wert(), unit);
        } else if (value instanceof Zeitpegel pegel) {
            return of(requireNonNullElse(pegel.immer(), pegel.jeZeit()), unit);
        } else if (value instanceof Pegeltabelle table) {
            StringJoiner text = new StringJoiner(", ");
            new TreeMap<>(table.werte()).forEach((zeit, pegel) -> text.add(zeit.text() + " " + of(pegel, unit)));
            return text.toString();
        } else if (value instanceof JeOrt<?> jeOrt) {
            return of(jeOrt.ueberall() != null ? jeOrt.ueberall() : jeOrt.werte(), unit);
        } else if (value instanceof Map<?, ?> table) {
            // The order of a copied map changes from run to run.
            List<?> keys = table.keySet().stream()
                    .sorted(Comparator.comparing(Object::toString, SHORTEST_FIRST))
                    .toList();
            return listed(keys, MAX_LISTED, key -> key + ": " + of(requireNonNull(table.get(key)), unit));
        } else if (value instanceof List<?> list) {
            return listed(
                    list, MAX_LISTED, part -> part instanceof List<?> ? "(" + of(part, unit) + ")" : of(part, unit));
        }
        return value instanceof Record ? compound(value) : simple(value);
    }

    private static String simple(Object value) {
        if (value instanceof Boolean yes) {
            return yes ? "ja" : "nein";
        } else if (value instanceof Enum<?> constant) {
            return KeyLabel.value(constant);
        } else if (value instanceof LocalDate day) {
            return German.date(day);
        } else if (value instanceof Duration duration) {
            return German.duration(duration);
        }
        return value instanceof LocalTime ? value + "\u00a0Uhr" : value.toString();
    }

    private static String compound(Object value) {
        if (value instanceof Bodenfaktor boden) {
            return boden.g() == null ? "alternatives Verfahren" : number(boden.g());
        } else if (value instanceof Absorption absorption) {
            return absorption.text();
        } else if (value instanceof Punkt punkt) {
            return "Ost\u00a0" + number(punkt.x()) + ", Nord\u00a0" + number(punkt.y())
                    + (punkt.hoehe() == null ? "" : ", " + HEIGHT + number(punkt.hoehe()) + "\u00a0m");
        } else if (value instanceof Linie linie) {
            return number(Math.rint(linie.laenge())) + "\u00a0m lang: " + points(linie.punkte());
        } else if (value instanceof Umriss umriss) {
            Polygon polygon = umriss.polygon();
            return number(Math.rint(polygon.getArea())) + "\u00a0m²"
                    + (polygon.getNumInteriorRing() > 0 ? " ohne die Aussparungen: " : ": ")
                    + points(Stream.of(polygon.getExteriorRing().getCoordinates())
                            .limit(polygon.getExteriorRing().getNumPoints() - 1L)
                            .map(corner -> new Punkt(corner.x, corner.y, null))
                            .toList());
        } else if (value instanceof Zeitpunkt time) {
            return (time.tag() == null ? "" : German.date(time.tag()) + " ") + of(time.uhrzeit(), "");
        } else if (value instanceof Termine termine) {
            return termine(termine);
        } else if (value instanceof InputFile file) {
            return InputFile.withoutFolder(file.name());
        }
        return value instanceof Betriebszeit zeit ? betrieb(zeit) : value.toString();
    }

    private static String termine(Termine termine) {
        String undated = termine.ohneDatum() > 0 ? " und " + termine.ohneDatum() + " ohne Datum" : "";
        return termine.daten().isEmpty() ? termine.ohneDatum() + " im Jahr" : of(termine.daten(), "") + undated;
    }

    private static String betrieb(Betriebszeit time) {
        return days(requireNonNullElse(time.tage(), Wochentage.TAEGLICH).tage())
                + (time.von() == null ? " ganztags" : " " + time.von() + "–" + time.bis() + "\u00a0Uhr")
                + (time.anzahl() == null ? "" : ", darin " + number(time.anzahl()) + "-mal")
                + (time.dauer() == null
                        ? ""
                        : (time.anzahl() == null ? ", darin " : " ") + German.duration(time.dauer()));
    }

    private static String days(Set<DayOfWeek> days) {
        List<String> names =
                days.stream().map(day -> German.weekday(day).substring(0, 2)).toList();
        boolean contiguous =
                Collections.max(days).getValue() - Collections.min(days).getValue() == days.size() - 1;
        return days.size() == DayOfWeek.values().length
                ? "täglich"
                : contiguous && days.size() > 2
                        ? names.get(0) + "–" + names.get(names.size() - 1)
                        : String.join(", ", names);
    }

    private static String points(List<Punkt> points) {
        return listed(
                points,
                MAX_POINTS,
                punkt -> "(" + number(punkt.x()) + "\u00a0|\u00a0" + number(punkt.y())
                        + (punkt.hoehe() == null ? "" : "\u00a0|\u00a0" + number(punkt.hoehe())) + ")");
    }

    private static <T> String listed(List<T> parts, int max, Function<T, String> text) {
        return parts.stream().limit(max).map(text).collect(Collectors.joining("; "))
                + (parts.size() > max ? " und " + (parts.size() - max) + " weitere" : "");
    }

    private static String number(double value) {
        return German.number(BigDecimal.valueOf(value));
    }
}
