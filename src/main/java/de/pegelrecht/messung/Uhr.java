package de.pegelrecht.messung;

import static de.pegelrecht.messung.Zeitleser.FEHLT;
import static de.pegelrecht.messung.Zeitleser.STUNDE;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/**
 * Turns a meter's clock into instants. Many meters ignore summer time, so around a change the offset is the one under
 * which the rows follow each other.
 */
final class Uhr {
    private final ZoneRules regeln;
    private final boolean angegeben;
    private final Befunde befunde;
    private long versatz = FEHLT;

    /** Between these two readings of the clock, the legal offsets are {@link #gueltig}. */
    private long von = Long.MAX_VALUE;

    private long bis;
    private long[] gueltig = {};
    private boolean verankert;
    private int abweichend;

    /** Without a zone, German time is assumed and tested against the rows. */
    Uhr(@Nullable ZoneId zone, Befunde befunde) {
        regeln = requireNonNullElse(zone, Lesehilfe.ORTSZEIT).getRules();
        angegeben = zone != null;
        this.befunde = befunde;
    }

    /** The instant of a row's stamp; {@code erwartet} is where it would lie without a gap, if that is known. */
    long zeitpunkt(Rohzeile zeile, long erwartet, long schritt) {
        long zeit = zeile.zeit();
        if (zeile.versatz() != FEHLT) {
            return zeit - zeile.versatz();
        }
        schlageNach(zeit);
        if (versatz == FEHLT) {
            versatz = gueltig.length > 0 ? gueltig[0] : ms(regeln.getOffset(Instant.ofEpochMilli(zeit - 3 * STUNDE)));
            if (gueltig.length > 1) {
                befunde.hinweis(
                        "Die Datei beginnt in der Stunde, die es am Ende der Sommerzeit zweimal gibt. Angenommen ist die erste.");
            }
        } else if (gueltig.length != 1 || gueltig[0] != versatz) {
            versatz = waehle(zeit, erwartet, schritt);
        }
        // Rows that begin in the repeated hour and run out of it may have begun in its second pass.
        verankert |= gueltig.length == 0 || (gueltig.length == 1 && gueltig[0] == versatz);
        // One such stamp is only the end of the last interval before the change.
        if (!istGueltig(versatz) && ++abweichend == 2) {
            befunde.hinweis("Die Uhr des Geräts folgt der Zeitumstellung nicht (Zeile " + zeile.nummer()
                    + "). Die Zeiten danach sind als UTC+" + versatz / STUNDE
                    + " gelesen und in Ortszeit umgerechnet. Eine andere Zeitzone nennen Sie mit "
                    + Lesehilfe.angabe("zeitzone") + ".");
        }
        return zeit - versatz;
    }

    /** The instant of a row's own end; not after {@code beginn} if the row is wrong. */
    long ende(Rohzeile zeile, long beginn, long schritt) {
        long ende = ende(zeile, zeile.bis(), beginn, schritt);
        return ende < beginn && !zeile.bisMitDatum() ? ende(zeile, zeile.bis() + Zeitleser.TAG, beginn, schritt) : ende;
    }

    private long ende(Rohzeile zeile, long zeit, long beginn, long schritt) {
        if (zeile.bisVersatz() != FEHLT) {
            return zeit - zeile.bisVersatz();
        }
        long abgelesen = zeit - zeile.zeit();
        if (zeile.versatz() != FEHLT || !istGueltig(versatz) || (abgelesen == schritt && schritt <= STUNDE)) {
            return beginn + abgelesen;
        }
        schlageNach(zeit);
        for (long einer : gueltig) {
            if (zeit - einer > beginn) {
                return zeit - einer;
            }
        }
        return beginn + abgelesen;
    }

    private long waehle(long zeit, long erwartet, long schritt) {
        long spiel = Math.min(Math.max(schritt / 2, 5000), STUNDE / 3);
        boolean darfAbweichen = !angegeben && verankert && schritt <= STUNDE;
        if (gueltig.length == 0
                || (Math.abs(zeit - versatz - erwartet) <= spiel && (darfAbweichen || passt(zeit, schritt)))) {
            return versatz;
        }
        for (long einer : gueltig) {
            if (Math.abs(zeit - einer - erwartet) <= spiel) {
                return einer;
            }
        }
        if (darfAbweichen && abweichend > 1 && !istGueltig(versatz)) {
            return versatz;
        }
        return zeit - gueltig[0] >= erwartet ? gueltig[0] : gueltig[gueltig.length - 1];
    }

    /** The stamp at the very moment of a change may still show the old time. */
    private boolean passt(long zeit, long schritt) {
        return istGueltig(versatz) || (zeit == von && schritt < STUNDE);
    }

    private boolean istGueltig(long einer) {
        return gueltig.length > 0 && (gueltig[0] == einer || gueltig[gueltig.length - 1] == einer);
    }

    /** Clocks change on the full hour, so one look-up serves an hour of rows. */
    private void schlageNach(long zeit) {
        if (zeit < von || zeit >= bis) {
            von = zeit - Math.floorMod(zeit, STUNDE);
            bis = von + STUNDE;
            gueltig = regeln.getValidOffsets(LocalDateTime.ofEpochSecond(von / 1000, 0, ZoneOffset.UTC)).stream()
                    .mapToLong(Uhr::ms)
                    .toArray();
        }
    }

    private static long ms(ZoneOffset versatz) {
        return versatz.getTotalSeconds() * 1000L;
    }
}
