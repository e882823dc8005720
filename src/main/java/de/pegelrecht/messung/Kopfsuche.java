package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds the headings and the first rows of data in a table. */
final class Kopfsuche {
    private static final int SUCHE = 300;
    private static final int PROBE = 200;
    private static final int MEISTE_KOPFZEILEN = 4;
    private static final int MEISTE_ZEICHEN = 4 * Tabelle.LAENGSTE_ZEILE;
    private static final Set<Rolle> PEGEL = EnumSet.range(Rolle.LAEQ_DT, Rolle.LCEQ);

    private final Zeilen leser;
    private final List<Tabellenzeile> zeilen = new ArrayList<>();
    private long zeichen;

    Kopfsuche(Zeilen leser) {
        this.leser = leser;
    }

    /** Empty if no row has a time and a number. */
    Optional<Kopf> kopf() {
        int ohneNamen = -1;
        for (int i = 0; i < SUCHE && gibt(i); i++) {
            if (hatZeit(zeilen.get(i))) {
                int namen = namenszeile(i);
                if (namen >= 0) {
                    return Optional.of(aus(namen, i));
                }
                ohneNamen = ohneNamen < 0 && beginntDaten(i) ? i : ohneNamen;
            }
        }
        if (ohneNamen < 0) {
            return Optional.empty();
        }
        int namen = pegelnamen(ohneNamen);
        if (namen >= 0) {
            return Optional.of(aus(namen, ohneNamen));
        }
        // A row without a readable time may still be data, and must not be lost as a heading.
        int erste = ohneNamen;
        while (erste > 0
                && (hatZahl(zeilen.get(erste - 1)) || hatZeit(zeilen.get(erste - 1)))
                && siehtNachDatenAus(zeilen.get(erste - 1))) {
            erste--;
        }
        return Optional.of(aus(erste - 1, ohneNamen));
    }

    /** After {@link #kopf} has found none: a typical row with a level, if there is any. */
    Optional<Tabellenzeile> pegelOhneZeit() {
        List<Tabellenzeile> mitPegel = zeilen.stream()
                .filter(zeile -> zeile.zellen().stream().anyMatch(zelle -> !Double.isNaN(Pegelzelle.pegel(zelle, 'a'))))
                .toList();
        return mitPegel.stream().skip(mitPegel.size() / 2).findFirst();
    }

    /** A title may hold a time and a number too, but it has a label and is not followed by more of its kind. */
    private boolean beginntDaten(int stelle) {
        Tabellenzeile zeile = zeilen.get(stelle);
        String erste = ersteZelle(zeile);
        return hatZahl(zeile)
                && (Character.isDigit(erste.charAt(0))
                        || pegelnamen(stelle) >= 0
                        || (gibt(stelle + 1)
                                && gleichartig(zeile, zeilen.get(stelle + 1))
                                && !erste.matches("(?s)\\D*[:=].*")));
    }

    private boolean gibt(int stelle) {
        while (stelle >= zeilen.size()) {
            Tabellenzeile zeile = zeichen < MEISTE_ZEICHEN ? leser.naechste() : null;
            if (zeile == null) {
                return false;
            }
            zeilen.add(zeile);
            zeichen += zeile.zellen().stream()
                    .mapToInt(zelle -> 4 + zelle.length())
                    .sum();
        }
        return true;
    }

    /** The nearest row above with a time's heading over a time. */
    private int namenszeile(int daten) {
        Zeitleser zeit = new Zeitleser(null);
        return darueber(daten, (name, zelle) -> zeit.lies(zelle) && Rolle.derZeit(name) != null);
    }

    /** The nearest row above with a level's heading over a number. */
    private int pegelnamen(int daten) {
        return darueber(
                daten,
                (name, zelle) -> Pegelzelle.istZahl(zelle)
                        && PEGEL.contains(new Spalte(0, "", name, "").rolle())
                        && !name.matches("(?i)\\W*db\\W*[acz]?\\W*"));
    }

    private int darueber(int daten, BiPredicate<String, String> passt) {
        Tabellenzeile werte = zeilen.get(daten);
        for (int i = daten - 1; i >= Math.max(0, daten - MEISTE_KOPFZEILEN) && !hatZeit(zeilen.get(i)); i--) {
            for (int spalte = 0; spalte < werte.zellen().size(); spalte++) {
                if (passt.test(zeilen.get(i).zelle(spalte), werte.zelle(spalte))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private List<Tabellenzeile> probe(int erste) {
        List<Tabellenzeile> probe = new ArrayList<>(List.of(zeilen.get(erste)));
        for (int i = erste + 1;
                i < erste + PROBE && gibt(i) && !zeilen.get(i).zelle(0).startsWith("#");
                i++) {
            if (hatZeit(zeilen.get(i))) {
                probe.add(zeilen.get(i));
            }
        }
        return probe;
    }

    private static boolean gleichartig(Tabellenzeile eine, Tabellenzeile andere) {
        return hatZeit(andere)
                && hatZahl(andere)
                && eine.zellen().size() == andere.zellen().size();
    }

    private static String ersteZelle(Tabellenzeile zeile) {
        return zeile.zellen().stream()
                .filter(zelle -> !zelle.isEmpty())
                .findFirst()
                .orElse(" ");
    }

    private Kopf aus(int namen, int spaetestens) {
        int daten = namen + 1;
        while (daten < spaetestens && !siehtNachDatenAus(zeilen.get(daten))) {
            daten++;
        }
        Tabellenzeile keine = new Tabellenzeile(0, List.of());
        Tabellenzeile kopf = namen < 0 ? keine : zeilen.get(namen);
        Tabellenzeile darueber = namen < 1 ? keine : zeilen.get(namen - 1);
        List<Tabellenzeile> darunter = zeilen.subList(namen + 1, daten);
        boolean mitGruppen =
                (darueber.zellen().stream().filter(zelle -> !zelle.isEmpty()).count() > 1
                                || darueber.zellen().stream()
                                        .anyMatch(zelle -> !new Spalte(0, zelle, "", "")
                                                .bewertung()
                                                .isEmpty()))
                        && !hatZeit(darueber);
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
        return new Kopf(List.copyOf(zeilen.subList(0, Math.max(namen, 0))), spalten, kopf.nummer(), probe(daten));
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
        return Character.isDigit(ersteZelle(zeile).charAt(0)) || hatZahl(zeile);
    }
}
