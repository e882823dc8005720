package de.pegelrecht.eingabe;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A node together with the way to it. The line is that of its key. */
record Fundort(Knoten knoten, int zeile, String pfad, Herkunft herkunft) {
    /** Names must match between files, however their editors compose umlauts and spaces. */
    static String bereinigt(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
    }

    Fundort mit(Knoten neu) {
        return new Fundort(neu, zeile, pfad, herkunft);
    }

    Fundort unter(String schluessel, Knoten.Eintrag eintrag) {
        return new Fundort(eintrag.wert(), eintrag.zeile(), pfadZu(schluessel), eintrag.herkunft());
    }

    /** Where a dotted path leads; for a missing key, the block that lacks it. */
    Fundort unter(String weg) {
        Fundort ort = this;
        for (String schluessel : weg.split("\\.", -1)) {
            Fundort davor = ort;
            Optional<Knoten.Eintrag> eintrag =
                    davor.knoten instanceof Knoten.Tabelle tabelle ? tabelle.eintrag(schluessel) : Optional.empty();
            ort = eintrag.map(gefunden -> davor.unter(schluessel, gefunden))
                    .orElseGet(() -> new Fundort(
                            new Knoten.Wert(davor.zeile, ""), davor.zeile, davor.pfadZu(schluessel), davor.herkunft));
        }
        return ort;
    }

    /** The entries of a list; a single value counts as a list of one. */
    List<Fundort> elemente() {
        List<Knoten> elemente = knoten instanceof Knoten.Liste liste ? liste.elemente() : List.of(knoten);
        List<Fundort> orte = new ArrayList<>();
        for (Knoten element : elemente) {
            orte.add(new Fundort(
                    element,
                    element.zeile(),
                    pfad + "[" + orte.size() + "]",
                    element instanceof Knoten.Tabelle block ? block.herkunft() : herkunft));
        }
        return orte;
    }

    String text() {
        if (knoten instanceof Knoten.Wert wert) {
            return bereinigt(wert.text());
        }
        throw new Unlesbar("Hier muss ein einzelner Wert stehen, keine Liste und kein Block. Text mit Klammern oder"
                + " Doppelpunkt gehört in Anführungszeichen.");
    }

    Knoten.Tabelle tabelle(String beispiel) {
        if (knoten instanceof Knoten.Tabelle tabelle) {
            return tabelle;
        }
        throw new Unlesbar("Hier werden Angaben der Form „name: wert“ erwartet, zum Beispiel " + beispiel + ".");
    }

    private String pfadZu(String schluessel) {
        return pfad.isEmpty() ? schluessel : pfad + "." + schluessel;
    }
}
