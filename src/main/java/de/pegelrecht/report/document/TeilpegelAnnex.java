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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The annex with what each source adds to each row. */
final class TeilpegelAnnex {
    private static final int MAX_ROWS = 60;
    private static final int MAX_QUELLEN = 20;
    private static final int MAX_ROWS_DETAILED = 200;
    private static final int MAX_QUELLEN_DETAILED = 50;

    private record Heading(String title, int width, String meaning) {}

    private TeilpegelAnnex() {}

    /** A peak is one source's own, so peaks come in a detailed report or where they fail. */
    static List<Block> of(PruefvermerkData data) {
        Set<List<Object>> rated = data.ergebnis().pruefungen().stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .map(TeilpegelAnnex::shares)
                .collect(Collectors.toSet());
        List<Pruefung> all = data.ergebnis().pruefungen().stream()
                .filter(row -> !row.teilpegel().isEmpty())
                .filter(row -> row.groesse() != Groesse.BESCHEID || !rated.contains(shares(row)))
                .filter(row ->
                        data.detailed() || row.groesse() != Groesse.SPITZENPEGEL || row.ergebnis() != Urteil.ERFUELLT)
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Selection<Pruefung> selection = Selection.worst(all, data.detailed() ? MAX_ROWS_DETAILED : MAX_ROWS);
        List<Posten> posten = selection.shown().stream()
                .flatMap(row -> values(data, row).values().stream())
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        TableBlock table = new TableBlock("").textColumn("Quelle", 0);
        StringJoiner legend = new StringJoiner(" ").add("Werte in dB(A).");
        for (Posten each : posten) {
            Heading heading = heading(each);
            table.numberColumn(heading.title(), heading.width());
            legend.add(heading.title() + ": " + heading.meaning() + ".");
        }
        table.numberColumn("Teilpegel", 9).numberColumn("Anteil", 9);
        legend.add("Anteil: an der Schallenergie.");
        if (posten.contains(Posten.LAEQ)) {
            legend.add("Der Teilpegel enthält auch einen etwaigen Ruhezeitenzuschlag.");
        }
        for (Pruefung row : selection.shown()) {
            table.group(Paragraph.of(Wording.rowName(row))
                    .with(row.zeitraum() == null ? "" : " – " + row.zeitraum(), "leise"));
            quellen(table, row, posten, values(data, row), data.detailed() ? MAX_QUELLEN_DETAILED : MAX_QUELLEN);
        }
        Block footnote = Paragraph.footnote(legend.toString());
        return selection.withNote("Prüfungen", Selection.SEE_JSON, table.withoutEmptyColumns(), footnote);
    }

    /** The row of a permit mostly repeats the shares of the rating level, and is then left out. */
    private static List<Object> shares(Pruefung row) {
        return Arrays.asList(row.immissionsort(), row.zeit(), row.selten(), row.teilpegel());
    }

    private static Map<String, Map<Posten, Double>> values(PruefvermerkData data, Pruefung row) {
        return data.nachweis(row).map(Nachweis::quellen).orElse(Map.of());
    }

    private static Heading heading(Posten posten) {
        return switch (posten) {
            case SCHALLLEISTUNG -> new Heading("LWA", 6, "Schallleistungspegel");
            case DAEMPFUNG -> new Heading("Weg", 6, "gesamte Ausbreitungsdämpfung, mit Richtwirkung und Reflexionen");
            case LAEQ -> new Heading("LAeq", 6, "Mittelungspegel am Immissionsort, solange die Quelle läuft");
            case KI -> new Heading("KI", 6, "Zuschlag für Impulse");
            case KT -> new Heading("KT", 6, "Zuschlag für Ton und Information");
            case KORREKTUR -> new Heading("Korr.", 6, "weitere Korrekturen wie Cmet");
            case MITTLERER_PEGEL -> new Heading("Pegel", 8, "mittlerer Pegel am Messort oder Emissionspegel");
            case LAESTIGKEIT -> new Heading("Zuschlag", 9, "für Lästigkeit");
            case ENTFERNUNG -> new Heading("Entfernung", 11, "Abzug für den Weg zum Immissionsort");
            case ABSCHIRMUNG -> new Heading("Schirm", 7, "angegebene Abschirmung");
            case MASCHINEN -> new Heading("Zahl", 5, "gleiche Maschinen; nur der Teilpegel gilt für alle zusammen");
            case VORGAENGE ->
                new Heading(
                        "Anzahl",
                        8,
                        "Vorgänge oder Fahrten im beurteilten Zeitraum; steht keine Dauer dabei, gelten LWA und LAeq"
                                + " für einen Vorgang je Stunde");
            case SEKUNDEN -> new Heading("Dauer", 12, "Einwirkzeit im beurteilten Zeitraum");
            case ZEITKORREKTUR -> new Heading("Zeitkorrektur", 14, "Abzug für diese Dauer");
        };
    }

    private static void quellen(
            TableBlock table, Pruefung row, List<Posten> posten, Map<String, Map<Posten, Double>> quellen, int max) {
        List<Teilpegel> parts = row.teilpegel();
        int shown = parts.size() <= max + 1 ? parts.size() : max;
        for (Teilpegel part : parts.subList(0, shown)) {
            Map<Posten, Double> values = quellen.getOrDefault(part.quelle(), Map.of());
            table.row(part.quelle());
            posten.forEach(each -> table.cell(text(each, values.get(each))));
            table.cell(text(Posten.LAEQ, part.pegel().doubleValue()));
            table.cell(part.anteil() == null ? "" : withComma(part.anteil()) + "\u00a0%");
        }
        if (shown < parts.size()) {
            table.row((parts.size() - shown) + " leisere Quellen, nicht gezeigt");
            Collections.nCopies(posten.size() + 2, "").forEach(table::cell);
        }
    }

    private static String text(Posten posten, @Nullable Double value) {
        if (value == null) {
            return "";
        }
        return switch (posten) {
            case SEKUNDEN -> German.duration(Duration.ofMillis(Math.round(1000 * value)));
            case VORGAENGE, MASCHINEN -> German.number(BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP));
            default -> withComma(BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP));
        };
    }

    private static String withComma(BigDecimal value) {
        return value.toPlainString().replace('.', ',');
    }
}
