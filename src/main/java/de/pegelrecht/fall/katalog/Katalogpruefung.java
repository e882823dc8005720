package de.pegelrecht.fall.katalog;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses a catalogue whose rows contradict each other or lack a figure, so that no formula meets a gap. */
final class Katalogpruefung {
    private static final List<String> MASSE =
            List.of("", "stellplaetze", "verkaufsflaeche", "gastraumflaeche", "betten");
    private static final int STUNDEN = 24;

    private Katalogpruefung() {}

    static void pruefeZeilen(List<Katalogzeile> zeilen) {
        Set<String> gesehen = new HashSet<>();
        List<String> arten = zeilen.stream()
                .filter(zeile -> zeile.rechenart() != null)
                .map(Katalogzeile::art)
                .toList();
        for (Katalogzeile zeile : zeilen) {
            if (!gesehen.add(Spelling.normalized(zeile.kennung()))) {
                throw fehler(
                        zeile, "steht zweimal im Katalog. Streichen Sie eine, oder geben Sie ihr einen anderen Namen.");
            }
            if (!arten.contains(zeile.art())) {
                throw fehler(
                        zeile,
                        "gehört zu keiner Art des Katalogs."
                                + Spelling.didYouMean(zeile.art(), arten).orElse(""));
            }
            if (zeile.rechenart() == null && !Katalogangabe.WAHLSCHLUESSEL.contains(zeile.schluessel())) {
                throw fehler(
                        zeile,
                        "hat einen unbekannten Schlüssel. Möglich sind: "
                                + String.join(", ", Katalogangabe.WAHLSCHLUESSEL) + ".");
            }
            if (!MASSE.contains(zeile.beiwerk().mass())) {
                throw fehler(
                        zeile,
                        "nennt unter „je“ ein unbekanntes Maß. Möglich sind: "
                                + String.join(", ", MASSE.subList(1, MASSE.size())) + ".");
            }
            int oktaven = zeile.beiwerk().spektrum().size();
            if (oktaven != 0 && oktaven != Oktave.values().length) {
                throw fehler(zeile, "braucht unter „inOktaven“ acht Werte, von 63 bis 8000 Hz.");
            }
            zeile.zahlen().forEach((zahl, wert) -> pruefeWert(zeile, zahl, wert));
        }
    }

    private static void pruefeWert(Katalogzeile zeile, Katalogzahl zahl, double wert) {
        boolean moeglich = switch (zahl) {
            case SCHALLLEISTUNG, SPITZE, SEKUNDEN, STELLPLAETZE_JE_EINHEIT, TAGS, NACHTS -> wert > 0;
            case ANTEIL -> wert > 1 && wert <= 100;
            case TAG_VON, TAG_BIS -> wert >= 0 && wert < STUNDEN && wert == Math.rint(wert);
            case ARTZUSCHLAG, ARTZUSCHLAG_UNEBEN, BELAGSZUSCHLAG, BELAGSZUSCHLAG_AM_MARKT -> true;
            default -> wert >= 0;
        };
        if (!moeglich || !Double.isFinite(wert)) {
            throw fehler(
                    zeile,
                    "hat für " + German.quote(zahl.text())
                            + " einen unmöglichen Wert. Berichtigen Sie ihn; was unbekannt ist, lassen Sie weg.");
        }
    }

