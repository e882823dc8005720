package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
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
final class TeilpegelAnnex {
    private static final int MAX_ROWS = 60;
    private static final int MAX_QUELLEN = 20;
    private static final int MAX_ROWS_DETAILED = 200;
    private static final int MAX_QUELLEN_DETAILED = 50;

    private record Heading(TableBlock.Column column, String meaning) {}

    private TeilpegelAnnex() {}

    /** A peak is one source's own, so peaks come in a full report or where they fail. */
    static List<Block> annex(PruefvermerkData data) {
        Set<List<Object>> rated = data.ergebnis().pruefungen().stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .map(TeilpegelAnnex::content)
                .collect(Collectors.toSet());
        List<Pruefung> all = data.ergebnis().pruefungen().stream()
                .filter(row -> !row.teilpegel().isEmpty())
                .filter(row -> row.groesse() != Groesse.BESCHEID || !rated.contains(content(row)))
                .filter(row ->
                        data.detailed() || row.groesse() != Groesse.SPITZENPEGEL || row.ergebnis() != Urteil.ERFUELLT)
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Pruefung> rows = Abridgement.worst(all, data.detailed() ? MAX_ROWS_DETAILED : MAX_ROWS);
        List<Posten> posten = rows.stream()
                .flatMap(row -> values(data, row).values().stream())
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<TableBlock.Column> columns = new ArrayList<>(List.of(TableBlock.text("Quelle", 0)));
        posten.forEach(each -> columns.add(heading(each).column()));
        columns.addAll(List.of(TableBlock.number("Teilpegel", 9), TableBlock.number("Anteil", 9)));
        TableBlock table = new TableBlock("", columns, new ArrayList<>());
        for (Pruefung row : rows) {
            table.group(Paragraph.of(Wording.rowName(row))
                    .with(row.zeitraum() == null ? "" : " – " + row.zeitraum(), "leise"));
            quellen(table, row, posten, values(data, row), data.detailed() ? MAX_QUELLEN_DETAILED : MAX_QUELLEN);
        }
        List<Block> content = new ArrayList<>(Abridgement.note(
                rows.size(), all.size(), "ungünstigsten", "Prüfungen", "Alle stehen in der Ausgabe als JSON."));
        content.add(table.withoutEmptyColumns());
        content.add(Paragraph.of("Werte in dB(A). "
                        + posten.stream()
                                .map(TeilpegelAnnex::heading)
                                .map(heading -> heading.column().title() + ": " + heading.meaning() + ". ")
                                .collect(Collectors.joining())
                        + "Anteil: an der Schallenergie."
                        + (posten.contains(Posten.LAEQ)
                                ? " Der Teilpegel enthält auch einen etwaigen Ruhezeitenzuschlag."
                                : ""))
                .styled("fussnote"));
        return content;
    }

    /** The row of a permit mostly repeats the shares of the rating level, and is then left out. */
    private static List<Object> content(Pruefung row) {
        return Arrays.asList(row.immissionsort(), row.zeit(), row.selten(), row.teilpegel());
    }

    private static Map<String, Map<Posten, Double>> values(PruefvermerkData data, Pruefung row) {
        return data.nachweis(row).map(Nachweis::quellen).orElse(Map.of());
    }

    private static Heading heading(Posten posten) {
        return switch (posten) {
            case SCHALLLEISTUNG -> new Heading(TableBlock.number("LWA", 6), "Schallleistungspegel");
            case DAEMPFUNG ->
                new Heading(
                        TableBlock.number("Weg", 6), "gesamte Ausbreitungsdämpfung, mit Richtwirkung und Reflexionen");
            case LAEQ ->
                new Heading(TableBlock.number("LAeq", 6), "Mittelungspegel am Immissionsort, solange die Quelle läuft");
            case KI -> new Heading(TableBlock.number("KI", 6), "Zuschlag für Impulse");
            case KT -> new Heading(TableBlock.number("KT", 6), "Zuschlag für Ton und Information");
            case KORREKTUR -> new Heading(TableBlock.number("Korr.", 6), "weitere Korrekturen wie Cmet");
            case MITTLERER_PEGEL ->
                new Heading(TableBlock.number("Pegel", 8), "mittlerer Pegel am Messort oder Emissionspegel");
            case LAESTIGKEIT -> new Heading(TableBlock.number("Zuschlag", 9), "für Lästigkeit");
            case ENTFERNUNG -> new Heading(TableBlock.number("Entfernung", 11), "Abzug für den Weg zum Immissionsort");
            case VORGAENGE ->
                new Heading(
                        TableBlock.number("Anzahl", 8),
                        "Vorgänge oder Fahrten im beurteilten Zeitraum; steht keine Dauer dabei, gelten LWA und LAeq"
                                + " für einen Vorgang je Stunde");
            case SEKUNDEN -> new Heading(TableBlock.number("Dauer", 12), "Einwirkzeit im beurteilten Zeitraum");
            case ZEITKORREKTUR -> new Heading(TableBlock.number("Zeitkorrektur", 14), "Abzug für diese Dauer");
        };
    }

    private static void quellen(
            TableBlock table, Pruefung row, List<Posten> posten, Map<String, Map<Posten, Double>> quellen, int max) {
        List<Teilpegel> parts = row.teilpegel();
        int shown = parts.size() <= max + 1 ? parts.size() : max;
        for (Teilpegel part : parts.subList(0, shown)) {
            Map<Posten, Double> values = quellen.getOrDefault(part.quelle(), Map.of());
            List<String> cells = new ArrayList<>(List.of(part.quelle()));
            posten.forEach(each -> cells.add(text(each, values.get(each))));
            cells.add(text(Posten.LAEQ, part.pegel().doubleValue()));
            cells.add(part.anteil() == null ? "" : part.anteil().toPlainString().replace('.', ',') + "\u00a0%");
            table.row(cells.toArray(String[]::new));
        }
        if (shown < parts.size()) {
            String[] cells = new String[table.columns().size()];
            Arrays.fill(cells, "");
            cells[0] = (parts.size() - shown) + " leisere Quellen, nicht gezeigt";
            table.row(cells);
        }
    }

    private static String text(Posten posten, @Nullable Double value) {
        if (value == null) {
            return "";
        }
        if (posten == Posten.VORGAENGE) {
            return BigDecimal.valueOf(value)
                    .setScale(2, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', ',');
        }
        return posten == Posten.SEKUNDEN
                ? German.duration(Duration.ofMillis(Math.round(1000 * value)))
                : BigDecimal.valueOf(value)
                        .setScale(1, RoundingMode.HALF_UP)
                        .toPlainString()
                        .replace('.', ',');
    }
}
