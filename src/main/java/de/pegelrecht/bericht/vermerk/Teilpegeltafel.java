package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Nachweis;
import de.pegelrecht.akte.Nachweis.Posten;
import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The annex with what each source adds to each row. */
final class Teilpegeltafel {
    private static final int ZEILEN = 60;
    private static final int QUELLEN = 20;
    private static final int ZEILEN_AUSFUEHRLICH = 200;
    private static final int QUELLEN_AUSFUEHRLICH = 50;

    private record Kopf(Tafel.Spalte spalte, String bedeutung) {}

    private Teilpegeltafel() {}

    /** A peak is one source's own, so peaks come in a full report or where they fail. */
    static List<Baustein> anlage(Akte akte) {
        Set<List<Object>> beurteilt = akte.ergebnis().pruefungen().stream()
                .filter(zeile -> zeile.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .map(Teilpegeltafel::inhalt)
                .collect(Collectors.toSet());
        List<Pruefung> alle = akte.ergebnis().pruefungen().stream()
                .filter(zeile -> !zeile.teilpegel().isEmpty())
                .filter(zeile -> zeile.groesse() != Groesse.BESCHEID || !beurteilt.contains(inhalt(zeile)))
                .filter(zeile -> akte.ausfuehrlich()
                        || zeile.groesse() != Groesse.SPITZENPEGEL
                        || zeile.ergebnis() != Urteil.ERFUELLT)
                .toList();
        if (alle.isEmpty()) {
            return List.of();
        }
        List<Pruefung> zeilen = Auswahl.knappste(alle, akte.ausfuehrlich() ? ZEILEN_AUSFUEHRLICH : ZEILEN);
        List<Posten> posten = zeilen.stream()
                .flatMap(zeile -> werte(akte, zeile).values().stream())
                .flatMap(werte -> werte.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Tafel.Spalte> spalten = new ArrayList<>(List.of(Tafel.text("Quelle", 0)));
        posten.forEach(einer -> spalten.add(kopf(einer).spalte()));
        spalten.addAll(List.of(Tafel.zahl("Teilpegel", 9), Tafel.zahl("Anteil", 9)));
        Tafel tafel = new Tafel("", spalten, new ArrayList<>());
        for (Pruefung zeile : zeilen) {
            tafel.gruppe(Absatz.von(Benennung.zeile(zeile))
                    .mit(zeile.zeitraum() == null ? "" : " – " + zeile.zeitraum(), "leise"));
            quellen(tafel, zeile, posten, werte(akte, zeile), akte.ausfuehrlich() ? QUELLEN_AUSFUEHRLICH : QUELLEN);
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                zeilen.size(), alle.size(), "ungünstigsten", "Prüfungen", "Alle stehen in der Ausgabe als JSON."));
        inhalt.add(tafel.ohneLeereSpalten());
        inhalt.add(Absatz.von("Werte in dB(A). "
                        + posten.stream()
                                .map(Teilpegeltafel::kopf)
                                .map(kopf -> kopf.spalte().titel() + ": " + kopf.bedeutung() + ". ")
                                .collect(Collectors.joining())
                        + "Anteil: an der Schallenergie."
                        + (posten.contains(Posten.LAEQ)
                                ? " Der Teilpegel enthält auch einen etwaigen Ruhezeitenzuschlag."
                                : ""))
                .als("fussnote"));
        return inhalt;
    }

    /** The row of a permit mostly repeats the shares of the rating level, and is then left out. */
    private static List<Object> inhalt(Pruefung zeile) {
        return Arrays.asList(zeile.immissionsort(), zeile.zeit(), zeile.selten(), zeile.teilpegel());
    }

    private static Map<String, Map<Posten, Double>> werte(Akte akte, Pruefung zeile) {
        return akte.nachweis(zeile).map(Nachweis::quellen).orElse(Map.of());
    }

    private static Kopf kopf(Posten posten) {
        return switch (posten) {
            case SCHALLLEISTUNG -> new Kopf(Tafel.zahl("LWA", 6), "Schallleistungspegel");
            case DAEMPFUNG ->
                new Kopf(Tafel.zahl("Weg", 6), "gesamte Ausbreitungsdämpfung, mit Richtwirkung und Reflexionen");
            case LAEQ -> new Kopf(Tafel.zahl("LAeq", 6), "Mittelungspegel am Immissionsort, solange die Quelle läuft");
            case KI -> new Kopf(Tafel.zahl("KI", 6), "Zuschlag für Impulse");
            case KT -> new Kopf(Tafel.zahl("KT", 6), "Zuschlag für Ton und Information");
            case KORREKTUR -> new Kopf(Tafel.zahl("Korr.", 6), "weitere Korrekturen wie Cmet");
            case MITTLERER_PEGEL -> new Kopf(Tafel.zahl("Pegel", 8), "mittlerer Pegel am Messort oder Emissionspegel");
            case LAESTIGKEIT -> new Kopf(Tafel.zahl("Zuschlag", 9), "für Lästigkeit");
            case ENTFERNUNG -> new Kopf(Tafel.zahl("Entfernung", 11), "Abzug für den Weg zum Immissionsort");
            case VORGAENGE ->
                new Kopf(
                        Tafel.zahl("Anzahl", 8),
                        "Vorgänge oder Fahrten im beurteilten Zeitraum; steht keine Dauer dabei, gelten LWA und LAeq"
                                + " für einen Vorgang je Stunde");
            case SEKUNDEN -> new Kopf(Tafel.zahl("Dauer", 12), "Einwirkzeit im beurteilten Zeitraum");
            case ZEITKORREKTUR -> new Kopf(Tafel.zahl("Zeitkorrektur", 14), "Abzug für diese Dauer");
        };
    }

    private static void quellen(
            Tafel tafel,
            Pruefung zeile,
            List<Posten> posten,
            Map<String, Map<Posten, Double>> quellen,
            int hoechstens) {
        List<Teilpegel> teile = zeile.teilpegel();
        int genannt = teile.size() <= hoechstens + 1 ? teile.size() : hoechstens;
        for (Teilpegel teil : teile.subList(0, genannt)) {
            Map<Posten, Double> werte = quellen.getOrDefault(teil.quelle(), Map.of());
            List<String> zellen = new ArrayList<>(List.of(teil.quelle()));
            posten.forEach(einer -> zellen.add(text(einer, werte.get(einer))));
            zellen.add(text(Posten.LAEQ, teil.pegel().doubleValue()));
            zellen.add(
                    teil.anteil() == null ? "" : teil.anteil().toPlainString().replace('.', ',') + "\u00a0%");
            tafel.zeile(zellen.toArray(String[]::new));
        }
        if (genannt < teile.size()) {
            String[] zellen = new String[tafel.spalten().size()];
            Arrays.fill(zellen, "");
            zellen[0] = (teile.size() - genannt) + " leisere Quellen, nicht gezeigt";
            tafel.zeile(zellen);
        }
    }

    private static String text(Posten posten, @Nullable Double wert) {
        if (wert == null) {
            return "";
        }
        if (posten == Posten.VORGAENGE) {
            return BigDecimal.valueOf(wert)
                    .setScale(2, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', ',');
        }
        return posten == Posten.SEKUNDEN
                ? German.duration(Duration.ofMillis(Math.round(1000 * wert)))
                : BigDecimal.valueOf(wert)
                        .setScale(1, RoundingMode.HALF_UP)
                        .toPlainString()
                        .replace('.', ',');
    }
}
