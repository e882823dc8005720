package de.pegelrecht.web.seite;

import static de.pegelrecht.web.seite.Seite.bei;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Faelle;
import de.pegelrecht.Pegelrecht;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Filling in the form. The limits of a general residential area are 55 dB(A) by day and 40 at night. */
@ExtendWith(ImBrowser.class)
class EingabeTest {
    private static final String ORT = "immissionsorte[0].";

    @TempDir
    private Path ordner;

    @Test
    void aCaseTypedFromNothingGetsQuestionsAndThenItsVerdict(Seite seite) {
        seite.neuerFall("ta-laerm");
        assertThat(seite.stand()).isEqualTo("unvollstaendig");
        assertThat(seite.alle("[aria-invalid], .fehler")).isEmpty();

        seite.waehle("anlage.genehmigungsbeduerftig", "ja");
        seite.tippe(ORT + "id", "Weg <i>1</i>");
        seite.waehle(ORT + "gebiet", "WA");
        seite.tippe(ORT + "beurteilungspegel.tag", "53,4");
        seite.tippe(ORT + "beurteilungspegel.nacht", "keine");
        seite.hakeAn(bei(ORT + "spitzenpegel") + " .haken input");
        assertThat(seite.stand()).isEqualTo("offen");
        assertThat(seite.text(bei(ORT + "vorbelastung"))).contains("Offene Frage");
        seite.klicke(".uebersicht.frage a");
        assertThat(seite.fokus()).isEqualTo(seite.feld(ORT + "vorbelastung.tag"));
        assertThat(seite.beschreibung(ORT + "vorbelastung.tag")).contains("Offene Frage");

        seite.hakeAn(bei(ORT + "vorbelastung") + " .haken input");
        assertThat(seite.stand()).isEqualTo("erfuellt");
        assertThat(seite.text("#ansage")).contains("Erfüllt");
        assertThat(seite.text("#bericht")).contains("Weg <i>1</i>", "53,4");

        seite.tippe("aktenzeichen", "63/26 b");
        seite.tippe(ORT + "beurteilungspegel.tag", "58,4");
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.fokus()).isEqualTo(seite.feld(ORT + "beurteilungspegel.tag"));
        assertThat(Pegelrecht.mitgeliefert()
                        .pruefe(seite.lade("#speichern", ordner.resolve("63-26-b.yaml")))
                        .pruefungen())
                .anySatisfy(zeile -> assertThat(zeile.pegel()).isEqualByComparingTo("58.4"));
    }

    @Test
    void aVorbehaltStandsBesideTheVerdictAndLeadsToItsField(Seite seite) throws IOException {
        seite.oeffne(Files.writeString(
                ordner.resolve("fall.yaml"), Faelle.nachts("3.5") + "    spitzenpegel: {nacht: 40}\n"));
        String pegel = ORT + "beurteilungspegel.nacht";
        assertThat(seite.stand()).isEqualTo("erfuellt");
        assertThat(seite.text("#standwort")).isEqualTo("Erfüllt, unter einem Vorbehalt");
        assertThat(seite.text(".uebersicht.vorbehalt")).contains("ungewöhnlich niedrig", "Betrifft: IO 1");

        seite.klicke(".uebersicht.vorbehalt a");
        assertThat(seite.fokus()).isEqualTo(seite.feld(pegel));
        assertThat(seite.beschreibung(pegel)).contains("Vorbehalt", "Komma");
        assertThat(seite.barrieren()).isEmpty();

        seite.tippe(pegel, "25");
        seite.stand();
        assertThat(seite.text("#standwort")).isEqualTo("Erfüllt");
    }

    @Test
    void anErrorUnfoldsItsEntryAndStandsAtItsField(Seite seite) throws IOException {
        seite.oeffne(Files.writeString(
                ordner.resolve("fall.yaml"),
                Files.readString(Path.of("examples/baeckerei.yaml")).replace("09:00", "29:00")));
        String von = "quellen[2].betrieb[1].von";
        assertThat(seite.stand()).isEqualTo("fehlerhaft");
        assertThat(seite.feld(von).isDisplayed()).isTrue();
        assertThat(seite.feld(von).getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(seite.beschreibung(von)).contains("ist keine Uhrzeit");
        assertThat(seite.text(".uebersicht a"))
                .isEqualTo("Schallquellen › Beladen der Lieferwagen › Betriebszeiten › Betriebszeit 2 › Von");
        assertThat(seite.barrieren()).isEmpty();

        seite.klicke(".uebersicht a");
        seite.fokus().sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        assertThat(seite.stand()).isEqualTo("unvollstaendig");
        assertThat(seite.beschreibung(von)).contains("Geben Sie „Von“ und „Bis“ an");

        seite.fokus().sendKeys(Keys.chord(Keys.CONTROL, "a"), "9 Uhr");
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.alle("[aria-invalid], .hinweis:not(.vorbehalt)")).isEmpty();
    }

    @Test
    void aMissingCoordinateDoesNotLetTheNextMoveUpAndADoubtfulOneIsPointedOut(Seite seite) {
        seite.beispiel("baeckerei.yaml");
        seite.klappeAuf("immissionsorte[0]");
        seite.tippe(ORT + "lage[0]", "");
        assertThat(seite.stand()).isEqualTo("fehlerhaft");
        assertThat(seite.beschreibung(ORT + "lage[0]")).contains("Hier fehlt eine Zahl");

        seite.tippe(ORT + "lage[0]", "1.200");
        seite.stand();
        assertThat(seite.beschreibung(ORT + "lage[0]")).contains("„1.200“ gilt als 1,2 m. Meinen Sie 1200 m");
    }

    @Test
    void aSoundPowerSplitsByTimeAndIsSavedInBothShapes(Seite seite) throws IOException {
        seite.oeffne(Files.writeString(ordner.resolve("fall.yaml"), Faelle.KOPF + """
                anlage: {genehmigungsbeduerftig: nein}
                immissionsorte: [{id: A, gebiet: WA, vorbelastung: keine}]
                quellen: [{id: Kühler, lwa: 84.5, lwa_max: keine, abstand: 40}]
                """));
        String lwa = "quellen[0].lwa";
        // 84.5 − 20 lg 40 − 8 = 44.5 dB(A); 10 dB less keep the night's limit.
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.wert(lwa)).isEqualTo("84,5");

        seite.druecke("Nach Zeiten getrennt angeben");
        assertThat(seite.wert(lwa + ".nacht")).isEqualTo("84,5");
        seite.tippe(lwa + ".nacht", "");
        assertThat(seite.stand()).isEqualTo("offen");
        assertThat(seite.beschreibung(lwa + ".nacht")).contains("Offene Frage");
        seite.fuegeEin(lwa + ".tag", "84,6\t74,5\r\n");
        assertThat(seite.stand()).isEqualTo("erfuellt");
        assertThat(seite.barrieren()).isEmpty();

        seite.druecke("Stattdessen ein Wert für alle Zeiten");
        assertThat(seite.wert(lwa)).isEmpty();
        seite.klicke("#zurueck");
        seite.fuegeEin(
                "quellen[0].id",
                "Quelle\tLWA Nacht [dB(A)]\tLWA\tLWA,1h\tAnzahl\tAufstellung\n"
                        + "Lüfter\t60,5\t70,5\t\t\tan einer Wand\nPumpe\t\t65,5\t\t\t\nLkw\t\t\t80,5\t30\t\n");
        seite.druecke("Zeilen übernehmen");
        seite.warteAuf(bei("quellen[3]"));
        assertThat(seite.text(bei("quellen[1]") + " > summary")).contains("LWA tags 70,5, nachts 60,5");
        assertThat(seite.text(bei("quellen[2]") + " > summary")).contains("LWA 65,5 dB");
        assertThat(seite.lade("#speichern", ordner.resolve("neu").resolve("fall.yaml")))
                .content(UTF_8)
                .contains("tag: 84.6", "nacht: 74.5", "tag: 70.5", "nacht: 60.5", "lwa: 65.5")
                .contains("lwa_1h: 80.5", "anzahl: 30", "aufstellung: wand");
    }

    @Test
    void weekdaysAndOutlinesReachTheFile(Seite seite) {
        seite.beispiel("baeckerei.yaml");
        seite.klappeAuf("quellen[1]");
        String tage = bei("quellen[1].betrieb[0].tage");
        assertThat(seite.alle(tage + " :checked")).hasSize(6);
        seite.hakeAn(tage + " label:nth-child(2) input");
        seite.klicke(bei("quellen[1]") + " > .rumpf > .weitere > summary");
        seite.warteAuf(bei("quellen[1].umriss"));
        seite.tippe("quellen[1].umriss", "0; 0\n10,5; 0\n10 8\n");
        assertThat(seite.lade("#speichern", ordner.resolve("baeckerei.yaml")))
                .content(UTF_8)
                .contains("[mo, mi, do, fr, sa]", "[0, 0]", "[10.5, 0]", "[10, 8]");
    }

    @Test
    void aRenamedPlaceKeepsItsValuesAlsoPastTheNameOfAnother(Seite seite) {
        String vorher = seite.beispiel("beschwerde-supermarkt.yaml");
        seite.klappeAuf("quellen[0]");
        seite.druecke("Verdoppeln: Immissionsorte, Nr. 1");
        seite.tippe("immissionsorte[1].id", "Nr. 1");
        seite.tippe("quellen[0].laeq.Nr. 1", "11");
        seite.tippe(ORT + "id", "Nr. 10");
        assertThat(seite.wert("quellen[0].laeq.Nr. 10")).isEqualTo("40,2");
        assertThat(seite.wert("quellen[0].laeq.Nr. 1")).isEqualTo("11");

        seite.druecke("Immissionsort entfernen: Immissionsorte, Nr. 2");
        assertThat(seite.stand()).isEqualTo(vorher);
        seite.tippe("quellen[0].laeq.Nr. 10", "41");
        seite.klicke("#zurueck");
        assertThat(seite.wert("quellen[0].laeq.Nr. 1")).isEqualTo("11");
        assertThat(seite.wert("quellen[0].laeq.Nr. 10")).isEqualTo("41");
        assertThat(seite.finde("#zurueck").isDisplayed())
                .as("undoing the duplication would discard what was typed into it")
                .isFalse();
    }

    @Test
    void pastedRowsAreTakenOnlyOnceEveryColumnIsSettled(Seite seite) {
        seite.neuerFall("ta-laerm");
        seite.waehle("anlage.genehmigungsbeduerftig", "nein");
        seite.fuegeEin(
                ORT + "id",
                "Immissionsort\tNutzung\tLr Tag [dB(A)]\tLr Nacht\tBemerkung\r\n"
                        + "\"Haus \"\"Linde\"\"\"\tAllgemeines Wohngebiet\t51,2\t44,6\t\"zwei\nZeilen\"\r\n"
                        + IntStream.range(1, 20)
                                .mapToObj(i -> "Weg " + i + "\tMI\t40\t30\t\r\n")
                                .collect(Collectors.joining()));
        seite.druecke("Zeilen übernehmen");
        assertThat(seite.text("dialog [role='status']")).contains("Spalte 5 ist nicht zugeordnet");
        assertThat(seite.barrieren()).isEmpty();

        seite.finde("dialog th:nth-child(5) option[value='auslassen']").click();
        seite.druecke("Zeilen übernehmen");
        seite.warteAuf(bei("immissionsorte[19]"));
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.text(bei("immissionsorte[0]") + " > summary"))
                .contains("Haus \"Linde\"", "Allgemeines Wohngebiet", "tags 51,2, nachts 44,6");
        seite.finde(".suche").sendKeys("Weg 19");
        assertThat(seite.alle("details.eintrag:not([hidden])")).hasSize(1);

        seite.klicke("#zurueck");
        assertThat(seite.stand()).isEqualTo("unvollstaendig");
    }

    @Test
    void numbersWithoutHeadingsAreNotGuessedAndCellsFillNeighbouringFields(Seite seite) {
        seite.neuerFall("ta-laerm");
        seite.fuegeEin(ORT + "id", "IO 1\tWA\t52,3\t44,6\r\n");
        seite.druecke("Zeilen übernehmen");
        assertThat(seite.text("dialog [role='status']")).contains("Spalte 3 ist nicht zugeordnet");
        seite.fokus().sendKeys("Beurteilungspegel");
        seite.druecke("Zeilen übernehmen");
        seite.warteAuf("#zurueck:not([hidden])");
        assertThat(seite.wert(ORT + "beurteilungspegel.tag")).isEqualTo("52,3");
        assertThat(seite.wert(ORT + "beurteilungspegel.nacht")).isEqualTo("44,6");

        seite.fuegeEin(ORT + "vorbelastung.tag", "48,5\t33\r\n");
        assertThat(seite.wert(ORT + "vorbelastung.tag")).isEqualTo("48,5");
        assertThat(seite.wert(ORT + "vorbelastung.nacht")).isEqualTo("33");
    }

    @Test
    void timesWithoutHeadingsFollowTheFormsOrderAndAHeadingGivesItsUnit(Seite seite) {
        seite.beispiel("baeckerei.yaml");
        seite.klappeAuf("quellen[0]");
        seite.fuegeEin("quellen[0].betrieb[0].von", "Mo-Fr\t06:00\t08:00\t\nSa\t09:00\t10:00\t5 min\n");
        seite.druecke("Zeilen übernehmen");
        seite.warteAuf(bei("quellen[0].betrieb[2]"));
        assertThat(seite.alle(bei("quellen[0].betrieb[1].tage") + " :checked")).hasSize(5);
        assertThat(seite.wert("quellen[0].betrieb[2].dauer")).isEqualTo("5 min");

        seite.fuegeEin("quellen[0].id", "Quelle\tLWA\tx [km]\tDauer [min]\nTor\t80\t2\t15");
        seite.druecke("Zeilen übernehmen");
        seite.warteAuf(bei("quellen[3]"));
        assertThat(seite.stand()).isNotIn("erfuellt", "nicht-erfuellt");
        assertThat(seite.wert("quellen[3].lage[0]")).isEqualTo("2 km");
        assertThat(seite.wert("quellen[3].betrieb[0].dauer")).isEqualTo("15 min");
    }
}
