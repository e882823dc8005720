package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Faelle;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports head the kind of area "Nutzung", which is also the key for a place that is used by day only. */
class NutzungsspalteTest {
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
    void theColumnMeansWhatItHolds(String name, String tabelle, String ignoriert, boolean nurTags) {
        String fall =
                "format: 1\nregelwerk: " + name + "\n" + REST.getOrDefault(name, "") + "\nimmissionsorte: {datei: o.csv"
                        + (ignoriert == null ? "" : ", ignorieren: [" + ignoriert + "]") + "}";
        var regelwerk = Regelwerke.namens(name);
        Falldatei datei = Falldatei.lies(
                "fall.yaml",
                fall.getBytes(UTF_8),
                Map.of("o.csv", tabelle.replace('~', '\n').getBytes(UTF_8)));

        Eingabe ort = Eingabeliste.von(name, datei.binde(regelwerk.modell(), regelwerk.zeiten()))
                .eintraege("immissionsorte")
                .get(0);

        assertThat(ort.wert("gebiet").orElseThrow()).containsIgnoringCase("Allgemeines Wohngebiet");
        assertThat(ort.hat("nutzung")).isEqualTo(nurTags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Nutzung": "WA"                  | false
            "Nutzung": "tag", "Gebiet": "WA" | true
            """)
    void soDoesThePropertyOfALayer(String eigenschaften, boolean nurTags) {
        String ebene = """
                {"type": "Feature", "properties": {"id": "A", %s},
                 "geometry": {"type": "Point", "coordinates": [412300, 5600000]}}""".formatted(eigenschaften);
        var regelwerk = Regelwerke.namens("ta-laerm");
        Falldatei datei = Falldatei.lies(
                "fall.yaml",
                (Faelle.KOPF + "immissionsorte: o.geojson").getBytes(UTF_8),
                Map.of("o.geojson", ebene.getBytes(UTF_8)));

        Eingabe ort = Eingabeliste.von("ta-laerm", datei.binde(regelwerk.modell(), regelwerk.zeiten()))
                .eintraege("immissionsorte")
                .get(0);

        assertThat(ort.wert("gebiet").orElseThrow()).containsIgnoringCase("Allgemeines Wohngebiet");
        assertThat(ort.hat("nutzung")).isEqualTo(nurTags);
    }
}
