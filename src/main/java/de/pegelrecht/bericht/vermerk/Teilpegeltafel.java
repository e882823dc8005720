package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Nachweis;
import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.Deutsch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The annex with what each source adds to each row. */
final class Teilpegeltafel {
    private static final int ZEILEN = 16;
    private static final int QUELLEN = 12;
    private static final int ZEILEN_AUSFUEHRLICH = 100;
    private static final int QUELLEN_AUSFUEHRLICH = 40;

    private Teilpegeltafel() {}

    /** A peak is one source's own, so peaks come in a full report or where they fail. */
    static List<Baustein> anlage(Akte akte) {
        List<Pruefung> alle = akte.ergebnis().pruefungen().stream()
                .filter(zeile -> !zeile.teilpegel().isEmpty())
                .filter(zeile -> akte.ausfuehrlich()
                        || zeile.groesse() != Groesse.SPITZENPEGEL
                        || zeile.ergebnis() != Urteil.ERFUELLT)
                .toList();
        if (alle.isEmpty()) {
            return List.of();
        }
        List<Pruefung> zeilen = Auswahl.knappste(alle, akte.ausfuehrlich() ? ZEILEN_AUSFUEHRLICH : ZEILEN);
        Tafel tafel = Tafel.mit(
                "",
                Tafel.text("Quelle", 0),
                Tafel.zahl("LAeq", 8),
                Tafel.zahl("KI", 6),
                Tafel.zahl("KT", 6),
                Tafel.zahl("Korrektur", 11),
                Tafel.zahl("Dauer", 14),
                Tafel.zahl("Teilpegel", 11),
                Tafel.zahl("Anteil", 11));
        for (Pruefung zeile : zeilen) {
            tafel.gruppe(Absatz.von(Benennung.zeile(zeile))
                    .mit(zeile.zeitraum() == null ? "" : " – " + zeile.zeitraum(), "leise"));
            quellen(
                    tafel,
                    zeile,
                    akte.nachweis(zeile).map(Nachweis::quellen).orElse(List.of()),
                    akte.ausfuehrlich() ? QUELLEN_AUSFUEHRLICH : QUELLEN);
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                zeilen.size(), alle.size(), "ungünstigsten", "Prüfungen", "Alle stehen in der Ausgabe als JSON."));
        inhalt.add(tafel.ohneLeereSpalten());
        inhalt.add(Absatz.von(
                        "Werte in dB(A). Anteil: an der Schallenergie."
                                + (akte.nachweise().stream()
                                                .allMatch(nachweis ->
                                                        nachweis.quellen().isEmpty())
                                        ? ""
                                        : " LAeq: Mittelungspegel am Immissionsort, solange die Quelle läuft. KI, KT: Zuschläge für Impulse und für Ton und Information."
                                                + " Dauer: Einwirkzeit im genannten Zeitraum. Der Teilpegel enthält auch Korrekturen wie Cmet und einen Ruhezeitenzuschlag."))
                .als("fussnote"));
        return inhalt;
    }

    private static void quellen(Tafel tafel, Pruefung zeile, List<Nachweis.Quellenwert> werte, int hoechstens) {
        List<Teilpegel> teile = zeile.teilpegel();
        int genannt = teile.size() <= hoechstens + 1 ? teile.size() : hoechstens;
        for (Teilpegel teil : teile.subList(0, genannt)) {
            Optional<Nachweis.Quellenwert> wert = werte.stream()
                    .filter(einer -> einer.quelle().equals(teil.quelle()))
                    .findFirst();
            tafel.zeile(
                    teil.quelle(),
                    wert.map(einer -> Deutsch.pegel(einer.laeq())).orElse(""),
                    wert.map(einer -> Deutsch.zahl(einer.ki())).orElse(""),
                    wert.map(einer -> Deutsch.zahl(einer.kt())).orElse(""),
                    wert.filter(einer -> einer.korrektur() != 0)
                            .map(einer -> Deutsch.zahl(einer.korrektur()))
                            .orElse(""),
                    wert.map(einer -> Deutsch.dauer(Duration.ofMillis(Math.round(1000 * einer.sekunden()))))
                            .orElse(""),
                    Deutsch.pegel(teil.pegel().doubleValue()),
                    teil.anteil() == null ? "" : teil.anteil().toPlainString().replace('.', ',') + "\u00a0%");
        }
        if (genannt < teile.size()) {
            tafel.zeile((teile.size() - genannt) + " leisere Quellen, nicht gezeigt", "", "", "", "", "", "", "");
        }
    }
}
