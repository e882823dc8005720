package de.pegelrecht.messung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a file that holds the log; {@code name} is null for a text file. */
record Blatt(Tabelle tabelle, @Nullable String name, Kopf kopf) {

    Zeilen zeilen() {
        return Bloecke.aufgeloest(tabelle.zeilen(name));
    }

    static Blatt waehle(Tabelle tabelle, Lesehilfe hilfe, Befunde befunde) {
        List<@Nullable String> namen = new ArrayList<>(tabelle.blaetter());
        if (hilfe.blatt() != null || namen.isEmpty()) {
            namen.clear();
            namen.add(hilfe.blatt());
        }
        List<Blatt> alle = new ArrayList<>();
        List<Tabellenzeile> ohneZeit = new ArrayList<>();
        for (String name : namen) {
            try (Zeilen zeilen = Bloecke.aufgeloest(tabelle.zeilen(name))) {
                Kopfsuche suche = new Kopfsuche(zeilen);
                suche.kopf().ifPresent(kopf -> alle.add(new Blatt(tabelle, name, kopf)));
                suche.pegelOhneZeit().ifPresent(ohneZeit::add);
            }
        }
        if (alle.isEmpty()) {
            throw befunde.fehler(
                    ohneZeit.isEmpty() ? 0 : ohneZeit.get(0).nummer(),
                    (ohneZeit.isEmpty()
                                    ? "Am Anfang der Datei steht keine Tabelle mit Zeit und Pegel."
                                    : ursache(ohneZeit.get(0)))
                            + " Jede Zeile braucht eine Zeit wie 31.01.2026 22:00:00 und in einer eigenen Spalte den LAeq. Exportieren Sie den Zeitverlauf mit Uhrzeit, oder formatieren Sie die Spalte als TT.MM.JJJJ hh:mm:ss.");
        }
        return bestes(alle, befunde);
    }

    private static String ursache(Tabellenzeile zeile) {
        return zeile.zellen().stream()
                .filter(zelle -> zelle.matches("(?s).*\\d:\\d\\d.*"))
                .findFirst()
                .map(
                        zelle -> Befunde.zitat(zelle)
                                + " ist keine lesbare Zeit; das Jahr braucht hier vier Ziffern, ein Zeitraum zwei Spalten „von“ und „bis“.")
                .orElse("Die Zeilen mit Pegeln nennen keine Uhrzeit; bloße Zahlen gelten nicht als Zeit.");
    }

    /** A meter's workbook has overviews, totals and spectra beside its log. */
    private static Blatt bestes(List<Blatt> alle, Befunde befunde) {
        int rang = alle.stream().mapToInt(Blatt::rang).max().orElseThrow();
        Map<Boolean, List<Blatt>> beste =
                alle.stream().collect(Collectors.partitioningBy(blatt -> blatt.rang() == rang));
        List<Blatt> gewaehlte = requireNonNull(beste.get(true));
        if (gewaehlte.size() > 1) {
            throw befunde.fehler(
                    0,
                    "Mehrere Blätter enthalten Zeiten und Zahlen: " + liste(gewaehlte) + ". Nennen Sie eines mit "
                            + Lesehilfe.angabe("blatt") + ".");
        }
        if (alle.size() > 1) {
            befunde.hinweis("Nicht gelesen, obwohl dort Zeiten und Zahlen stehen: Blatt "
                    + liste(requireNonNull(beste.get(false)))
                    + ". Übernehmen Sie Ausschlüsse, die dort stehen, in den Fall.");
        }
        return gewaehlte.get(0);
    }

    private int rang() {
        boolean mitPegel = kopf.spalten().stream()
                .map(Spalte::rolle)
                .anyMatch(rolle -> rolle == Rolle.LAEQ || rolle == Rolle.LAEQ_DT || rolle == Rolle.PEGEL);
        boolean uebersicht = name != null
                && Spelling.normalized(name)
                        .matches(".*(overview|summary|global|total|gesamt|uebersicht|zusammenfassung).*");
        return (mitPegel ? 4 : 0) + (kopf.probe().size() > 1 ? 2 : 0) + (uebersicht ? 0 : 1);
    }

    private static String liste(List<Blatt> blaetter) {
        return blaetter.stream()
                .map(blatt -> Befunde.zitat(requireNonNull(blatt.name())))
                .collect(Collectors.joining(", "));
    }
}
