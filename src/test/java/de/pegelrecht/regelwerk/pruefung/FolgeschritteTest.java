package de.pegelrecht.regelwerk.pruefung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Vorschlag;
import de.pegelrecht.report.spreadsheet.ErgebnisCsv;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.text.TextReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolgeschritteTest {

    @Test
    void proposalsAndDraftsFollowEditedRules(@TempDir Path regeln) throws IOException {
        SampleCases.copyRules(regeln);
        SampleCases.replace(
                regeln.resolve("talaerm/nr-3-2-1-regelfall.drl"), "Irrelevanzschwelle(6,", "Irrelevanzschwelle(10,");
        SampleCases.replace(regeln.resolve("allgemein/entwuerfe.drl"), "Entwurf: Nebenbestimmungen", "Vorentwurf");
        SampleCases.replace(regeln.resolve("allgemein/entwuerfe.drl"), "bis zum [Datum]", "bis zum {frist}");
        Pegelrecht eigene = Pegelrecht.mitRegeln(regeln);
        String ohneVorbelastung = SampleCases.atNight("44").replace("    vorbelastung: keine\n", "");

        assertThat(SampleCases.check(eigene, ohneVorbelastung)
                        .pruefungen()
                        .get(0)
                        .minderung()
                        .bedarf())
                .isEqualByComparingTo("14");
        assertThat(SampleCases.check(eigene, SampleCases.atNight("30"))
                        .entwuerfe()
                        .get(0)
                        .titel())
                .startsWith("Vorentwurf");
        assertThatThrownBy(() -> SampleCases.check(eigene, ohneVorbelastung.replace("44", "38")))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContaining("{frist}");
    }

    @Test
    void aLargeCaseGetsProposalsForItsWorstRowsOnly() {
        StringBuilder fall =
                new StringBuilder(SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: true}\nimmissionsorte:\n");
        for (int i = 0; i < 250; i++) {
            fall.append("  - {id: IO ")
                    .append(i)
                    .append(", gebiet: WA, vorbelastung: keine, beurteilungspegel: {tag: keine, nacht: ")
                    .append(i < 230 ? 42 : 47)
                    .append("}}\n");
        }

        List<Minderung> minderungen = SampleCases.check(fall.toString()).pruefungen().stream()
                .map(Pruefung::minderung)
                .toList();

        assertThat(minderungen.subList(0, 230)).allSatisfy(eine -> {
            assertThat(eine.vorschlaege()).isEmpty();
            assertThat(eine.text()).contains("nur für die 20 größten");
        });
        assertThat(minderungen.subList(230, 250)).allSatisfy(eine -> {
            assertThat(eine.vorschlaege())
                    .extracting(Vorschlag::text)
                    .containsExactly("Die Anlage wird insgesamt um 7 dB leiser.");
            assertThat(eine.text()).contains("nur für diesen Ort");
        });
    }

    @Test
    void aChangeThatLeavesAnotherPlaceFailingSaysSo() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.atNight("42")
                + "  - {id: IO 2, gebiet: WA, vorbelastung: keine, beurteilungspegel: {tag: keine, nacht: 45}}\n");

        assertThat(ergebnis.pruefungen())
                .flatExtracting(zeile -> zeile.minderung().vorschlaege())
                .extracting(Vorschlag::text)
                .containsExactly(
                        "Die Anlage wird insgesamt um 2 dB leiser. Für den ganzen Fall genügt das allein nicht.",
                        "Die Anlage wird insgesamt um 5 dB leiser. Damit ist der ganze Fall erfüllt.");
    }

    @Test
    void aRareEventIsToldHowLittleWouldLeaveItToTheAuthority() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.atNight("36") + """
                    selten: {beurteilungspegel: {tag: keine, nacht: 52}, spitzenpegel: {nacht: 67}}
                seltene_ereignisse: {termine: 3}
                """);

        // The peak may reach 65 dB(A) in a rare event; the rating level is 12 dB above the ordinary 40 dB(A).
        assertThat(ergebnis.pruefungen().get(2).minderung().text())
                .contains("um 12 dB sinken. Erst dann", "Schon mit 2 dB weniger liegt die Entscheidung im Ermessen");
    }

    @Test
    void anUnknownVorbelastungIsNamedAsTheCauseOfALargeNeed() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.atNight("43").replace("    vorbelastung: keine\n", ""));

        // 3 dB reach the limit of 40 dB(A), and 6 dB more make the contribution irrelevant.
        assertThat(ergebnis.pruefungen().get(0).minderung().text())
                .contains("um 9 dB sinken. Schon mit 3 dB weniger hängt das Ergebnis an Angaben");
    }

    @Test
    void whereNoLevelIsLowEnoughEndingEarlierIsStillProposed() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.HEAD.replace("ta-laerm", "18-bimschv") + """
                immissionsorte: [{id: IO, gebiet: WA, vorbelastung: {abend: 40, nacht: 41}}]
                quellen:
                  - {id: Training, laeq: 48, betrieb: [{tage: mo-fr, von: "20:00", bis: "23:00"}]}
                """);

        assertThat(ergebnis.pruefungen())
                .filteredOn(zeile -> zeile.minderung() != null)
                .flatExtracting(zeile -> zeile.minderung().vorschlaege())
                .extracting(Vorschlag::text)
                .containsExactly(
                        "„Training“ läuft nachts nicht mehr. Die Prüfung entfällt dann. Damit ist der ganze Fall erfüllt.");
    }

    @Test
    void everyFormatShowsTheNextSteps() {
        Ergebnis laut = SampleCases.check(SampleCases.HEAD + """
                anlage: {genehmigungsbeduerftig: true}
                immissionsorte:
                  - {id: IO, gebiet: MI, vorbelastung: keine, beurteilungspegel: {nacht: 45}}
                quellen:
                  - {id: Pumpe, laeq: {IO: 48}}
                """);
        Ergebnis leise = SampleCases.check(SampleCases.atNight("37.5"));

        assertThat(TextReport.of(laut, "TA Lärm", false, false))
                .contains(
                        "Nächste Schritte",
                        "„Pumpe“ wird um 3 dB leiser",
                        "angegeben 45,0 dB(A), berechnet 48,0 dB(A)");
        assertThat(TextReport.of(leise, "TA Lärm", false, false))
                .contains("Reserve: 2,5 dB", "Entwurf: Nebenbestimmungen")
                .doesNotContain("Nächste Schritte");
        assertThat(ErgebnisCsv.rows(ErgebnisTable.of(laut, "TA Lärm")))
                .contains("„Pumpe“ wird um 3 dB leiser", "Messabschlag");
        assertThat(ErgebnisCsv.rows(ErgebnisTable.of(leise, "TA Lärm")))
                .contains(";2,5;", "Entwurf: Nebenbestimmungen");
        assertThat(Pegelrecht.alsJson(laut)).contains("\"bedarf\": 3", "\"angegeben\": 45.0");
        assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(laut))).isEqualTo(laut);
    }

    @Test
    void aStoredResultWithoutNextStepsIsStillRead() {
        String alt = Pegelrecht.alsJson(SampleCases.check(SampleCases.atNight("30")))
                .replace("\"entwuerfe\"", "\"a\"")
                .replace("\"gegenueberstellungen\"", "\"b\"");

        assertThat(Pegelrecht.ausJson(alt).entwuerfe()).isEmpty();
        assertThat(Pegelrecht.ausJson(alt).gegenueberstellungen()).isEmpty();
    }
}
