package de.pegelrecht.messung;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rhythm of a file's rows, from its first ones.
 *
 * @param schritt the usual length of a row in milliseconds
 * @param zittert stamps repeat with other levels, as when a free-running meter writes whole seconds
 */
record Raster(long schritt, boolean zittert) {
    /** Whole-second stamps cannot repeat by jitter where rows are longer than this. */
    static final long ZITTERGRENZE = 2000;

    static Raster aus(List<Rohzeile> zeilen, @Nullable Duration angabe, Befunde befunde) {
        Rohzeile erste = zeilen.get(0);
        if (erste.hatEigeneDauer()) {
            return new Raster(
                    Math.max(
                            1,
                            median(zeilen.stream()
                                    .mapToLong(zeile ->
                                            zeile.bis() == Zeitleser.FEHLT ? zeile.dauer() : zeile.bis() - zeile.zeit())
                                    .toArray())),
                    false);
        }
        List<Rohzeile> einzelne = new ArrayList<>(List.of(erste));
        boolean zittert = false;
        for (Rohzeile zeile : zeilen.subList(1, zeilen.size())) {
            Rohzeile davor = einzelne.get(einzelne.size() - 1);
            if (abstand(davor, zeile) != 0 || !zeile.werte().equals(davor.werte())) {
                zittert |= abstand(davor, zeile) == 0;
                einzelne.add(zeile);
            }
        }
        long[] abstaende = IntStream.range(1, einzelne.size())
                .mapToLong(i -> Math.abs(abstand(einzelne.get(i - 1), einzelne.get(i))))
                .toArray();
        long ueblich = abstaende.length == 0 ? 0 : median(abstaende);
        if (abstaende.length > 0 && ueblich == 0) {
            throw befunde.fehler(
                    erste.nummer(),
                    "Die meisten Zeilen teilen ihre Zeit mit einer anderen. Exportieren Sie die Zeit mit Sekunden oder Millisekunden und jeden Messpunkt einzeln; Excel lässt beim Speichern als CSV oft die Sekunden weg.");
        }
        long schritt = angabe == null ? erkenne(abstaende, ueblich, erste, befunde) : angabe.toMillis();
        if (schritt <= 0 || schritt > 366 * Zeitleser.TAG || (ueblich > 0 && schritt > ueblich + spiel(ueblich))) {
            throw befunde.fehler(
                    erste.nummer(),
                    "Das Intervall von " + Befunde.dauer(schritt)
                            + " passt nicht zum Abstand der Zeilen. Berichtigen Sie " + Lesehilfe.angabe("intervall")
                            + ".");
        }
        return new Raster(schritt, zittert && schritt <= ZITTERGRENZE);
    }

    static long abstand(Rohzeile davor, Rohzeile danach) {
        boolean mitVersatz = davor.versatz() != Zeitleser.FEHLT && danach.versatz() != Zeitleser.FEHLT;
        return danach.zeit() - davor.zeit() - (mitVersatz ? danach.versatz() - davor.versatz() : 0);
    }

    /** By how much a step may be off before there is a gap or a short row. */
    static long spiel(long schritt) {
        return schritt <= ZITTERGRENZE ? schritt * 2 / 5 : Math.min(Math.max(1000, schritt / 10), 30_000);
    }

    private static long erkenne(long[] abstaende, long ueblich, Rohzeile erste, Befunde befunde) {
        // A jittering clock also gives steps of none and of two.
        long spiel = ueblich == 1000 ? ueblich : spiel(ueblich);
        if (2
                        * Arrays.stream(abstaende)
                                .filter(abstand -> Math.abs(abstand - ueblich) <= spiel)
                                .count()
                <= abstaende.length) {
            throw befunde.fehler(
                    erste.nummer(),
                    "Aus den Zeiten geht nicht hervor, wie lange eine Zeile dauert. Sortieren Sie die Zeilen nach der Zeit, ergänzen Sie eine Spalte „bis“ oder nennen Sie die Dauer mit "
                            + Lesehilfe.angabe("intervall") + ", etwa 1min.");
        }
        if (ueblich < Kennwerte.FAST * 3 / 4) {
            // Such stamps are cut to hundredths, so only their mean shows the step.
            return Math.round(Arrays.stream(abstaende)
                    .filter(abstand -> Math.abs(abstand - ueblich) <= spiel)
                    .average()
                    .orElse((double) ueblich));
        }
        long korn = ueblich > 900 ? 1000 : 25;
        long rund = (ueblich + korn / 2) / korn * korn;
        return Math.abs(rund - ueblich) <= ueblich / 20 ? rund : ueblich;
    }

    private static long median(long[] werte) {
        return Arrays.stream(werte)
                .sorted()
                .skip((werte.length - 1) / 2)
                .findFirst()
                .orElseThrow();
    }
}
