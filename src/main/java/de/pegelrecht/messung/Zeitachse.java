package de.pegelrecht.messung;

import static de.pegelrecht.messung.Zeitleser.FEHLT;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import org.jspecify.annotations.Nullable;

/** Gives each row its start and length. It holds one row back, since the next stamp may end it early. */
final class Zeitachse {
    /** How far a jittering clock may stray from the rows' own count. */
    private static final long ZITTERN = 2000;

    /** Stamps in hundredths of a second cannot show rows of 1/16 s exactly. */
    private static final long STEMPELRUNDUNG = 10;

    private final long schritt;
    private final long spiel;
    private final Zeitstempel stempel;
    private final long fruehestens;
    private final Uhr uhr;
    private final Takte takte;
    private final Befunde befunde;
    private boolean zittert;
    private @Nullable Rohzeile offen;
    private long zeitpunkt;
    private long beginn;
    private long ende;

    /** {@code fruehestens} is the start of the measurement on the meter's clock, if the file states it. */
    Zeitachse(Raster raster, Zeitstempel stempel, long fruehestens, Uhr uhr, Takte takte, Befunde befunde) {
        schritt = raster.schritt();
        spiel = Raster.spiel(schritt);
        zittert = raster.zittert();
        this.stempel = stempel;
        this.fruehestens = fruehestens;
        this.uhr = uhr;
        this.takte = takte;
        this.befunde = befunde;
    }

    void nimm(Rohzeile zeile) {
        Rohzeile davor = offen;
        long neu = uhr.zeitpunkt(
                zeile,
                davor != null && davor.hatEigeneDauer() && stempel == Zeitstempel.BEGINN ? ende : zeitpunkt + schritt,
                schritt);
        if (zeile.stopp()) {
            ende = davor != null && neu > beginn && neu < ende ? neu : ende;
        } else if (neu == zeitpunkt && wiederholt(zeile)) {
            befunde.zaehle(Befunde.Art.DOPPELT, zeile.nummer());
        } else if (zeile.hatEigeneDauer()) {
            mitDauer(zeile, neu);
        } else if (davor == null) {
            long vorlauf = vorlauf(schritt);
            long seitStart = fruehestens == FEHLT || fruehestens >= zeile.zeit() ? vorlauf : zeile.zeit() - fruehestens;
            setze(zeile, neu, neu - Math.min(vorlauf, seitStart), neu - vorlauf + schritt);
        } else {
            zittert |= neu == zeitpunkt && schritt <= Raster.ZITTERGRENZE;
            imRaster(zeile, davor, neu);
        }
    }

    void schliesse() {
        gibAb();
        takte.schliesse();
    }

    /** Under a jittering clock, two true rows may agree in stamp and level. */
    private boolean wiederholt(Rohzeile zeile) {
        return offen != null && !zittert && zeile.werte().equals(offen.werte()) && zeile.bis() == offen.bis();
    }

    private void mitDauer(Rohzeile zeile, long neu) {
        long von = zeile.bis() == FEHLT ? neu - vorlauf(zeile.dauer()) : neu;
        long bis = zeile.bis() == FEHLT ? von + zeile.dauer() : uhr.ende(zeile, neu, schritt);
        if (bis == von && zeile.bisMitDatum()) {
            befunde.zaehle(Befunde.Art.OHNE_DAUER, zeile.nummer());
            return;
        }
        if (bis <= von) {
            throw befunde.fehler(zeile.nummer(), "Das Ende liegt nicht nach dem Beginn. Berichtigen Sie die Zeiten.");
        }
        if (offen != null && von < ende) {
            // Start and length are each rounded to seconds.
            if (ende - von > Math.min(1000, (bis - von) / 10)) {
                throw unsortiert(zeile, offen, "überschneidet sich mit");
            }
            von = ende;
        } else if (offen != null && von > ende) {
            befunde.zaehle(Befunde.Art.LUECKE, zeile.nummer());
        }
        setze(zeile, neu, von, bis);
    }

    private void imRaster(Rohzeile zeile, Rohzeile davor, long neu) {
        long von = neu - vorlauf(schritt);
        long abweichung = von - ende;
        if (abweichung > (zittert ? ZITTERN : spiel)) {
            befunde.zaehle(Befunde.Art.LUECKE, zeile.nummer());
            setze(zeile, neu, von, von + schritt);
        } else if (zittert) {
            reiheAn(zeile, davor, neu, abweichung);
        } else if (neu <= zeitpunkt) {
            throw unsortiert(
                    zeile, davor, neu == zeitpunkt ? "hat bei anderen Werten dieselbe Zeit wie" : "liegt zeitlich vor");
        } else {
            if (Math.abs(abweichung) > STEMPELRUNDUNG) {
                befunde.zaehle(
                        abweichung < -spiel ? Befunde.Art.VERKUERZT : Befunde.Art.ZITTERN,
                        (stempel == Zeitstempel.BEGINN && abweichung < -spiel ? davor : zeile).nummer());
            }
            if (abweichung != 0) {
                ende = Math.max(beginn + 1, neu - vorlauf(neu - zeitpunkt));
            }
            setze(zeile, neu, ende, Math.max(ende + 1, von + schritt));
        }
    }

    /** Rows that come faster than their nominal length are shortened until they are back with the clock. */
    private void reiheAn(Rohzeile zeile, Rohzeile davor, long neu, long abweichung) {
        if (abweichung < -2 * ZITTERN || neu < zeitpunkt - schritt) {
            throw unsortiert(zeile, davor, "passt zeitlich nicht hinter");
        }
        if (neu - zeitpunkt != schritt) {
            befunde.zaehle(Befunde.Art.ZITTERN, zeile.nummer());
        }
        if (abweichung < -ZITTERN) {
            befunde.zaehle(Befunde.Art.VERKUERZT, zeile.nummer());
        }
        setze(zeile, neu, ende, ende + (abweichung < -ZITTERN ? schritt - schritt / 4 : schritt));
    }

    private long vorlauf(long dauer) {
        return stempel == Zeitstempel.BEGINN ? 0 : stempel == Zeitstempel.ENDE ? dauer : dauer / 2;
    }

    private void setze(Rohzeile zeile, long neu, long von, long bis) {
        gibAb();
        offen = zeile;
        zeitpunkt = neu;
        beginn = von;
        ende = bis;
    }

    private void gibAb() {
        if (offen != null) {
            boolean zuNiedrig = offen.werte().maximumZuNiedrig(ende - beginn);
            if (zuNiedrig) {
                befunde.zaehle(Befunde.Art.OHNE_MAXIMUM, offen.nummer());
            }
            takte.nimm(beginn, ende - beginn, zuNiedrig ? offen.werte().ohneMaximum() : offen.werte());
        }
    }

    private FallUnlesbar unsortiert(Rohzeile zeile, Rohzeile davor, String befund) {
        return befunde.fehler(
                zeile.nummer(),
                "Die Zeile " + befund + " Zeile " + davor.nummer()
                        + ". Sortieren Sie die Tabelle nach Datum und Uhrzeit, entfernen Sie doppelte Zeilen und speichern Sie jede Messung einzeln.");
    }
}
