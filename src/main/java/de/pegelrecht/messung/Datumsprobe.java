package de.pegelrecht.messung;

import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from the dates of a file whether 01/02/2026 has the day or the month first. */
final class Datumsprobe {
    private static final Pattern ZWEIDEUTIG =
            Pattern.compile("(?s)[^\\d]*(?:\\d\\d?:[\\d:.]+[ ,]+)?(\\d\\d?)[/-](\\d\\d?)[/-].*");

    private Datumsprobe() {}

    /** Null if nothing shows it. */
    static @Nullable Datumsfolge folge(Blatt blatt, Spaltenwahl wahl, Befunde befunde) {
        int spalte = wahl.nummer(wahl.spalte(Rolle.DATUM) == null ? Rolle.ZEIT : Rolle.DATUM);
        Kopf kopf = blatt.kopf();
        if (!ZWEIDEUTIG.matcher(kopf.erste().zelle(spalte)).matches()) {
            return null;
        }
        Zeitleser tagVorn = new Zeitleser(Datumsfolge.TAG_MONAT);
        Zeitleser monatVorn = new Zeitleser(Datumsfolge.MONAT_TAG);
        Set<Long> tage = new HashSet<>();
        Set<Long> monate = new HashSet<>();
        try (Zeilen zeilen = blatt.zeilen()) {
            for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                String zelle = zeile.nummer() < kopf.erste().nummer() ? "" : zeile.zelle(spalte);
                boolean alsTag = tagVorn.lies(zelle);
                if (alsTag != monatVorn.lies(zelle)) {
                    return alsTag ? Datumsfolge.TAG_MONAT : Datumsfolge.MONAT_TAG;
                }
                if (alsTag && tagVorn.tag() != Zeitleser.FEHLT) {
                    tage.add(tagVorn.tag());
                    monate.add(monatVorn.tag());
                }
            }
        }
        if (lueckenlos(tage) != lueckenlos(monate)) {
            return lueckenlos(tage) ? Datumsfolge.TAG_MONAT : Datumsfolge.MONAT_TAG;
        }
        // Where the month comes first, nobody writes a decimal comma.
        if (!tage.equals(monate) && kopf.erste().zellen().stream().anyMatch(zelle -> zelle.matches("\\d+,\\d+"))) {
            befunde.hinweis("Wegen des Dezimalkommas ist angenommen, dass im Datum der Tag vorn steht; das ändert "
                    + Lesehilfe.angabe("datumsfolge") + ".");
            return Datumsfolge.TAG_MONAT;
        }
        return null;
    }

    private static boolean lueckenlos(Set<Long> tage) {
        return tage.size() > 1 && Collections.max(tage) - Collections.min(tage) == (tage.size() - 1) * Zeitleser.TAG;
    }
}
