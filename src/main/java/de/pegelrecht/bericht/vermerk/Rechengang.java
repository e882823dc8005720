package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.Wegetafel;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The annexes that let a reader retrace the result: the chain of rules and the ways of the sound. */
final class Rechengang {
    private static final int HERGELEITET = 12;
    private static final int HERGELEITET_AUSFUEHRLICH = 200;
    private static final int MEISTE_WEGE = 150;

    private Rechengang() {}

    /** A step that several rows share is printed once. */
    static List<Baustein> herleitung(Akte akte) {
        List<Pruefung> alle = akte.ergebnis().pruefungen();
        if (alle.isEmpty()) {
            return List.of();
        }
        List<Pruefung> zeilen = Auswahl.knappste(alle, akte.ausfuehrlich() ? HERGELEITET_AUSFUEHRLICH : HERGELEITET);
        Tafel tafel = Tafel.mit("", Tafel.text("Nr.", 6), Tafel.text("Schritt", 0), Tafel.text("Vorschrift", 28));
        Map<Herleitung, Integer> nummern = new HashMap<>();
        for (Pruefung zeile : zeilen) {
            List<String> bekannte = zeile.herleitung().stream()
                    .filter(nummern::containsKey)
                    .map(nummern::get)
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .toList();
            tafel.gruppe(Absatz.von(Benennung.zeile(zeile) + ": ")
                    .mit(zeile.ergebnis())
                    .mit(bekannte.isEmpty() ? "" : " – auch mit Nr. " + German.list(bekannte), "leise"));
            for (Herleitung schritt : zeile.herleitung()) {
                if (nummern.putIfAbsent(schritt, nummern.size() + 1) == null) {
                    tafel.zeile(List.of(
                            Tafel.zelle(Integer.toString(nummern.size())),
                            Tafel.zelle(schritt.text()),
                            List.of(new Absatz("", List.of()).mit(schritt.fundstelle(), "fundstelle"))));
                }
            }
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                zeilen.size(),
                alle.size(),
                "ungünstigsten",
                "Prüfungen",
                akte.ausfuehrlich()
                        ? "Alle stehen in der Ausgabe als JSON."
                        : "Weitere zeigt der Aufruf mit --ausfuehrlich."));
        inhalt.add(tafel);
        return inhalt;
    }

    static List<Baustein> schallwege(Ergebnis ergebnis) {
        List<Schallweg> alle = ergebnis.schallwege();
        if (alle == null) {
            return List.of();
        } else if (alle.isEmpty()) {
            return List.of(Absatz.von("Kein Pegel dieses Falls ist aus der Geometrie berechnet."));
        }
        Tafel tafel = new Tafel(
                "eng",
                Wegetafel.KOPF.stream()
                        .map(titel -> Tafel.zahl(titel, titel.length() < 4 ? 8 : 0))
                        .toList(),
                new ArrayList<>());
        for (Schallweg weg : Auswahl.erste(alle, Comparator.comparingDouble(einer -> -einer.pegel()), MEISTE_WEGE)) {
            tafel.gruppe(Absatz.von(Wegetafel.titel(weg) + ". ").mit(Wegetafel.beschreibung(weg), "leise"));
            weg.baender()
                    .forEach(band -> tafel.zeile(Wegetafel.zellen(weg, band).toArray(String[]::new)));
        }
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                MEISTE_WEGE, alle.size(), "lautesten", "Wegen", "Alle stehen in der Ausgabe als Text oder JSON."));
        inhalt.add(Absatz.leise(Wegetafel.LEGENDE));
        inhalt.add(tafel);
        return inhalt;
    }
}
