package de.pegelrecht.messung;

import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the columns that say when a row was measured. */
record Zeitspalten(Kopf kopf, Spaltenliste liste, Befunde befunde) {
    private static final Duration LANGE_ZEILE = Duration.ofMinutes(1);

    Map<Rolle, Spalte> waehle(Lesehilfe hilfe) {
        Map<Rolle, Spalte> gewaehlt = new EnumMap<>(Rolle.class);
        Spalte zeit = liste.waehle("spalte_zeit", hilfe.spalteZeit(), zeiten())
                .orElseThrow(
                        () -> befunde.fehler(
                                kopf.erste().nummer(),
                                "Die Zeilen nennen keine Uhrzeit wie 22:00:00; ein Datum oder die Laufzeit der Messung genügt nicht. Exportieren Sie den Zeitverlauf mit Uhrzeit."));
        gewaehlt.put(Rolle.ZEIT, zeit);
        List<Spalte> daten = zeit.rolle() == Rolle.BIS
                ? liste.erste(Rolle.BIS_DATUM, Rolle.DATUM)
                : liste.erste(Rolle.VON_DATUM, Rolle.DATUM);
        liste.waehle("spalte_datum", hilfe.spalteDatum(), daten.isEmpty() ? nachInhalt(false) : daten)
                .ifPresent(spalte -> gewaehlt.put(Rolle.DATUM, spalte));
        if (zeit.rolle() != Rolle.BIS
                && (hilfe.zeitstempel() == null || hilfe.zeitstempel() == Lesehilfe.Zeitstempel.BEGINN)) {
            liste.einzige(Rolle.BIS).ifPresent(spalte -> gewaehlt.put(Rolle.BIS, spalte));
            liste.einzige(Rolle.BIS_DATUM).ifPresent(spalte -> gewaehlt.put(Rolle.BIS_DATUM, spalte));
        }
        liste.einzige(Rolle.DAUER)
                .or(() -> kopf.spalten().stream()
                        .filter(spalte -> spalte.rolle() == Rolle.LAUFZEIT
                                || Spelling.normalized(spalte.name()).equals("messzeit"))
                        .filter(spalte -> !spalte.equals(zeit) && istZeilendauer(spalte))
                        .findFirst())
                .ifPresent(spalte -> gewaehlt.put(Rolle.DAUER, spalte));
        return gewaehlt;
    }

    private List<Spalte> zeiten() {
        // "Uhrzeit" beside "Start" may be the time of the row beside that of the whole measurement.
        List<Spalte> benannt = Stream.concat(liste.alle(Rolle.VON).stream(), liste.alle(Rolle.ZEIT).stream())
                .toList();
        List<Spalte> alle = benannt.isEmpty() ? liste.alle(Rolle.BIS) : benannt;
        List<Spalte> lesbare = alle.stream().filter(this::hatUhrzeit).toList();
        if (lesbare.isEmpty()) {
            lesbare = nachInhalt(true);
        }
        List<Spalte> laufende = lesbare.stream()
                .filter(spalte -> kopf.zellen(spalte).distinct().count() > 1)
                .toList();
        if (lesbare.isEmpty()) {
            // A heading over unreadable times gets the message that names the cell.
            return alle.stream()
                    .filter(spalte -> kopf.zellen(spalte).anyMatch(zelle -> zelle.contains(":")))
                    .toList();
        }
        return laufende.isEmpty() ? lesbare : laufende;
    }

    private List<Spalte> nachInhalt(boolean mitUhrzeit) {
        Zeitleser zeit = new Zeitleser(null);
        return kopf.spalten().stream()
                .filter(spalte -> spalte.rolle() != Rolle.DAUER
                        && spalte.rolle() != Rolle.LAUFZEIT
                        && spalte.rolle() != Rolle.BIS_DATUM
                        && zeit.lies(kopf.erste().zelle(spalte.nummer()))
                        && hatUhrzeit(spalte) == mitUhrzeit)
                .toList();
    }

    /** In any row, since Excel writes midnight as the bare date. */
    private boolean hatUhrzeit(Spalte spalte) {
        Zeitleser zeit = new Zeitleser(null);
        return kopf.zellen(spalte).anyMatch(zelle -> zeit.lies(zelle) && zeit.uhrzeit() != Zeitleser.FEHLT);
    }

    /** Long rows whose elapsed time does not grow; short ones have their length from their stamps. */
    private boolean istZeilendauer(Spalte spalte) {
        List<Duration> dauern = kopf.zellen(spalte)
                .map(zelle -> Zeitdauer.lies(zelle).orElse(Duration.ZERO))
                .toList();
        return !dauern.contains(Duration.ZERO)
                && Collections.max(dauern).compareTo(LANGE_ZEILE) >= 0
                && (dauern.size() == 1 || Collections.frequency(dauern, Collections.max(dauern)) > 1);
    }
}
