package de.pegelrecht.messung;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a meter file of any known kind as a stream of intervals. */
public final class Messdatei {
    private static final int VORSCHAU = 2000;

    /** Rows in descending order have to be held in memory. */
    private static final int MEISTE_ABSTEIGEND = 300_000;

    /**
     * What a file says besides its rows.
     *
     * @param hinweise in German, what was recognised and assumed, and what was wrong with rows
     * @param ausschluesse the stretches that it marks as excluded, in German
     * @param stempelBekannt the file or the user says whether a stamp begins or ends its row
     * @param laf95 the meter's own figure if the file has just one row, else NaN
     */
    public record Gelesen(List<String> hinweise, List<String> ausschluesse, boolean stempelBekannt, double laf95) {}

    private Messdatei() {}

    /**
     * The figures of the whole file.
     *
     * @throws FallUnlesbar if the file cannot be read or has no valid level
     */
    public static Messauswertung werteAus(InputFile datei, Lesehilfe hilfe) {
        Kennwerte werte = new Kennwerte();
        Gelesen gelesen = lies(datei, hilfe, werte);
        return Auswertung.von(datei.name(), werte, gelesen);
    }

    /**
     * Hands over the rows in the order of time, without overlap; a gap is the time between two of them.
     *
     * @throws FallUnlesbar if the file cannot be read, which may show only after some rows were handed over
     */
    public static Gelesen lies(InputFile datei, Lesehilfe hilfe, Consumer<Intervall> ziel) {
        Befunde befunde = new Befunde(datei.name());
        try (Tabelle tabelle = Tabelle.oeffne(datei)) {
            Blatt blatt = Blatt.waehle(tabelle, hilfe, befunde);
            Kopf kopf = blatt.kopf();
            Geraet geraet = Geraet.von(kopf);
            Spaltenwahl wahl = new Spaltenwahl(kopf, geraet, hilfe, befunde);
            Zeitleser zeit = new Zeitleser(
                    hilfe.datumsfolge() != null ? hilfe.datumsfolge() : Datumsprobe.folge(blatt, wahl, befunde));
            Zeitbezug bezug = new Zeitbezug(kopf, geraet, wahl, hilfe, befunde);
            Ausschlussliste ausschluesse = new Ausschlussliste();
            try (Zeilen zeilen = blatt.zeilen()) {
                long anzahl = ordne(
                        new Zeilenleser(zeilen, kopf, wahl, zeit, hilfe.datum(), befunde),
                        bezug,
                        ziel.andThen(ausschluesse),
                        befunde);
                return new Gelesen(
                        Stream.concat(Stream.of(erkannt(geraet, blatt, wahl)), befunde.texte().stream())
                                .toList(),
                        ausschluesse.texte(),
                        bezug.stempelBekannt(),
                        anzahl == 1 ? Pegelzelle.pegel(kopf.erste().zelle(wahl.nummer(Rolle.LAF95)), 'a') : Double.NaN);
            }
        }
    }

    /** Returns the number of rows. */
    private static long ordne(Zeilenleser leser, Zeitbezug bezug, Consumer<Intervall> ziel, Befunde befunde) {
        List<Rohzeile> anfang = anfang(leser, befunde);
        Supplier<@Nullable Rohzeile> weitere = leser::naechste;
        OptionalDouble jeSekunde = Sekundenteiler.jeSekunde(probe(anfang, bezug), bezug.kopf());
        if (jeSekunde.isPresent()) {
            Iterator<Rohzeile> gelesene = anfang.iterator();
            weitere = new Sekundenteiler(
                    () -> gelesene.hasNext() ? gelesene.next() : leser.naechste(), jeSekunde.getAsDouble());
            anfang = new ArrayList<>();
            fuelle(anfang, weitere, VORSCHAU);
        }
        List<Rohzeile> probe = probe(anfang, bezug);
        Raster raster = bezug.raster(probe);
        Zeitachse achse = new Zeitachse(
                raster,
                bezug.stempel(),
                bezug.start(),
                new Uhr(bezug.zone(probe.get(0)), befunde),
                new Takte(raster.schritt(), ziel, befunde),
                befunde);
        anfang.forEach(achse::nimm);
        long anzahl = anfang.size();
        for (Rohzeile zeile = weitere.get(); zeile != null; zeile = weitere.get()) {
            achse.nimm(zeile);
            anzahl++;
        }
        achse.schliesse();
        return anzahl;
    }

    /** The first rows in ascending order; of a descending file, all. */
    private static List<Rohzeile> anfang(Zeilenleser leser, Befunde befunde) {
        List<Rohzeile> anfang = new ArrayList<>();
        fuelle(anfang, leser::naechste, VORSCHAU);
        if (IntStream.range(1, anfang.size())
                        .map(i -> Long.signum(Raster.abstand(anfang.get(i - 1), anfang.get(i))))
                        .sum()
                < 0) {
            fuelle(anfang, leser::naechste, MEISTE_ABSTEIGEND + 1);
            if (anfang.size() > MEISTE_ABSTEIGEND) {
                throw befunde.fehler(
                        0,
                        "Die Datei ist absteigend sortiert und hat mehr als " + MEISTE_ABSTEIGEND
                                + " Zeilen. Sortieren Sie sie aufsteigend nach der Zeit.");
            }
            Collections.reverse(anfang);
            befunde.hinweis("Die Zeilen sind absteigend sortiert und wurden von unten gelesen.");
        }
        return anfang;
    }

    private static List<Rohzeile> probe(List<Rohzeile> anfang, Zeitbezug bezug) {
        List<Rohzeile> probe =
                anfang.stream().filter(zeile -> !zeile.stopp()).limit(VORSCHAU).toList();
        if (probe.isEmpty()) {
            throw bezug.befunde()
                    .fehler(
                            bezug.kopf().erste().nummer(),
                            "Keine Zeile hat eine Zeit und einen Pegel. Prüfen Sie die Wahl der Spalten und den Export.");
        }
        return probe;
    }

    private static void fuelle(List<Rohzeile> zeilen, Supplier<@Nullable Rohzeile> leser, int anzahl) {
        while (zeilen.size() < anzahl) {
            Rohzeile zeile = leser.get();
            if (zeile == null) {
                return;
            }
            zeilen.add(zeile);
        }
    }

    private static String erkannt(Geraet geraet, Blatt blatt, Spaltenwahl wahl) {
        StringJoiner spalten = new StringJoiner(", ", ". Spalten: ", ".");
        for (Map.Entry<Rolle, String> name : List.of(
                Map.entry(Rolle.DATUM, "Datum"),
                Map.entry(Rolle.ZEIT, "Zeit"),
                Map.entry(Rolle.BIS, "Ende"),
                Map.entry(Rolle.DAUER, "Dauer"),
                Map.entry(Rolle.LAEQ, "LAeq"),
                Map.entry(Rolle.LAFMAX, "LAFmax"),
                Map.entry(Rolle.LAFTEQ, "LAFTeq"),
                Map.entry(Rolle.LCEQ, "LCeq"))) {
            Spalte spalte = wahl.spalte(name.getKey());
            if (spalte != null && (name.getKey() != Rolle.LAEQ || wahl.baender().isEmpty())) {
                spalten.add(name.getValue() + " aus " + spalte.text());
            }
        }
        return "Gelesen als " + geraet.text() + (blatt.name() == null ? "" : ", Blatt " + Befunde.zitat(blatt.name()))
                + spalten;
    }
}
