package de.pegelrecht.input.casetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.listing.CaseListing;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports head the kind of area "Nutzung", which is also the key for a place that is used by day only. */
class NutzungColumnTest {
    private static final Map<String, String> REST = Map.of(
            "16-bimschv", "vorhaben: {verkehrsweg: strasse, art: neubau}",
            "din-45691", "teilflaechen: [{id: F, umriss: [[0, 0], [50, 0], [50, 50]]}]");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ta-laerm     | IO;Nutzung~A;WA                       |        | false
            18-bimschv   | IO;Nutzung~A;WA                       |        | false
            16-bimschv   | IO;Nutzung~A;WA                       |        | false
            avv-baulaerm | IO;Nutzung~A;WA                       |        | false
            din-45691    | IO;Nutzung;x;y~A;WA;90;0              |        | false
            ta-laerm     | IO;Gebiet;Nutzung~A;Nord;WA           | Gebiet | false
            ta-laerm     | IO;Nutzung;Gebiet~A;tag;WA~B;;MI      |        | true
            18-bimschv   | IO;Gebiet;Nutzung~A;WA;tag            |        | true
            16-bimschv   | IO;Gebietsart;Nutzung~A;WA;tag        |        | true
            din-45691    | IO;Gebiet;Nutzung;x;y~A;WA;tag;90;0   |        | true
            """)
    void theColumnMeansWhatItHolds(String name, String table, String ignored, boolean dayOnly) {
        String fall = "format: 1\nregelwerk: " + name + "\n" + REST.getOrDefault(name, "")
                + "\nimmissionsorte: {datei: o.csv" + (ignored == null ? "" : ", ignorieren: [" + ignored + "]") + "}";
        var regelwerk = Regelwerke.namens(name);
        CaseFile file = CaseFile.read(
                "fall.yaml",
                fall.getBytes(UTF_8),
                Map.of("o.csv", table.replace('~', '\n').getBytes(UTF_8)));

        Eingabe ort = CaseListing.of(name, file.bind(regelwerk.modell(), regelwerk.zeiten()))
                .eintraege("immissionsorte")
                .get(0);

        assertThat(ort.wert("gebiet").orElseThrow()).containsIgnoringCase("Allgemeines Wohngebiet");
        assertThat(ort.hat("nutzung")).isEqualTo(dayOnly);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Nutzung": "WA"                  | false
            "Nutzung": "tag", "Gebiet": "WA" | true
            """)
    void soDoesThePropertyOfALayer(String properties, boolean dayOnly) {
        String layer = """
                {"type": "Feature", "properties": {"id": "A", %s},
                 "geometry": {"type": "Point", "coordinates": [412300, 5600000]}}""".formatted(properties);
        var regelwerk = Regelwerke.namens("ta-laerm");
        CaseFile file = CaseFile.read(
                "fall.yaml",
                (SampleCases.HEAD + "immissionsorte: o.geojson").getBytes(UTF_8),
                Map.of("o.geojson", layer.getBytes(UTF_8)));

        Eingabe ort = CaseListing.of("ta-laerm", file.bind(regelwerk.modell(), regelwerk.zeiten()))
                .eintraege("immissionsorte")
                .get(0);

        assertThat(ort.wert("gebiet").orElseThrow()).containsIgnoringCase("Allgemeines Wohngebiet");
        assertThat(ort.hat("nutzung")).isEqualTo(dayOnly);
    }
}
