package de.pegelrecht.report;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The emission of routes as a table: a row for each part and time, and a column for each height. */
public final class EmissionWording {
    public static final String TITLE = "Emission der Verkehrswege";
    private static final String ROADS =
            "Schallleistung in dB(A) je Meter Fahrstreifen, mit Belag, Steigung und Mehrfachreflexion, aber ohne Zuschlag für Knotenpunkte; mit * die eines ganzen Parkplatzes. Der Emissionspegel Lm,E einer Straße nach den RLS-90 ist die Summe ihrer Fahrstreifen, vermindert um "
                    + German.number(Rls.LME_ZU_LEISTUNG) + "\u00a0dB.";
    private static final String TRACKS =
            "Schallleistung in dB(A) je Meter, nach der Höhe über der Schienenoberkante; mit * die der ganzen Quelle. Von und bis zählen ab dem ersten Punkt der Linie.";

    /** A part of a route, and for each time its cells: the time, each height, and all heights together. */
    public record Part(String title, List<List<String>> rows) {}

    private EmissionWording() {}

    public static String legend(List<Emission> emissionen) {
        return heights(emissionen).isEmpty() ? ROADS : TRACKS;
    }

    public static List<String> header(List<Emission> emissionen) {
        List<String> header = new ArrayList<>(List.of("Zeit"));
        heights(emissionen).forEach(height -> header.add(German.number(height) + "\u00a0m"));
        header.add(header.size() == 1 ? "Schallleistung" : "Summe");
        return header;
    }

    /** The new state comes first. */
    public static List<Part> parts(List<Emission> emissionen) {
        List<Double> heights = heights(emissionen);
        Map<String, Map<Zeit, List<Emission>>> byPart = new LinkedHashMap<>();
        emissionen.stream()
                .sorted(Comparator.comparing(Emission::bisher))
                .forEach(one -> byPart.computeIfAbsent(title(one), title -> new EnumMap<>(Zeit.class))
                        .computeIfAbsent(one.zeit(), zeit -> new ArrayList<>())
                        .add(one));
        List<Part> parts = new ArrayList<>();
        byPart.forEach((title, byZeit) -> parts.add(new Part(
                title, byZeit.values().stream().map(all -> row(all, heights)).toList())));
        return parts;
    }

    /** A road has one height and no spectrum, and needs no such columns. */
    private static List<Double> heights(List<Emission> emissionen) {
        return emissionen.stream()
                .filter(one -> !one.oktaven().isEmpty())
                .map(Emission::hoehe)
                .distinct()
                .sorted()
                .toList();
    }

    private static String title(Emission one) {
        String range = one.von() == null || one.bis() == null
                ? ""
                : ", " + German.number(one.von()) + " bis " + German.number(one.bis()) + "\u00a0m";
        return one.quelle()
                + (one.bisher() ? " (bisher)" : "")
                + range
                + (one.merkmale().isEmpty() ? "" : ": " + String.join(", ", one.merkmale()));
    }

    private static List<String> row(List<Emission> all, List<Double> heights) {
        String mark = all.get(0).jeMeter() ? "" : "*";
        List<String> cells = new ArrayList<>(List.of(all.get(0).zeit().text()));
        for (double height : heights) {
            cells.add(all.stream()
                    .filter(one -> one.hoehe() == height)
                    .findFirst()
                    .map(one -> German.pegel(one.pegel()) + mark)
                    .orElse("–"));
        }
        cells.add(German.pegel(Dezibel.summeVon(all, Emission::pegel)) + mark);
        return cells;
    }
}
