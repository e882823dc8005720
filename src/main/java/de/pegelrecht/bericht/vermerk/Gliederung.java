package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Puts the sections of a report in order and numbers those that have content. */
final class Gliederung {
    private final List<Dokument.Abschnitt> abschnitte = new ArrayList<>();
    private int nummer;
    private char anlage = 'A';

    private Gliederung() {}

    static Dokument von(Akte akte) {
        Ergebnis ergebnis = akte.ergebnis();
        Gliederung teile = new Gliederung();
        teile.abschnitt("Prüfungen", Befunde.pruefungen(akte));
        teile.abschnitt("Begründung", Befunde.begruendung(ergebnis));
        teile.abschnitt("Nächste Schritte", Folgerungen.schritte(ergebnis));
        teile.abschnitt("Angegebene und berechnete Pegel", Folgerungen.gegenueberstellungen(ergebnis));
        teile.abschnitt("Auflagen", Folgerungen.vermerke(ergebnis.auflagen(), true));
        teile.abschnitt("Fehlende Angaben", Folgerungen.fragen(ergebnis));
        teile.abschnitt("Annahmen", Folgerungen.vermerke(ergebnis.annahmen(), false));
        teile.abschnitt(
                "Hinweise",
                Folgerungen.vermerke(
                        ergebnis.hinweise().stream()
                                .filter(hinweis -> !hinweis.text().equals(ergebnis.begruendung()))
                                .toList(),
                        false));
        teile.abschnitt(
                "Lageplan",
                Planbild.von(akte.skizze(), ergebnis)
                        .<List<Baustein>>map(List::of)
                        .orElse(List.of()));
        teile.abschnitt("Pegelverlauf", Verlaufsbild.abschnitt(akte));
        List<Dokument.Abschnitt> anlagen = teile.anlagen(akte);
        teile.abschnitte.add(new Dokument.Abschnitt(
                Integer.toString(++teile.nummer),
                "Grundlagen und Zeichnung",
                "schluss",
                Rahmen.schluss(akte, anlagen)));
        teile.abschnitte.addAll(anlagen);
        return new Dokument(
                requireNonNullElse(ergebnis.titel(), InputFile.withoutFolder(ergebnis.datei())),
                requireNonNullElse(ergebnis.aktenzeichen(), ""),
                Rahmen.kopf(akte),
                teile.abschnitte);
    }

    /** Stands in a collection for a case that has no result. */
    static Dokument fehlschlag(String datei, List<Fehler> fehler) {
        List<String> meldungen = requireNonNull(new FallUnlesbar(datei, fehler).getMessage())
                .lines()
                .toList();
        List<Baustein> kopf = new ArrayList<>();
        kopf.add(new Baustein.Kasten(
                "ergebnis nicht-anwendbar",
                List.of(Absatz.von("Kein Ergebnis").als("spruch"), Absatz.von("Dieser Fall ließ sich nicht prüfen."))));
        kopf.add(Baustein.Liste.aus(
                false, meldungen.stream().limit(Folgerungen.MEISTE_PUNKTE).map(Absatz::von)));
        kopf.addAll(Auswahl.vermerk(Folgerungen.MEISTE_PUNKTE, meldungen.size(), "ersten", "Fehlern", ""));
        return new Dokument(InputFile.withoutFolder(datei), "", kopf, List.of());
    }

    private List<Dokument.Abschnitt> anlagen(Akte akte) {
        List<Dokument.Abschnitt> anlagen = new ArrayList<>();
        BiConsumer<String, List<Baustein>> nimm = (titel, inhalt) -> {
            if (!inhalt.isEmpty()) {
                anlagen.add(new Dokument.Abschnitt(
                        "Anlage " + anlage++, titel, anlagen.isEmpty() ? "anlage erste" : "anlage", inhalt));
            }
        };
        nimm.accept("Angaben zum Bericht", Falldaten.berichtsangaben(akte));
        nimm.accept("Eingaben", Falldaten.eingaben(akte));
        nimm.accept("Teilpegel", Teilpegeltafel.anlage(akte));
        nimm.accept("Messung nach Tagen", Messtage.anlage(akte));
        nimm.accept("Herleitung", Rechengang.herleitung(akte));
        nimm.accept("Schallwege", Rechengang.schallwege(akte.ergebnis()));
        akte.ergebnis().entwuerfe().forEach(entwurf -> nimm.accept(entwurf.titel(), Folgerungen.entwurf(entwurf)));
        return anlagen;
    }

    private void abschnitt(String titel, List<Baustein> inhalt) {
        if (!inhalt.isEmpty()) {
            abschnitte.add(new Dokument.Abschnitt(Integer.toString(++nummer), titel, "", inhalt));
        }
    }
}
