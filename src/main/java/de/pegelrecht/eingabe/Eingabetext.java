package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Punkt;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** One value of a case in words. Numbers keep all their digits; long lists are cut and say so. */
public final class Eingabetext {
    /** Precedes the height of a point that has one. */
    public static final String HOEHE = "Höhe\u00a0";

    private static final int GENANNT = 24;
    private static final int GENANNTE_PUNKTE = 8;

    private Eingabetext() {}

    static String von(Object wert, String einheit) {
        if (wert instanceof Number zahl) {
            return zahl(zahl.doubleValue()) + (einheit.isEmpty() || einheit.equals("°") ? einheit : "\u00a0" + einheit);
        } else if (wert instanceof Pegelangabe angabe) {
            return angabe.keine() ? "keine" : von(angabe.wert(), einheit);
        } else if (wert instanceof Zeitpegel pegel) {
            return von(requireNonNullElse(pegel.immer(), pegel.jeZeit()), einheit);
        } else if (wert instanceof Pegeltabelle tabelle) {
            return new TreeMap<>(tabelle.werte())
                    .entrySet().stream()
                            .map(zeit -> zeit.getKey().text() + " " + von(zeit.getValue(), einheit))
                            .collect(Collectors.joining(", "));
        } else if (wert instanceof JeOrt<?> jeOrt) {
            return von(jeOrt.ueberall() != null ? jeOrt.ueberall() : jeOrt.werte(), einheit);
        } else if (wert instanceof Map<?, ?> tabelle) {
            // The order of a copied map changes from run to run.
            return reihe(
                    tabelle.entrySet().stream()
                            .sorted(Comparator.comparing((Map.Entry<?, ?> eintrag) ->
                                            eintrag.getKey().toString().length())
                                    .thenComparing(eintrag -> eintrag.getKey().toString()))
                            .toList(),
                    GENANNT,
                    eintrag -> eintrag.getKey() + ": " + von(eintrag.getValue(), einheit));
        } else if (wert instanceof List<?> liste) {
            return reihe(
                    liste,
                    GENANNT,
                    teil -> teil instanceof List<?> ? "(" + von(teil, einheit) + ")" : von(teil, einheit));
        }
        return zeit(wert).or(() -> lage(wert)).orElseGet(() -> wort(wert));
    }

    private static String wort(Object wert) {
        if (wert instanceof Boolean ja) {
            return ja ? "ja" : "nein";
        } else if (wert instanceof Enum<?> konstante) {
            return Beschriftung.wert(konstante);
        } else if (wert instanceof Bodenfaktor boden) {
            return boden.g() == null ? "alternatives Verfahren" : zahl(boden.g());
        }
        return wert instanceof InputFile datei ? datei.name().replaceAll(".*[/\\\\]", "") : wert.toString();
    }

    private static Optional<String> lage(Object wert) {
        if (wert instanceof Punkt punkt) {
            return Optional.of("Ost\u00a0" + zahl(punkt.x()) + ", Nord\u00a0" + zahl(punkt.y())
                    + (punkt.hoehe() == null ? "" : ", " + HOEHE + zahl(punkt.hoehe()) + "\u00a0m"));
        } else if (wert instanceof Linie linie) {
            return Optional.of(zahl(Math.rint(linie.laenge())) + "\u00a0m lang: " + punkte(linie.punkte()));
        } else if (wert instanceof Umriss umriss) {
            Polygon flaeche = umriss.polygon();
            return Optional.of(zahl(Math.rint(flaeche.getArea())) + "\u00a0m²"
                    + (flaeche.getNumInteriorRing() > 0 ? " ohne die Aussparungen: " : ": ")
                    + punkte(Stream.of(flaeche.getExteriorRing().getCoordinates())
                            .limit(flaeche.getExteriorRing().getNumPoints() - 1L)
                            .map(ecke -> new Punkt(ecke.x, ecke.y, null))
                            .toList()));
        }
        return Optional.empty();
    }

    private static Optional<String> zeit(Object wert) {
        if (wert instanceof LocalDate tag) {
            return Optional.of(German.date(tag));
        } else if (wert instanceof LocalTime zeit) {
            return Optional.of(zeit + "\u00a0Uhr");
        } else if (wert instanceof Duration dauer) {
            return Optional.of(German.duration(dauer));
        } else if (wert instanceof Zeitpunkt zeit) {
            return Optional.of((zeit.tag() == null ? "" : German.date(zeit.tag()) + " ") + von(zeit.uhrzeit(), ""));
        } else if (wert instanceof Termine termine) {
            return Optional.of(
                    termine.daten().isEmpty()
                            ? termine.ohneDatum() + " im Jahr"
                            : von(termine.daten(), "")
                                    + (termine.ohneDatum() > 0 ? " und " + termine.ohneDatum() + " ohne Datum" : ""));
        }
        return wert instanceof Betriebszeit zeit ? Optional.of(betrieb(zeit)) : Optional.empty();
    }

    private static String betrieb(Betriebszeit zeit) {
        return tage(requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).tage())
                + (zeit.von() == null ? " ganztags" : " " + zeit.von() + "–" + zeit.bis() + "\u00a0Uhr")
                + (zeit.anzahl() == null ? "" : ", darin " + zahl(zeit.anzahl()) + "-mal")
                + (zeit.dauer() == null
                        ? ""
                        : (zeit.anzahl() == null ? ", darin " : " ") + German.duration(zeit.dauer()));
    }

    private static String tage(Set<DayOfWeek> tage) {
        List<String> namen =
                tage.stream().map(tag -> German.weekday(tag).substring(0, 2)).toList();
        boolean amStueck =
                Collections.max(tage).getValue() - Collections.min(tage).getValue() == tage.size() - 1;
        return tage.size() == DayOfWeek.values().length
                ? "täglich"
                : amStueck && tage.size() > 2
                        ? namen.get(0) + "–" + namen.get(namen.size() - 1)
                        : String.join(", ", namen);
    }

    private static String punkte(List<Punkt> punkte) {
        return reihe(
                punkte,
                GENANNTE_PUNKTE,
                punkt -> "(" + zahl(punkt.x()) + "\u00a0|\u00a0" + zahl(punkt.y())
                        + (punkt.hoehe() == null ? "" : "\u00a0|\u00a0" + zahl(punkt.hoehe())) + ")");
    }

    private static <T> String reihe(List<T> teile, int hoechstens, Function<T, String> text) {
        return teile.stream().limit(hoechstens).map(text).collect(Collectors.joining("; "))
                + (teile.size() > hoechstens ? " und " + (teile.size() - hoechstens) + " weitere" : "");
    }

    private static String zahl(double wert) {
        return German.number(BigDecimal.valueOf(wert));
    }
}
