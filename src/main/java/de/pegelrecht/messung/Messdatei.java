package de.pegelrecht.messung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.Beilage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
     * @param laf95 the meter's own figure if the file has just one row, else NaN
     */
    record Gelesen(List<String> hinweise, double laf95) {}

    private record Blatt(@Nullable String name, Kopf kopf) {}

    private Messdatei() {}

    /**
     * Hands over the rows in the order of time, without overlap; a gap is the time between two of them.
     *
     * @return in German, what was recognised and assumed, and what was wrong with rows
     * @throws FallUnlesbar if the file cannot be read, which may show only after some rows were handed over
     */
    public static List<String> lies(Beilage datei, Lesehilfe hilfe, Consumer<Intervall> ziel) {
        return liesAlles(datei, hilfe, ziel).hinweise();
    }

    /**
     * The figures of the whole file.
     *
     * @throws FallUnlesbar if the file cannot be read or has no valid level
     */
    public static Messauswertung werteAus(Beilage datei, Lesehilfe hilfe) {
        Kennwerte werte = new Kennwerte();
        Gelesen gelesen = liesAlles(datei, hilfe, werte);
        return Auswertung.von(datei.name(), werte, gelesen);
    }

    private static Gelesen liesAlles(Beilage datei, Lesehilfe hilfe, Consumer<Intervall> ziel) {
        Befunde befunde = new Befunde(datei.name());
        try (Tabelle tabelle = Tabelle.oeffne(datei)) {
            Blatt blatt = blatt(tabelle, hilfe, befunde);
            Kopf kopf = blatt.kopf();
            Geraet geraet = Geraet.von(kopf);
            Spaltenwahl wahl = new Spaltenwahl(kopf, geraet, hilfe, befunde);
            Zeitleser zeit = new Zeitleser(
                    hilfe.datumsfolge() != null ? hilfe.datumsfolge() : datumsfolge(tabelle, blatt, wahl));
            try (Zeilen zeilen = tabelle.zeilen(blatt.name())) {
                boolean einzeilig = ordne(
                                new Zeilenleser(zeilen, kopf, wahl, zeit, hilfe.datum(), befunde),
                                new Zeitbezug(kopf, geraet, wahl, hilfe, befunde),
                                ziel,
                                befunde)
                        == 1;
                List<String> hinweise = Stream.concat(Stream.of(erkannt(geraet, blatt, wahl)), befunde.texte().stream())
                        .toList();
                return new Gelesen(
                        hinweise,
                        einzeilig ? Pegelzelle.pegel(kopf.erste().zelle(wahl.nummer(Rolle.LAF95)), 'a') : Double.NaN);
            }
        }
    }

    /** Returns the number of rows. */
    private static long ordne(Zeilenleser leser, Zeitbezug bezug, Consumer<Intervall> ziel, Befunde befunde) {
        List<Rohzeile> anfang = new ArrayList<>();
        fuelle(anfang, leser, VORSCHAU);
        if (IntStream.range(1, anfang.size())
                        .map(i -> Long.signum(Raster.abstand(anfang.get(i - 1), anfang.get(i))))
                        .sum()
                < 0) {
            fuelle(anfang, leser, MEISTE_ABSTEIGEND + 1);
            if (anfang.size() > MEISTE_ABSTEIGEND) {
                throw befunde.fehler(
                        0,
                        "Die Datei ist absteigend sortiert und hat mehr als " + MEISTE_ABSTEIGEND
                                + " Zeilen. Sortieren Sie sie aufsteigend nach der Zeit.");
            }
            Collections.reverse(anfang);
            befunde.hinweis("Die Zeilen sind absteigend sortiert und wurden von unten gelesen.");
        }
        List<Rohzeile> probe =
                anfang.stream().filter(zeile -> !zeile.stopp()).limit(VORSCHAU).toList();
        if (probe.isEmpty()) {
            throw befunde.fehler(
                    bezug.kopf().erste().nummer(),
                    "Keine Zeile hat eine Zeit und einen Pegel. Prüfen Sie die Wahl der Spalten und den Export.");
        }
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
        for (Rohzeile zeile = leser.naechste(); zeile != null; zeile = leser.naechste()) {
            achse.nimm(zeile);
            anzahl++;
        }
        achse.schliesse();
        return anzahl;
    }

    private static void fuelle(List<Rohzeile> zeilen, Zeilenleser leser, int anzahl) {
        while (zeilen.size() < anzahl) {
            Rohzeile zeile = leser.naechste();
            if (zeile == null) {
                return;
            }
            zeilen.add(zeile);
        }
    }

    private static Blatt blatt(Tabelle tabelle, Lesehilfe hilfe, Befunde befunde) {
        List<Blatt> blaetter = new ArrayList<>();
        if (hilfe.blatt() != null || tabelle.blaetter().isEmpty()) {
            Kopf.suche(tabelle, hilfe.blatt()).ifPresent(kopf -> blaetter.add(new Blatt(hilfe.blatt(), kopf)));
        } else {
            tabelle.blaetter()
                    .forEach(name -> Kopf.suche(tabelle, name).ifPresent(kopf -> blaetter.add(new Blatt(name, kopf))));
        }
        if (blaetter.isEmpty()) {
            throw befunde.fehler(
                    0,
                    "Am Anfang der Datei steht keine Tabelle mit Zeit und Pegel. Jede Zeile braucht eine Zeit wie 31.01.2026 22:00:00 und in einer eigenen Spalte den LAeq. Monatsnamen und bloße Zahlen gelten nicht als Zeit: Formatieren Sie die Spalte als TT.MM.JJJJ hh:mm:ss, oder exportieren Sie den Zeitverlauf als CSV oder XLSX.");
        }
        if (blaetter.size() > 1) {
            throw befunde.fehler(
                    0,
                    "Mehrere Blätter enthalten Zeiten und Zahlen: "
                            + blaetter.stream()
                                    .map(blatt -> Befunde.zitat(requireNonNull(blatt.name())))
                                    .collect(Collectors.joining(", "))
                            + ". Nennen Sie eines mit " + Lesehilfe.angabe("blatt") + ".");
        }
        return blaetter.get(0);
    }

    /** For dates such as 01/02/2026, looks ahead for a day above 12. */
    private static @Nullable Datumsfolge datumsfolge(Tabelle tabelle, Blatt blatt, Spaltenwahl wahl) {
        int spalte = wahl.nummer(wahl.spalte(Rolle.DATUM) == null ? Rolle.ZEIT : Rolle.DATUM);
        Zeitleser zeit = new Zeitleser(null);
        if (blatt.kopf().erste().zelle(spalte).matches("(?s)\\D*\\d{1,2}[/-].*")) {
            try (Zeilen zeilen = tabelle.zeilen(blatt.name())) {
                for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                    if (zeile.nummer() >= blatt.kopf().erste().nummer()
                            && zeit.lies(zeile.zelle(spalte))
                            && zeit.erkannt() != null) {
                        return zeit.erkannt();
                    }
                }
            }
        }
        return null;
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
            if (spalte != null) {
                spalten.add(name.getValue() + " aus " + spalte.text());
            }
        }
        return "Gelesen als " + geraet.text() + (blatt.name() == null ? "" : ", Blatt " + Befunde.zitat(blatt.name()))
                + spalten;
    }
}
