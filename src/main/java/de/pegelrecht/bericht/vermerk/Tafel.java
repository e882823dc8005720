package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table. The first cell of a row is its head; a row of one cell heads the rows below it. */
record Tafel(String stil, List<Spalte> spalten, List<List<List<Absatz>>> zeilen) implements Baustein {
    /**
     * A column; if none has a title, the table has no head.
     *
     * @param breite in per cent, one of those in the style sheet; 0 for the rest
     */
    record Spalte(String titel, int breite, boolean zahl) {}

    static Tafel mit(String stil, Spalte... spalten) {
        return new Tafel(stil, List.of(spalten), new ArrayList<>());
    }

    static Tafel paare(String stil, int breite) {
        return mit(stil, text("", breite), text("", 0));
    }

    static Spalte text(String titel, int breite) {
        return new Spalte(titel, breite, false);
    }

    static Spalte zahl(String titel, int breite) {
        return new Spalte(titel, breite, true);
    }

    static List<Absatz> zelle(String text) {
        return text.isEmpty() ? List.of() : List.of(Absatz.von(text));
    }

    void zeile(List<List<Absatz>> zellen) {
        zeilen.add(zellen);
    }

    void zeile(String... zellen) {
        zeile(Stream.of(zellen).map(Tafel::zelle).toList());
    }

    void gruppe(Absatz titel) {
        zeile(List.of(List.of(titel)));
    }

    /** The same without the titled columns that no row fills. */
    Tafel ohneLeereSpalten() {
        List<Integer> volle = IntStream.range(0, spalten.size())
                .filter(i -> i == 0
                        || zeilen.stream()
                                .anyMatch(zeile ->
                                        zeile.size() > i && !zeile.get(i).isEmpty()))
                .boxed()
                .toList();
        return new Tafel(
                stil,
                volle.stream().map(spalten::get).toList(),
                zeilen.stream()
                        .map(zeile -> zeile.size() == 1
                                ? zeile
                                : volle.stream().map(zeile::get).toList())
                        .toList());
    }

    public boolean mitKopf() {
        return !spalten.get(0).titel().isEmpty();
    }
}
