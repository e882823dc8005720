package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Faelle;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table gives the same case as the keys that its headings stand for. */
class UeberschriftenTest {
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
    void ofSources(String tabelle, String angaben) {
        assertThat(lies(ORT + "quellen: t.csv", tabelle))
                .isEqualTo(lies(ORT + "quellen: [{id: Q, " + angaben + "}]", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bescheid Nacht [dB(A)]        | 34 | bescheid: {nacht: 34}
            Sonntag Beurteilungspegel Tag | 53 | sonntag: {beurteilungspegel: {tag: 53}}
            Sonntag Lr Tag                | 53 | sonntag: {beurteilungspegel: {tag: 53}}
            Vorbelastung Tag              | 45 | vorbelastung: {tag: 45}
            """)
    void ofPlaces(String ueberschrift, String wert, String angaben) {
        assertThat(lies("immissionsorte: t.csv", "IO;Nutzung;" + ueberschrift + "~A;WA;" + wert))
                .isEqualTo(lies("immissionsorte: [{id: A, gebiet: WA, " + angaben + "}]", ""));
    }

    private static Eingabe lies(String fall, String tabelle) {
        Falldatei datei = Falldatei.lies(
                "fall.yaml",
                (Faelle.KOPF + fall).getBytes(UTF_8),
                Map.of("t.csv", tabelle.replace('~', '\n').getBytes(UTF_8)));
        return Eingabeliste.von("ta-laerm", datei.binde(TaLaerm.REGELWERK.modell(), TaLaerm.REGELWERK.zeiten()));
    }
}
