package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahme;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.text.German;
import java.util.List;

/** The changes to a plan's quotas, or to the levels of a project in it. */
record Kontingentmassnahmen(boolean vorhaben) implements Massnahmenkatalog {

    @Override
    public List<Massnahme> massnahmen(Pruefpunkt punkt, String teilflaeche) {
        String name = German.quote(teilflaeche);
        String zeit = punkt.zeit().text();
        return List.of(Massnahme.leiser(
                teilflaeche,
                punkt.zeit(),
                db -> vorhaben
                        ? "Die Quellen auf " + name + " werden " + zeit + " um " + db + " leiser."
                        : "Das Kontingent von " + name + " sinkt " + zeit + " um " + db + "."));
    }

    @Override
    public String insgesamt(Zeit zeit, String betrag) {
        return vorhaben
                ? "Das Vorhaben wird " + zeit.text() + " insgesamt um " + betrag + " leiser."
                : "Alle Kontingente sinken " + zeit.text() + " um " + betrag + ".";
    }

    @Override
    public boolean jeZeit() {
        return true;
    }
}
