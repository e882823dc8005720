package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahme;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.text.German;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The changes to a site's machines. Less running time counts only in the classes of the Zeitkorrektur. */
record Baustellenmassnahmen(List<Maschinenangaben> maschinen, Zeitkorrekturen korrekturen)
        implements Massnahmenkatalog {

    @Override
    public List<Massnahme> massnahmen(Pruefpunkt punkt, String id) {
        Zeit zeit = punkt.zeit();
        double bisher = maschinen.stream()
                .filter(maschine -> maschine.id().equals(id))
                .flatMap(maschine -> maschine.stunden(zeit).stream())
                .findFirst()
                .orElse(0.0);
        List<Massnahme> alle = new ArrayList<>(List.of(Massnahme.leiser(id)));
        if (punkt.groesse() != Groesse.SPITZENPEGEL) {
            List<Duration> klassen = korrekturen
                    .stufen(zeit)
                    .filter(stufe -> stufe.bisStunden() < bisher)
                    .map(stufe -> Funktionen.dauerInStunden(stufe.bisStunden()))
                    .sorted(Comparator.reverseOrder())
                    .toList();
            alle.add(new Massnahme(
                    id,
                    klassen.size(),
                    stufe -> new Abwandlung.Kuerzer(
                            id, zeit, List.of(), (double) klassen.get(stufe - 1).toSeconds()),
                    stufe -> German.quote(id) + " arbeitet " + zeit.text() + " höchstens "
                            + German.duration(klassen.get(stufe - 1)) + " statt "
                            + German.duration(Funktionen.dauerInStunden(bisher)) + ".",
                    db -> 1));
        }
        if (zeit == Zeit.NACHT) {
            alle.add(Massnahme.ganz(
                    new Abwandlung.Kuerzer(id, zeit, List.of(), 0), German.quote(id) + " arbeitet nachts nicht mehr."));
        }
        return alle;
    }

    @Override
    public String insgesamt(Zeit zeit, String betrag) {
        return "Die Baustelle wird insgesamt um " + betrag + " leiser.";
    }
}
