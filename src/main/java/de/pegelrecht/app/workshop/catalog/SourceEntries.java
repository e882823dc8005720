package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.ergebnis.nachweis.Katalogauszug;
import de.pegelrecht.ergebnis.nachweis.Katalogauszug.Eintrag;
import de.pegelrecht.ergebnis.nachweis.Katalogauszug.Werte;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.fall.katalog.Katalogmerkmal;
import de.pegelrecht.fall.katalog.Katalogzahl;
import de.pegelrecht.fall.katalog.Katalogzeile;
import de.pegelrecht.fall.katalog.Rechenart;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Describes entries of the catalogue of sources, with the lines that a case needs for them. */
final class SourceEntries {
    private static final String DISTANCE = "    abstand: ZAHL  # in m; oder lage, linie oder umriss";

    /** No entry of the rules, but what people look for in a catalogue of sources. */
    static final Eintrag DEVICE = new Eintrag(
            null,
            "Wärmepumpe, Klimagerät oder anderes Gerät",
            new Werte(
                    List.of(),
                    List.of(
                            "Ein Gerät braucht keinen Eintrag: Seine höchste Schallleistung steht im Datenblatt.",
                            "Unter „aufstellung“ nennen Sie, ob es frei, an einer Wand oder in einer Ecke steht; jede Wand macht es lauter.",
                            "Ist es die einzige Quelle eines Falls nach der TA Lärm, nennt das Ergebnis auch den Mindestabstand und die höchste Schallleistung, mit der es besteht."),
                    null,
                    null),
            List.of(),
            List.of(),
            List.of(
                    "  - id: Gerät",
                    "    lwa: {tag: ZAHL, nacht: ZAHL}  # in dB(A); nachts weniger nur mit festem Nachtmodus",
                    "    aufstellung: AUSWAHL  # frei, wand, ecke",
                    "    abstand: ZAHL  # in m"));

    private SourceEntries() {}

    /** {@code choices} are those to be shown, by their keys. */
    static Eintrag of(Katalogeintrag entry, Map<String, List<Katalogzeile>> choices) {
        return new Eintrag(
                entry.art(),
                entry.titel(),
                figures(entry, entry.zeile()),
                quantities(entry, choices).stream()
                        .map(key -> new Katalogauszug.Menge(key, KeyLabel.name("ta-laerm", "quellen.katalog." + key)))
                        .toList(),
                choices.values().stream()
                        .flatMap(List::stream)
                        .map(row ->
                                new Katalogauszug.Wahl(row.schluessel(), row.name(), row.titel(), figures(entry, row)))
                        .toList(),
                lines(entry, choices));
    }

    private static Werte figures(Katalogeintrag entry, Katalogzeile row) {
        List<Katalogauszug.Zahl> figures = new ArrayList<>();
        row.zahlen()
                .forEach((figure, value) -> figures.add(new Katalogauszug.Zahl(
                        Spelling.ofConstant(figure),
                        value,
                        figure.text()
                                + (figure == Katalogzahl.SCHALLLEISTUNG
                                        ? " " + entry.rechenart().text()
                                        : "") + ": " + figure.text(value))));
        Katalogzeile.Beiwerk rest = row.beiwerk();
        List<String> remarks = new ArrayList<>(
                row.merkmale().stream().map(Katalogmerkmal::text).toList());
        if (!rest.mass().isEmpty()) {
            remarks.add("Die Einheit ist " + German.quote(rest.mass()) + ".");
        }
        if (!rest.spektrum().isEmpty()) {
            remarks.add("Spektrum ab 63 Hz, A-bewertet und bezogen auf die Summe: "
                    + rest.spektrum().stream().map(German::number).collect(Collectors.joining("; ")) + " dB.");
        }
        if (!rest.anmerkung().isEmpty()) {
            remarks.add(rest.anmerkung());
        }
        if (row.schluessel().isEmpty() && !entry.imSport()) {
            remarks.add("Für Sportanlagen gilt dieser Eintrag nicht.");
        }
        return new Werte(figures, remarks, rest.fundstelle(), rest.stand());
    }

    /** Without the measures of uses that are not shown. */
    private static List<String> quantities(Katalogeintrag entry, Map<String, List<Katalogzeile>> choices) {
        Set<String> hidden = measures(entry.wahlen());
        hidden.removeAll(measures(choices));
        return entry.mengen().stream().filter(key -> !hidden.contains(key)).toList();
    }

    private static Set<String> measures(Map<String, List<Katalogzeile>> choices) {
        return choices.values().stream()
                .flatMap(List::stream)
                .map(row -> row.beiwerk().mass())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** What is to be filled in is a word that no case accepts, so that no example passes for a fact. */
    private static List<String> lines(Katalogeintrag entry, Map<String, List<Katalogzeile>> choices) {
        List<String> lines = new ArrayList<>(List.of(
                "  - id: '" + entry.titel().replace("'", "''") + "'", "    katalog:", "      art: " + entry.art()));
        choices.forEach((key, rows) -> lines.add(
                "      " + key + ": " + (rows.size() == 1 ? rows.get(0).name() : "AUSWAHL")));
        if (entry.rechenart() == Rechenart.PARKPLATZ) {
            lines.add("      stellplaetze: ZAHL");
            if (choices.getOrDefault("nutzung", List.of()).stream()
                    .noneMatch(row -> row.zahlen().containsKey(Katalogzahl.TAGS))) {
                lines.add("      bewegungen: ZAHL  # je Stellplatz und Betriebsstunde");
            }
        } else {
            entry.mengen()
                    .forEach(key -> lines.add("      " + key + ": ZAHL"
                            + (entry.rechenart() == Rechenart.STRECKE ? "  # in m; entfällt mit einer linie" : "")));
        }
        lines.add(DISTANCE);
        lines.add("    betrieb:");
        lines.add("      - {tage: TAGE, von: UHRZEIT, bis: UHRZEIT" + (entry.gezaehlt() ? ", anzahl: ZAHL}" : "}"));
        return lines;
    }
}
