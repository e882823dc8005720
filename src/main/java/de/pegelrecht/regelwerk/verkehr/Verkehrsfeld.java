package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.verkehr.fakten.Bauart;
import de.pegelrecht.regelwerk.verkehr.rechnung.Fahrstreifenarchiv;
import de.pegelrecht.regelwerk.verkehr.rechnung.Strassenrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrssumme;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Pegelvergleich;
import java.util.ArrayList;
import java.util.List;

/** The level of a project's roads anywhere, in their new state. {@code ort} is the map's cell. */
record Verkehrsfeld(VerkehrFall fall, Ort ort) implements Kartierbar.Kartenteil {
    @Override
    public Faktenliste beschreibe() {
        return new VerkehrFallteil(fall, List.of(ort), new Abwandlung.Keine(), new Fahrstreifenarchiv()).beschreibe();
    }

    /** After a change to a route, limits bind only where the level rises. */
    @Override
    public List<Record> anlass(Stelle stelle, double pegel) {
        return List.of(new Pegelvergleich(stelle, 0, pegel));
    }

    @Override
    public Pegelfeld feld(Faktenstand massstaebe, Stelle stelle) {
        Immissionsort zelle = fall.immissionsorte().get(ort.nummer()).immissionsort();

        List<String> fehlend = new ArrayList<>();
        List<Strasse> kartierte = new ArrayList<>();
        for (Strasse strasse : fall.wege().strassen()) {
            String anfang = "Es fehlt die Straße " + German.quote(strasse.id()) + ": ";
            if (strasse.fahrstreifen().isEmpty()) {
                fehlend.add(anfang + "Sie hat keine Koordinaten („fahrstreifen“).");
                continue;
            }
            Verkehrssumme probe = summe(massstaebe, List.of(strasse), stelle, zelle);
            if (!probe.luecken().isEmpty()) {
                fehlend.add(anfang + "Unbekannt ist " + probe.luecken().get(0).was() + ".");
            } else if (!probe.still()) {
                kartierte.add(strasse);
            }
        }
        fall.wege()
                .gleise()
                .forEach(gleis -> fehlend.add("Es fehlt das Gleis " + German.quote(gleis.id())
                        + ": Ein Gleis hat nur Abstände zu den Immissionsorten und keine Koordinaten."));
        List<String> hinweise = new ArrayList<>();
        if (fall.vorhaben().art() != Bauart.NEUBAU) {
            hinweise.add(
                    "Die Karte zeigt den neuen Zustand. Ob der Grenzwert nach der Änderung an einem Ort gilt, zeigt nur die Prüfung.");
        }
        if (fall.immissionsorte().stream()
                .anyMatch(
                        einer -> einer.beurteilungspegel().pegel(stelle.zeit()).isPresent())) {
            (kartierte.isEmpty() ? fehlend : hinweise)
                    .add("Ein angegebener Beurteilungspegel gilt nur an seinem Ort und geht nicht ein.");
        }
        return new Pegelfeld(
                kartierte.isEmpty()
                        ? null
                        : lage -> summe(massstaebe, kartierte, stelle, zelle.bei(lage))
                                .wert()
                                .orElseThrow(),
                fehlend,
                hinweise);
    }

    private Verkehrssumme summe(Faktenstand massstaebe, List<Strasse> strassen, Stelle stelle, Immissionsort hier) {
        return new Verkehrsrechnung(
                        massstaebe,
                        Faktenliste.verworfen(),
                        new Verkehrswege(strassen, List.of(), List.of(), List.of()),
                        "",
                        new Strassenrechnung.Umgebung(fall.oertlichkeit(), List.of(hier), new Fahrstreifenarchiv()),
                        new Rechenprotokoll())
                .nachher(stelle.beurteilungspegel(), hier, Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT);
    }
}
