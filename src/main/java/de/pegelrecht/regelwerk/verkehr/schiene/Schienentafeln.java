package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bahnart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Datenblatt;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Einfluss;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleisbereich;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleiskorrektur;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Kennzahl;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Luftabsorption;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Schallquellenart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Schienenwert;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tables of the Schall 03, as the rules have stated them. */
final class Schienentafeln {
    private final FactSnapshot massstaebe;
    private final Map<Kennzahl, Schienenwert> werte;
    private final List<Gleiskorrektur> korrekturen;
    private final List<Schallquellenart> quellenarten;
    private final List<Datenblatt> blaetter;
    private final Map<String, Datenblatt> jeKuerzel = new HashMap<>();

    Schienentafeln(FactSnapshot massstaebe) {
        this.massstaebe = massstaebe;
        werte = massstaebe.by(Schienenwert.class, Schienenwert::kennzahl);
        korrekturen = massstaebe.all(Gleiskorrektur.class);
        quellenarten = massstaebe.all(Schallquellenart.class);
        blaetter = massstaebe.all(Datenblatt.class);
        for (Datenblatt blatt : blaetter) {
            for (String kuerzel : blatt.namen().split(",", -1)) {
                Datenblatt anderes = jeKuerzel.put(Spelling.normalized(kuerzel), blatt);
                if (anderes != null || blatt.achsen() <= 0) {
                    throw new RegelnFehlerhaft("Das Fahrzeug " + German.quote(kuerzel.strip())
                            + " braucht genau ein Datenblatt mit seinen Bezugsachsen.");
                }
            }
        }
    }

    <T> List<T> alle(Class<T> tafel) {
        return massstaebe.all(tafel);
    }

    double wert(Kennzahl kennzahl) {
        return eintrag(kennzahl).wert();
    }

    /** The same, named in the derivation. */
    double wert(Kennzahl kennzahl, Streckenprotokoll weg) {
        return weg.nach(eintrag(kennzahl)).wert();
    }

    /** The events an hour, of so many in the time that is computed. */
    double jeStunde(double anzahl, Streckenprotokoll weg) {
        return anzahl / wert(weg.zeit() == Zeit.TAG ? Kennzahl.STUNDEN_AM_TAG : Kennzahl.STUNDEN_IN_DER_NACHT, weg);
    }

    List<Double> luft() {
        return massstaebe.single(Luftabsorption.class).jeKilometer().werte();
    }

    List<Gleiskorrektur> korrekturen(Bahnart bahn, Einfluss einfluss) {
        return korrekturen.stream()
                .filter(eine -> eine.bahn() == bahn && eine.einfluss() == einfluss)
                .toList();
    }

    List<Gleisbereich> bereiche(Bahnart bahn) {
        return alle(Gleisbereich.class).stream()
                .filter(einer -> einer.bahn() == bahn)
                .toList();
    }

    Schallquellenart quellenart(Bahnart bahn, int teilquelle) {
        List<Schallquellenart> arten = quellenarten.stream()
                .filter(art -> art.bahn() == bahn && art.nummern().contains(teilquelle))
                .toList();
        if (arten.size() != 1) {
            throw new RegelnFehlerhaft("Die Regeln müssen Höhe und Geschwindigkeitsfaktor der Teilquelle " + teilquelle
                    + " genau einmal festlegen, nicht " + arten.size() + "-mal.");
        }
        return arten.get(0);
    }

    List<Datenblatt> blaetter() {
        return blaetter;
    }

    Optional<Datenblatt> blatt(String kuerzel) {
        return Optional.ofNullable(jeKuerzel.get(Spelling.normalized(kuerzel)));
    }

    /** A row that the rules themselves refer to. */
    static <T extends Tafelzeile> T genannt(List<T> tafel, String name) {
        return tafel.stream()
                .filter(zeile -> zeile.heisst(name))
                .findFirst()
                .orElseThrow(() -> new RegelnFehlerhaft(
                        "Die Regeln verweisen auf " + German.quote(name) + ", haben dafür aber keine Zeile."));
    }

    private Schienenwert eintrag(Kennzahl kennzahl) {
        Schienenwert eintrag = werte.get(kennzahl);
        if (eintrag == null) {
            throw new RegelnFehlerhaft(
                    "Die Regeln müssen den Schienenwert " + German.quote(kennzahl.name()) + " festlegen.");
        }
        return eintrag;
    }
}
