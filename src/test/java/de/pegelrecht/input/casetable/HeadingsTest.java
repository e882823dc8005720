package de.pegelrecht.input.casetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.listing.CaseListing;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table gives the same case as the keys that its headings stand for. */
class HeadingsTest {
    private static final String ORT = "immissionsorte: [{id: A, gebiet: WA}]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quelle;LWA~Q;85,5                                | lwa: 85.5
            Quelle;LWA Tag [dB(A)];LWA Nacht [dB(A)]~Q;85;75 | lwa: {tag: 85, nacht: 75}
            Quelle;Schallleistung;~;tags;nachts~Q;85;keine   | lwa: {tag: 85, nacht: keine}
            Quelle;LWA;LWA Nacht [dB(A)]~Q;85;75,5           | lwa: {tag: 85, nacht: 75.5}
            Quelle;LWA;LWA Nacht [dB(A)]~Q;85;               | lwa: 85
            Quelle;LWA,1h [dB(A)];Anzahl~Q;80;30             | lwa_1h: 80, betrieb: [{anzahl: 30}]
            Quelle;LWA;Vorgänge;Dauer [min]~Q;80;4;5         | lwa: 80, betrieb: [{anzahl: 4, dauer: 5min}]
            Quelle;LWA;Aufstellung~Q;80;Wand                 | lwa: 80, aufstellung: wand
            Quelle;LWA;Termine~Q;80;01.05.2026, 02.05.2026   | lwa: 80, termine: [2026-05-01, 2026-05-02]
            """)
    void ofSources(String table, String values) {
        assertThat(read(ORT + "quellen: t.csv", table)).isEqualTo(read(ORT + "quellen: [{id: Q, " + values + "}]", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bescheid Nacht [dB(A)]        | 34 | bescheid: {nacht: 34}
            Sonntag Beurteilungspegel Tag | 53 | sonntag: {beurteilungspegel: {tag: 53}}
            Sonntag Lr Tag                | 53 | sonntag: {beurteilungspegel: {tag: 53}}
            Vorbelastung Tag              | 45 | vorbelastung: {tag: 45}
            """)
    void ofPlaces(String heading, String value, String values) {
        assertThat(read("immissionsorte: t.csv", "IO;Nutzung;" + heading + "~A;WA;" + value))
                .isEqualTo(read("immissionsorte: [{id: A, gebiet: WA, " + values + "}]", ""));
    }

    private static Eingabe read(String fall, String table) {
        CaseFile file = CaseFile.read(
                "fall.yaml",
                (SampleCases.HEAD + fall).getBytes(UTF_8),
                Map.of("t.csv", table.replace('~', '\n').getBytes(UTF_8)));
        return CaseListing.of("ta-laerm", file.bind(TaLaerm.REGELWERK.modell(), TaLaerm.REGELWERK.zeiten()));
    }
}
