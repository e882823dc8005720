package de.pegelrecht.regelwerk.pruefung.entwurf;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VoraussetzungenTest {

    @Test
    void aSiteKeepsToItsMachinesTimesLevelsAndDistances() {
        assertThat(entwurf("avv-baulaerm", """
                immissionsorte: [{id: Hafen, gebiet: MI}]
                quellen:
                  - {id: Bagger, lwa: 100, abstand: 60, betriebsdauer: {tag: 7h, nacht: 0h}}
                  - {id: Säge, wirkpegel: 70, messabstand: 10, abstand: {Hafen: 80}, betriebsdauer: {tag: 2h, nacht: 0h}}
                  - {id: Ramme, emissionspegel: 100, tonzuschlag: 3, abstand: 60, betriebsdauer: {tag: 0h, nacht: 0h}}
                """))
                .contains(
                        "„Bagger“ darf nur betrieben werden: tags für höchstens 7 h; nachts nicht.",
                        "„Ramme“ darf nur betrieben werden: tags nicht; nachts nicht.",
                        "Wirkpegel der Maschine „Säge“ darf 70 dB(A) in 10 m Abstand nicht",
                        "Emissionspegel der Maschine „Ramme“ darf 100 dB(A) nicht",
                        "60 m von jedem Immissionsort",
                        "80 m von „Hafen“",
                        "Geräuschen von „Bagger“ dürfen keine deutlich hörbaren Töne",
                        "„Ramme“ dürfen höchstens 3 dB Lästigkeitszuschlag");
    }

    @Test
    void aCarParkKeepsItsSizeAndAPathItsDamping() {
        assertThat(entwurf("18-bimschv", """
                immissionsorte: [{id: IO, gebiet: WA, vorbelastung: keine, lage: [0, 0, 5]}]
                quellen:
                  - {id: P, parkplatz: {stellplaetze: 40, bewegungen: 0.5, art: pkw}, lage: [200, 50, 0.5]}
                  - {id: Feld, lwa: 90, daempfung: 60}
                """))
                .contains(
                        "für Pkw höchstens 40", "je Stellplatz und Stunde höchstens 0,5", "von „Feld“ auf seinem Weg");
    }

    @Test
    void trafficThatIsNotTheApplicantsGetsNoCondition() {
        assertThat(entwurf("ta-laerm", """
                anlage: {genehmigungsbeduerftig: ja}
                immissionsorte: [{id: IO, gebiet: WA, vorbelastung: keine}]
                quellen:
                  - {id: Eigene, laeq: 30, verkehr: betriebsgrundstueck}
                  - {id: Fremde, laeq: 20, verkehr: betriebsfremd}
                """)).contains("„Eigene“").doesNotContain("„Fremde“");
    }

    @Test
    void aSingleMachineGetsNoDraft() {
        assertThat(Pegelrecht.mitgeliefert()
                        .pruefe(Path.of("examples/radlader.yaml"))
                        .entwuerfe())
                .isEmpty();
    }

    private static String entwurf(String regelwerk, String fall) {
        return String.join(
                "\n",
                SampleCases.check("format: 1\nstichtag: 2026-03-02\nregelwerk: " + regelwerk + "\n" + fall)
                        .entwuerfe()
                        .get(0)
                        .punkte());
    }
}
