package de.pegelrecht.input.casetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The template's sheets for routes, filled in under their own headings, give what the same case file gives. */
class RouteSheetsTest {
    private static final Map<String, CaseSheet> TEMPLATE = SheetLoader.all("v.xlsx", CaseTemplates.xlsx("16-bimschv"));
    private static final String HEAD = """
            format: 1
            regelwerk: 16-bimschv
            stichtag: 2026-03-02
            immissionsorte: [{id: IO, gebiet: WA, lage: [0, 70, 5]}]
            vorhaben: {art: eingriff, prognosejahr: 2040, prognosejahr_vorher: 2040, verkehrsweg:\s""";

    @Test
    void roadsAndCarParksOfBothStates() {
        String road =
                "Id=K 1|Gattung=Kreisstraße|Geschwindigkeit=50|Fahrstreifen=[[[-90, 0], [90, 0]]]|Belag=SMA 8|Dtv=";
        String park = "Id=P|Umriss=[[0, 20], [50, 20], [50, 50]]|Art=Pkw|Typ=P+R|Stellplätze=";
        assertSame(
                check(
                        "Straße",
                        Map.of(
                                "Straßen", List.of(road + "9000|Geschwindigkeit nacht=30|P1 tag=1 %"),
                                "Straßen vorher", List.of(road + "3000"),
                                "Parkplätze", List.of(park + "80|Bewegungen nacht=0,2"),
                                "Parkplätze vorher", List.of(park + "40"))),
                """
                strasse}
                strassen:
                  - {id: K 1, gattung: kreisstrasse, geschwindigkeit: 50, fahrstreifen: [[[-90, 0], [90, 0]]], belag: sma-8, dtv: 9000,
                     geschwindigkeit_nacht: 30, p1: {tag: 1}}
                strassen_vorher:
                  - {id: K 1, gattung: kreisstrasse, geschwindigkeit: 50, fahrstreifen: [[[-90, 0], [90, 0]]], belag: sma-8, dtv: 3000}
                parkplaetze:
                  - {id: P, umriss: [[0, 20], [50, 20], [50, 50]], art: pkw, typ: park-and-ride, stellplaetze: 80, bewegungen: {nacht: 0.2}}
                parkplaetze_vorher: [{id: P, umriss: [[0, 20], [50, 20], [50, 50]], art: pkw, typ: park-and-ride, stellplaetze: 40}]
                """);
    }

    @Test
    void oneRowOfTrainsServesSeveralTracks() {
        String track = "|Fahrbahn=Betonschwellen|Anteil=50 %";
        String first = "Id=G 1|Linie=[[-90, 0], [90, 0]]" + track;
        String train = "|Anzahl tag=20|Anzahl nacht=12|Geschwindigkeit=100|Fahrzeugkategorie 1=7-Z5_A4|Anzahl 1=1"
                + "|Fahrzeugkategorie 2=10-Z5|Anzahl 2=30";
        assertSame(
                check(
                        "Schiene",
                        Map.of(
                                "Gleise", List.of(first, "Id=G 2|Linie=[[-90, 4], [90, 4]]" + track),
                                "Züge", List.of("Gleis=G 1; G 2" + train),
                                "Abschnitte", List.of("Gleis=G 2|Von=80|Bis=110|Brücke=stahl-direkt"),
                                "Gleise vorher", List.of(first.replace("50 %", "100 %")),
                                "Gleise vorher Züge", List.of("Gleis=G 1" + train))),
                """
                schiene}
                gleise:
                  - {id: G 1, linie: [[-90, 0], [90, 0]], fahrbahn: betonschwellen, anteil: 50, zuege: ZUG}
                  - {id: G 2, linie: [[-90, 4], [90, 4]], fahrbahn: betonschwellen, anteil: 50, zuege: ZUG,
                     abschnitte: [{von: 80, bis: 110, bruecke: stahl-direkt}]}
                gleise_vorher: [{id: G 1, linie: [[-90, 0], [90, 0]], fahrbahn: betonschwellen, anteil: 100, zuege: ZUG}]
                """.replace(
                                "ZUG",
                                "[{anzahl: {tag: 20, nacht: 12}, geschwindigkeit: 100, fahrzeuge: {7-Z5_A4: 1, 10-Z5: 30}}]"));
    }

    @Test
    void trainsOnATrackThatIsNotThereAreRefused() {
        assertThatThrownBy(() -> check(
                        "Schiene",
                        Map.of(
                                "Gleise",
                                List.of("Id=G 1"),
                                "Züge",
                                List.of("Gleis=G 1; G 3|Art=S-Bahn|Anzahl tag=20"))))
                .hasMessageContaining("„G 3“ gibt es unter „gleise“ nicht");
    }

    private static void assertSame(Ergebnis workbook, String yaml) {
        Ergebnis file = SampleCases.check(HEAD + yaml);
        assertThat(file.pruefungen()).hasSize(2).allMatch(row -> row.pegel() != null);
        assertThat(workbook.pruefungen())
                .usingRecursiveFieldByFieldElementComparatorOnFields("pegel", "ergebnis", "begruendung")
                .isEqualTo(file.pruefungen());
        assertThat(workbook.emissionen())
                .usingRecursiveFieldByFieldElementComparatorOnFields("quelle", "bisher", "zeit", "pegel")
                .isEqualTo(file.emissionen());
    }

    /** A row is "heading=value|…"; the template's other sheets keep only their headings. */
    private static Ergebnis check(String verkehrsweg, Map<String, List<String>> rows) {
        assertThat(TEMPLATE).containsKeys(rows.keySet().toArray(String[]::new));
        List<String> sheets = new ArrayList<>(List.of(
                "Fall",
                "Format\t1\nRegelwerk\t16-bimschv\nStichtag\t02.03.2026\nVorhaben art\tEingriff\nVorhaben prognosejahr\t2040\n"
                        + "Vorhaben prognosejahr vorher\t2040\nVorhaben verkehrsweg\t" + verkehrsweg,
                "Immissionsorte",
                "Id\tGebiet\tLage\nIO\tWA\t[0, 70, 5]"));
        TEMPLATE.forEach((name, sheet) -> {
            if (!List.of("Anleitung", "Fall", "Immissionsorte").contains(name)) {
                List<String> headings = sheet.rows().get(0).cells();
                sheets.add(name);
                sheets.add(String.join("\t", headings)
                        + rows.getOrDefault(name, List.of()).stream()
                                .map(row -> "\n" + cells(row, headings))
                                .collect(Collectors.joining()));
            }
        });
        return Pegelrecht.mitgeliefert()
                .pruefe("fall.xlsx", CaseWorkbooks.separatedBy("\t", sheets.toArray(String[]::new)));
    }

    private static String cells(String row, List<String> headings) {
        List<String> cells =
                new ArrayList<>(headings.stream().map(heading -> "").toList());
        for (String cell : row.split("\\|", -1)) {
            String[] parts = cell.split("=", 2);
            assertThat(headings).contains(parts[0]);
            cells.set(headings.indexOf(parts[0]), parts[1]);
        }
        return String.join("\t", cells);
    }
}