    static void pruefe(Katalogeintrag eintrag) {
        for (Katalogwahl wahl : Katalogwahl.alle(eintrag, Map.of())) {
            pruefeWirkung(eintrag, wahl);
            List<Katalogzahl> noetig = new ArrayList<>(List.of(Katalogzahl.SCHALLLEISTUNG));
            if (eintrag.rechenart() == Rechenart.PARKPLATZ) {
                noetig.addAll(List.of(
                        Katalogzahl.ARTZUSCHLAG,
                        Katalogzahl.BELAGSZUSCHLAG,
                        Katalogzahl.SUCHVERKEHR,
                        Katalogzahl.SUCHVERKEHR_UEBER,
                        Katalogzahl.SUCHVERKEHR_ABZUG,
                        Katalogzahl.TAG_VON,
                        Katalogzahl.TAG_BIS));
                if (!wahl.mass().equals("stellplaetze")) {
                    noetig.add(Katalogzahl.STELLPLAETZE_JE_EINHEIT);
                }
            } else if (eintrag.rechenart() == Rechenart.FUSSBALL) {
                noetig.addAll(EnumSet.range(Katalogzahl.JE_ZUSCHAUER, Katalogzahl.PFIFFE_DARUEBER_ANSTIEG));
            }
            List<String> fehlende = noetig.stream()
                    .filter(zahl -> wahl.zahl(zahl).isEmpty())
                    .map(zahl -> German.quote(zahl.text()))
                    .toList();
            if (!fehlende.isEmpty()) {
                throw new RegelnFehlerhaft("Im Katalog fehlt für "
                        + German.list(wahl.zeilen().stream()
                                .map(zeile -> German.quote(zeile.name()))
                                .toList()) + " der Wert " + German.list(fehlende)
                        + ". Ergänzen Sie ihn im Regelordner „katalog“.");
            }
            if (eintrag.rechenart() == Rechenart.PARKPLATZ
                    && (wahl.wert(Katalogzahl.TAG_VON) >= wahl.wert(Katalogzahl.TAG_BIS)
                            || wahl.wert(Katalogzahl.SUCHVERKEHR_ABZUG) >= wahl.wert(Katalogzahl.SUCHVERKEHR_UEBER))) {
                throw fehler(
                        eintrag.zeile(),
                        "braucht „tagVonUhr“ vor „tagBisUhr“ und „abzueglichStellplaetze“ unter „ueberStellplaetzen“.");
            }
        }
    }

    /** A figure that its formula does not read would be dropped unnoticed. */
    private static void pruefeWirkung(Katalogeintrag eintrag, Katalogwahl wahl) {
        Set<Katalogzahl> gelesen = EnumSet.of(
                Katalogzahl.SCHALLLEISTUNG,
                Katalogzahl.SPITZE,
                Katalogzahl.HOEHE,
                Katalogzahl.IMPULSZUSCHLAG,
                Katalogzahl.IMPULSZUSCHLAG_IM_SPORT,
                Katalogzahl.TONZUSCHLAG);
        gelesen.addAll(
                switch (eintrag.rechenart()) {
                    case PARKPLATZ -> EnumSet.range(Katalogzahl.ARTZUSCHLAG, Katalogzahl.TAG_BIS);
                    case FUSSBALL -> EnumSet.range(Katalogzahl.JE_ZUSCHAUER, Katalogzahl.PFIFFE_DARUEBER_ANSTIEG);
                    case PERSONEN -> EnumSet.of(Katalogzahl.ANTEIL, Katalogzahl.IMPULSABNAHME);
                    case LAUFEND -> EnumSet.of(Katalogzahl.SEKUNDEN);
                    case STRECKE, VORGANG, PLAETZE -> EnumSet.noneOf(Katalogzahl.class);
                });
        for (Katalogzeile zeile : wahl.zeilen()) {
            for (Katalogzahl zahl : zeile.zahlen().keySet()) {
                if (!gelesen.contains(zahl)) {
                    throw fehler(
                            zeile,
                            "nennt " + German.quote(zahl.text())
                                    + ", was bei dieser Art ohne Wirkung bliebe. Streichen Sie den Wert.");
                }
            }
        }
        if (wahl.hat(Katalogmerkmal.IMPULSE_ENTHALTEN)
                && wahl.zahl(Katalogzahl.IMPULSZUSCHLAG)
                        .or(() -> wahl.zahl(Katalogzahl.IMPULSZUSCHLAG_IM_SPORT))
                        .isPresent()) {
            throw fehler(
                    eintrag.zeile(),
                    "enthält den Impulszuschlag und nennt ihn noch einmal. Streichen Sie „impulseEnthalten“ oder den Zuschlag.");
        }
    }

    private static RegelnFehlerhaft fehler(Katalogzeile zeile, String was) {
        return new RegelnFehlerhaft("Die Zeile " + German.quote(zeile.kennung()) + " im Regelordner „katalog“ " + was);
    }
}
