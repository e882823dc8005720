package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the data of a table.
 *
 * @param titel the rows above the headings
 * @param erste the first row of data
 *
 */
record Kopf(List<Tabellenzeile> titel, List<Spalte> spalten, int zeile, Tabellenzeile erste) {
    private static final int SUCHE = 300;
    private static final int MEISTE_KOPFZEILEN = 4;
    private static final int MEISTE_ZEICHEN = 4 * Tabelle.LAENGSTE_ZEILE;

    /** Empty if no row has a time and a number. */
    static Optional<Kopf> suche(Tabelle tabelle, @Nullable String blatt) {
        List<Tabellenzeile> zeilen = new ArrayList<>();
        int ohneNamen = -1;
        long zeichen = 0;
        try (Zeilen leser = tabelle.zeilen(blatt)) {
            for (Tabellenzeile zeile = leser.naechste();
                    zeile != null && zeilen.size() < SUCHE && zeichen < MEISTE_ZEICHEN;
                    zeile = leser.naechste()) {
                zeilen.add(zeile);
                zeichen += zeile.zellen().stream()
                        .mapToInt(zelle -> 4 + zelle.length())
                        .sum();
                int letzte = zeilen.size() - 1;
                if (hatZeit(zeile)) {
                    int namen = namenszeile(zeilen, letzte);
                    if (namen >= 0) {
                        return Optional.of(aus(zeilen, namen));
                    }
                    ohneNamen = ohneNamen < 0 && hatZahl(zeile) ? letzte : ohneNamen;
                }
            }
        }
        if (ohneNamen < 0) {
            return Optional.empty();
        }
        // A row without a readable time may still be data, and must not be lost as a heading.
        int erste = ohneNamen;
        while (erste > 0
                && (hatZahl(zeilen.get(erste - 1)) || hatZeit(zeilen.get(erste - 1)))
                && siehtNachDatenAus(zeilen.get(erste - 1))) {
            erste--;
        }
        return Optional.of(aus(zeilen.subList(0, ohneNamen + 1), erste - 1));
    }

    /** The value of a title row such as "Log-Interval: 00:00:01". */
    Optional<String> angabe(String name) {
        for (Tabellenzeile eine : titel) {
            int stelle = eine.zellen().indexOf(name);
            if (stelle >= 0) {
                return Optional.of(eine.zelle(stelle + 1));
            }
        }
        return Optional.empty();
    }

    String titeltext() {
        return titel.stream().map(eine -> String.join(" ", eine.zellen())).collect(Collectors.joining("\n"));
    }

    /** The nearest row above with a time's heading over a time. */
    private static int namenszeile(List<Tabellenzeile> zeilen, int daten) {
        Tabellenzeile werte = zeilen.get(daten);
        Zeitleser zeit = new Zeitleser(null);
        for (int i = daten - 1; i >= Math.max(0, daten - MEISTE_KOPFZEILEN) && !hatZeit(zeilen.get(i)); i--) {
            for (int spalte = 0; spalte < werte.zellen().size(); spalte++) {
                if (zeit.lies(werte.zelle(spalte))
                        && Rolle.derZeit(zeilen.get(i).zelle(spalte)) != null) {
                    return i;
                }
            }
        }
        return -1;
    }

    private static Kopf aus(List<Tabellenzeile> zeilen, int namen) {
        int daten = namen + 1;
        while (daten < zeilen.size() - 1 && !siehtNachDatenAus(zeilen.get(daten))) {
            daten++;
        }
        Tabellenzeile keine = new Tabellenzeile(0, List.of());
        Tabellenzeile kopf = namen < 0 ? keine : zeilen.get(namen);
        Tabellenzeile darueber = namen < 1 ? keine : zeilen.get(namen - 1);
        List<Tabellenzeile> darunter = zeilen.subList(namen + 1, daten);
        boolean mitGruppen =
                darueber.zellen().stream().filter(zelle -> !zelle.isEmpty()).count() > 1 && !hatZeit(darueber);
        int breite = zeilen.subList(Math.max(namen, 0), daten + 1).stream()
                .mapToInt(eine -> eine.zellen().size())
                .max()
                .orElse(0);
        List<Spalte> spalten = new ArrayList<>();
        String gruppe = "";
        for (int i = 0; i < breite; i++) {
            int spalte = i;
            gruppe = mitGruppen && !darueber.zelle(i).isEmpty() ? darueber.zelle(i) : gruppe;
            String einheit = darunter.stream()
                    .map(eine -> eine.zelle(spalte))
                    .collect(Collectors.joining(" "))
                    .strip();
            spalten.add(new Spalte(
                    i, gruppe, kopf.zelle(i).isEmpty() && mitGruppen ? darueber.zelle(i) : kopf.zelle(i), einheit));
        }
        return new Kopf(List.copyOf(zeilen.subList(0, Math.max(namen, 0))), spalten, kopf.nummer(), zeilen.get(daten));
    }

    private static boolean hatZeit(Tabellenzeile zeile) {
        Zeitleser zeit = new Zeitleser(null);
        return zeile.zellen().stream().anyMatch(zeit::lies);
    }

    private static boolean hatZahl(Tabellenzeile zeile) {
        return zeile.zellen().stream()
                .anyMatch(zelle -> Pegelzelle.istZahl(zelle) || Pegelzelle.istFremdBewertet(zelle));
    }

    /** Its first cell is a number or meant as a time, or it has a label and then a number, as "#WERT!;45". */
    private static boolean siehtNachDatenAus(Tabellenzeile zeile) {
        String erste = zeile.zellen().stream()
                .filter(zelle -> !zelle.isEmpty())
                .findFirst()
                .orElse(" ");
        return Character.isDigit(erste.charAt(0)) || hatZahl(zeile);
    }
}
