package de.pegelrecht.regelwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Mindestabdeckung;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Progress;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import de.pegelrecht.regelwerk.talaerm.TaLaermFall;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Levels from yardsticks that no rule has stated, without any session. */
class FallteilTest {
    private static final Ort ORT = new Ort(0, "IO", Gebiet.WA, null, false, false);
    private static final FactSnapshot MASSSTAEBE = new FactSnapshot(
            List.of(
                    new Beurteilungszeit(Zeit.TAG, Wochentage.TAEGLICH, Funktionen.uhr("08:00-18:00"), ""),
                    new Beurteilungszeit(Zeit.NACHT, Wochentage.TAEGLICH, Funktionen.uhr("18:00-08:00"), "")
                            .lautesteStunde(),
                    new Mindestabdeckung(10, 10, "")),
            fakt -> Optional.empty());

    /** 88 dB on the ground give 40 dB at 100 m. One of ten hours takes 10 dB off, half of the loudest hour 3 dB. */
    @Test
    void sourcesAreRatedByTheYardsticksHandedIn() {
        Fallteil teil = teil("""
                immissionsorte: [{id: IO, gebiet: WA}]
                quellen:
                  - {id: Q, lwa: 88, abstand: 100, betrieb: [{von: '09:00', bis: '10:00'}, {von: '20:00', bis: '20:30'}]}
                """, Map.of());

        Map<Zeit, Double> pegel = pegel(teil, new Rechenprotokoll());
        assertThat(pegel.get(Zeit.TAG)).isCloseTo(30, within(0.02));
        assertThat(pegel.get(Zeit.NACHT)).isCloseTo(36.99, within(0.02));
    }

    @Test
    void aLogIsRatedByTheSameYardsticks() {
        String zeilen = "Zeit;LAeq\n02.03.2026 09:00;40\n02.03.2026 09:30;40\n";
        Fallteil teil = teil("""
                immissionsorte:
                  - {id: IO, gebiet: WA, messung: {datei: log.csv, betrieb: [{von: '09:00', bis: '10:00'}]}}
                """, Map.of("log.csv", zeilen.getBytes(UTF_8)));

        assertThat(pegel(teil, new Rechenprotokoll()).get(Zeit.TAG)).isCloseTo(30, within(0.001));
    }

    /** Only tracing reports progress. */
    @Test
    void aChangedCaseReusesTheTracedPaths() {
        Fallteil teil = teil("""
                prognose: {verfahren: iso-9613-2}
                immissionsorte: [{id: IO, gebiet: WA, lage: [100, 0, 4]}]
                quellen: [{id: Q, lwa: 88, lage: [0, 0, 1]}]
                hindernisse: [{id: Wand, linie: [[10, -20], [10, 20]], hoehe: 3}]
                """, Map.of());
        List<Double> meldungen = new ArrayList<>();
        Rechenprotokoll protokoll = new Rechenprotokoll(false, false, new Progress(meldungen::add));

        double bisher = pegel(teil, protokoll).get(Zeit.TAG);
        assertThat(meldungen).hasSize(1);
        Fallteil leiser = teil.abgewandelt(List.of(ORT), new Abwandlung.Leiser("Q", null, 5));
        assertThat(pegel(leiser, protokoll).get(Zeit.TAG)).isCloseTo(bisher - 5, within(1e-6));
        assertThat(meldungen).hasSize(1);
    }

    private static Fallteil teil(String angaben, Map<String, byte[]> beilagen) {
        CaseFile datei =
                CaseFile.read("fall.yaml", ("format: 1\nregelwerk: ta-laerm\n" + angaben).getBytes(UTF_8), beilagen);
        return TaLaerm.REGELWERK
                .fallteile(datei.bind(TaLaermFall.class, TaLaerm.REGELWERK.zeiten()))
                .get(0);
    }

    private static Map<Zeit, Double> pegel(Fallteil teil, Rechenprotokoll protokoll) {
        Map<Zeit, Double> pegel = new EnumMap<>(Zeit.class);
        teil.berechne(MASSSTAEBE, protokoll).drainTo(new FactList.Sink() {
            @Override
            public void insert(Record fakt, List<?> grundlagen) {
                if (fakt instanceof Anlagenpegel einer && einer.groesse() == Groesse.BEURTEILUNGSPEGEL) {
                    pegel.put(einer.zeit(), einer.wert());
                }
            }

            @Override
            public FactSnapshot judged() {
                return MASSSTAEBE;
            }

            @Override
            public FactSnapshot judgedWith(Record annahme, List<?> grundlagen) {
                return MASSSTAEBE;
            }
        });
        return pegel;
    }
}
