package de.pegelrecht.bericht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as a table with a row per Prüfung. A case without one, or without a result, still gets its row. */
public final class Ergebnistabelle {
    /** A heading, and a width in characters. */
    record Spalte(String titel, int breite) {}

    /** A cell. An unknown figure is an empty text. */
    public sealed interface Feld {}

    record Text(String text) implements Feld {}

    record Zahl(BigDecimal zahl) implements Feld {}

    record Tag(LocalDate tag) implements Feld {}

    /** A workbook has a sheet for them; a text file has only this cell. */
    record Entwuerfe(Text datei, Text aktenzeichen, List<Textentwurf> alle) implements Feld {}

    static final List<Spalte> SPALTEN = List.of(
            new Spalte("Datei", 28),
            new Spalte("Aktenzeichen", 15),
            new Spalte("Regelwerk", 16),
            new Spalte("Stichtag", 12),
            new Spalte("Gesamtergebnis", 17),
            new Spalte("Ort oder Vorgang", 20),
            new Spalte("Prüfung", 20),
            new Spalte("Pegel in dB(A)", 11),
            new Spalte("gewertet in dB(A)", 12),
            new Spalte("mit Vorbelastung in dB(A)", 16),
            new Spalte("Richtwert in dB(A)", 12),
            new Spalte("Ergebnis", 16),
            new Spalte("Fundstelle", 32),
            new Spalte("Begründung", 80),
            new Spalte("Zeitraum", 28),
            new Spalte("Fehlende Angaben im Fall", 70),
            new Spalte("Auflagen im Fall", 70),
            new Spalte("Regeln", 14),
            new Spalte("Reserve in dB", 12),
            new Spalte("nötige Minderung in dB", 14),
            new Spalte("Nächste Schritte", 100),
            new Spalte("angegeben in dB(A)", 14),
            new Spalte("Abgleich mit der Angabe", 60),
            new Spalte("Entwürfe im Fall", 50),
            new Spalte("Warnungen im Fall", 60),
            new Spalte("Vorbehalte zu dieser Prüfung", 100),
            new Spalte("Vorbehalte im Fall", 100));

    private static final Feld LEER = new Text("");
    private static final Feld KEIN_ERGEBNIS = new Text("kein Ergebnis");

    private Ergebnistabelle() {}

    public static List<List<Feld>> von(Ergebnis ergebnis, String regelwerk) {
        List<Feld> davor = List.of(
                text(ergebnis.datei()),
                text(ergebnis.aktenzeichen()),
                text(regelwerk),
                new Tag(ergebnis.stichtag()),
                text(ergebnis.ergebnis().text() + Benennung.vorbehalte(ergebnis)));
        Feld regeln = text(ergebnis.eigeneRegeln() ? "geändert" : "mitgeliefert");
        List<List<Feld>> zeilen = new ArrayList<>();
        Schrittespalten schritte = new Schrittespalten(ergebnis);
        Vorbehaltsspalten vorbehalte = new Vorbehaltsspalten(ergebnis);
        for (List<Feld> mitte : ergebnis.pruefungen().isEmpty()
                ? List.of(ohnePruefung(text(ergebnis.ergebnis().text()), ergebnis.fundstelle(), ergebnis.begruendung()))
                : ergebnis.pruefungen().stream().map(Ergebnistabelle::pruefung).toList()) {
            // In the first row only: a large case has thousands of both.
            List<Feld> danach = zeilen.isEmpty()
                    ? List.of(
                            liste(ergebnis.fehlendeAngaben().stream().map(FehlendeAngabe::frage)),
                            liste(ergebnis.auflagen().stream().map(Ergebnistabelle::auflage)),
                            regeln)
                    : List.of(LEER, LEER, regeln);
            zeilen.add(Stream.of(davor, mitte, danach, schritte.zeile(zeilen.size()), vorbehalte.zeile(zeilen.size()))
                    .flatMap(List::stream)
                    .toList());
        }
        return zeilen;
    }

    public static List<List<Feld>> fehlschlag(String datei, List<Fehler> fehler) {
        return List.of(Stream.<List<Feld>>of(
                        List.of(text(datei), LEER, LEER, LEER, KEIN_ERGEBNIS),
                        ohnePruefung(KEIN_ERGEBNIS, null, new FallUnlesbar(datei, fehler).getMessage()),
                        List.of(LEER, LEER, LEER),
                        Collections.nCopies(Schrittespalten.ANZAHL + Vorbehaltsspalten.ANZAHL, LEER))
                .flatMap(List::stream)
                .toList());
    }

    private static List<Feld> pruefung(Pruefung pruefung) {
        return List.of(
                text(Benennung.ort(pruefung)),
                text(Benennung.was(pruefung)),
                zahl(pruefung.pegel()),
                zahl(pruefung.vergleichspegel()),
                zahl(pruefung.vergleichspegelGesamt()),
                zahl(pruefung.richtwert()),
                text(pruefung.ergebnis().text()),
                text(pruefung.fundstelle()),
                text(pruefung.begruendung()),
                text(pruefung.zeitraum()));
    }

    private static List<Feld> ohnePruefung(Feld urteil, @Nullable String fundstelle, @Nullable String begruendung) {
        return List.of(LEER, LEER, LEER, LEER, LEER, LEER, urteil, text(fundstelle), text(begruendung), LEER);
    }

    private static String auflage(Vermerk auflage) {
        return auflage.text()
                + (auflage.betrifft().isEmpty() ? "" : " Betrifft: " + String.join(", ", auflage.betrifft()));
    }

    private static Feld liste(Stream<String> saetze) {
        return text(saetze.collect(Collectors.joining("\n")));
    }

    static Text text(@Nullable String text) {
        int laengster = 32_000;
        return text == null
                ? new Text("")
                : new Text(
                        text.length() <= laengster
                                ? text
                                : text.substring(0, laengster) + " … (gekürzt, weil Excel nicht mehr fasst)");
    }

    static Feld zahl(@Nullable BigDecimal zahl) {
        return zahl == null ? LEER : new Zahl(zahl);
    }
}
