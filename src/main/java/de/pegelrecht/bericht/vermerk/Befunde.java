package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Eingabe;
import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.Pegeltafel;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a result: their figures and their reasons. */
final class Befunde {
    static final String VOLLSTAENDIG = "Alle stehen in der Ausgabe für Excel oder als JSON.";
    private static final int MEISTE_ZEILEN = 240;
    private static final int MEISTE_GRUENDE = 120;

    private Befunde() {}

    static List<Baustein> pruefungen(Akte akte) {
        Ergebnis ergebnis = akte.ergebnis();
        Map<String, String> gebiete = new HashMap<>();
        akte.eingaben()
                .eintraege("immissionsorte")
                .forEach(ort -> gebiete.put(ort.wert("id").orElse(""), gebiet(ort)));
        List<Pruefung> zeilen = Auswahl.knappste(ergebnis.pruefungen(), MEISTE_ZEILEN);
        if (zeilen.isEmpty()) {
            return List.of();
        }
        boolean gesamt = zeilen.stream().anyMatch(Pegeltafel::vorbelastet);
        boolean reserve = zeilen.stream().anyMatch(zeile -> zeile.reserve() != null);
        Tafel tafel = Tafel.mit(
                "",
                Tafel.text("Prüfung", 0),
                Tafel.zahl("Pegel", 9),
                Tafel.zahl(Benennung.grenze(ergebnis), 12),
                Tafel.zahl("gewertet", 14),
                Tafel.zahl("gesamt", 14),
                Tafel.zahl("Reserve", 11),
                Tafel.text("Ergebnis", 18));
        String ort = null;
        for (Pruefung zeile : zeilen) {
            if (!Benennung.ort(zeile).equals(ort)) {
                ort = Benennung.ort(zeile);
                tafel.gruppe(Absatz.von(ort).mit(gebiete.getOrDefault(ort, ""), "leise"));
            }
            tafel.zeile(List.of(
                    Tafel.zelle(Benennung.was(zeile)),
                    Tafel.zelle(Pegeltafel.pegel(zeile)),
                    Tafel.zelle(zahl(zeile.richtwert())),
                    mitAbstand(zeile.vergleichspegel(), zeile),
                    mitAbstand(gesamt ? zeile.vergleichspegelGesamt() : null, zeile),
                    Tafel.zelle(zahl(zeile.reserve())),
                    List.of(Absatz.urteil(zeile.ergebnis()))));
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                zeilen.size(), ergebnis.pruefungen().size(), "ungünstigsten", "Prüfungen", VOLLSTAENDIG));
        inhalt.add(tafel.ohneLeereSpalten());
        inhalt.add(Absatz.leise("Werte in dB(A). Gewertet: nach Abschlag und Rundung."
                        + (gesamt ? " Gesamt: mit Vorbelastung." : "")
                        + " In Klammern der Abstand Δ zum " + Benennung.grenze(ergebnis) + ": + darüber, − darunter."
                        + (reserve ? " Reserve: um so viel dürfte dieser Pegel allein steigen." : "")
                        + (zeilen.stream().anyMatch(zeile -> zeile.pegel() == null) ? " ?: unbekannt." : "")
                        + Benennung.bescheid(zeilen))
                .als("fussnote"));
        Pegelbild.von(ergebnis.pruefungen(), Benennung.grenze(ergebnis)).ifPresent(inhalt::add);
        return inhalt;
    }

    static List<Baustein> begruendung(Ergebnis ergebnis) {
        if (ergebnis.pruefungen().isEmpty()) {
            return List.of();
        }
        Tafel tafel = Tafel.mit("", Tafel.text("Prüfung", 28), Tafel.text("Grund und Vorschrift", 0));
        Urteil urteil = null;
        for (Pruefung zeile : Auswahl.knappste(ergebnis.pruefungen(), MEISTE_GRUENDE).stream()
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList()) {
            if (zeile.ergebnis() != urteil) {
                urteil = zeile.ergebnis();
                tafel.gruppe(Absatz.urteil(urteil));
            }
            tafel.zeile(List.of(
                    Tafel.zelle(Benennung.zeile(zeile)),
                    List.of(Absatz.von(zeile.begruendung()).nach(zeile.fundstelle()))));
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                MEISTE_GRUENDE, ergebnis.pruefungen().size(), "ungünstigsten", "Prüfungen", VOLLSTAENDIG));
        inhalt.add(tafel);
        return inhalt;
    }

    private static String gebiet(Eingabe ort) {
        return ort.wert("gebiet").map(gebiet -> " – " + gebiet).orElse("")
                + ort.wert("schutz_wie")
                        .map(gebiet -> ", geschützt wie " + gebiet)
                        .orElse("")
                + (ort.hat("innen") ? ", im Gebäude" : "");
    }

    private static String zahl(@Nullable BigDecimal wert) {
        return wert == null ? "" : German.number(wert);
    }

    private static List<Absatz> mitAbstand(@Nullable BigDecimal pegel, Pruefung zeile) {
        if (pegel == null || zeile.richtwert() == null) {
            return Tafel.zelle(zahl(pegel));
        }
        BigDecimal abstand = pegel.subtract(zeile.richtwert());
        return List.of(Absatz.von(zahl(pegel))
                .mit(
                        " (" + "−±+".charAt(abstand.signum() + 1) + zahl(abstand.abs()) + ")",
                        abstand.signum() > 0 ? "abstand fett" : "abstand leise"));
    }
}
