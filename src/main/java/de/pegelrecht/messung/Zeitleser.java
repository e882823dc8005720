package de.pegelrecht.messung;

import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date, a time of day or both from a cell. It runs millions of times, so it keeps its result in fields. */
final class Zeitleser {
    static final long FEHLT = Long.MIN_VALUE;
    static final long STUNDE = 3_600_000;
    static final long TAG = 24 * STUNDE;
    private static final Pattern WOCHENTAG = Pattern.compile("(?i)(mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]{0,8}[., ]+");

    private static final Pattern UHRZEIT_VORN = Pattern.compile("(\\d\\d?:[\\d:.]+(?: [AP]M)?)[ ,]+(\\d.{5,24})");
    private static final int KUERZESTES_DATUM = 7;

    private final Monatsnamen monate = new Monatsnamen();
    private final @Nullable Datumsfolge folge;
    private String text = "";
    private int stelle;
    private int ziffern;
    private int letztesDatum;
    private long letzterTag;
    private long tag;
    private long uhrzeit;
    private long versatz;
    private boolean offen;
    private @Nullable Datumsfolge erkannt;

    Zeitleser(@Nullable Datumsfolge folge) {
        this.folge = folge;
    }

    /** Midnight in milliseconds since the epoch, as if the clock ran on UTC; {@link #FEHLT} without a date. */
    long tag() {
        return tag;
    }

    long uhrzeit() {
        return uhrzeit;
    }

    /** The stated offset from UTC in milliseconds. */
    long versatz() {
        return versatz;
    }

    /** The date depends on an order of day and month that was not given. */
    boolean offen() {
        return offen;
    }

    /** The order that a date such as 13/02/2026 has shown. */
    @Nullable
    Datumsfolge erkannt() {
        return erkannt;
    }

    boolean lies(String zelle) {
        int ab = 0;
        if (!zelle.isEmpty() && zelle.charAt(0) >= 'A') {
            Matcher wochentag = WOCHENTAG.matcher(zelle);
            ab = wochentag.lookingAt() ? wochentag.end() : 0;
        }
        return lies(zelle, ab) || (zelle.length() >= KUERZESTES_DATUM && liesUmgestellt(zelle.substring(ab)));
    }

    private boolean liesUmgestellt(String ganz) {
        String zelle = ganz.matches("(?s)[(\\[].*[)\\]]") ? ganz.substring(1, ganz.length() - 1) : ganz;
        Matcher vorn = UHRZEIT_VORN.matcher(zelle);
        String geordnet = vorn.matches() ? vorn.group(2) + " " + vorn.group(1) : zelle;
        return lies(monate.ersetze(geordnet).orElse(geordnet), 0);
    }

    private boolean lies(String zelle, int ab) {
        text = zelle;
        stelle = ab;
        tag = FEHLT;
        uhrzeit = FEHLT;
        versatz = FEHLT;
        offen = false;
        int erste = zahl();
        char trenner = zeichen();
        if (ziffern > 0 && (trenner == '.' || trenner == '-' || trenner == '/')) {
            if (!datum(erste, trenner)) {
                return false;
            }
            ueberspringe(" ,T_\u00A0");
            if (stelle == text.length()) {
                return true;
            }
            erste = zahl();
        }
        return ziffern > 0 && ziffern <= 2 && uhr(erste) && (stelle == text.length() || zusatz());
    }

    private boolean datum(int erste, char trenner) {
        int vorn = ziffern;
        stelle++;
        int zweite = zahl();
        if (!nimm(trenner)) {
            return false;
        }
        int dritte = zahl();
        if (vorn == 4) {
            return setze(erste, zweite, dritte);
        }
        if (trenner == '.') {
            return setze(ziffern == 2 ? 2000 + dritte : dritte, zweite, erste);
        }
        if (erste > 12 || zweite > 12) {
            erkannt = erste > 12 ? Datumsfolge.TAG_MONAT : Datumsfolge.MONAT_TAG;
        }
        offen = folge == null && erste != zweite;
        return (folge == null ? erkannt : folge) == Datumsfolge.MONAT_TAG
                ? setze(dritte, erste, zweite)
                : setze(dritte, zweite, erste);
    }

    private boolean setze(int jahr, int monat, int tagImMonat) {
        if (jahr < 1970 || jahr > 2199 || monat < 1 || monat > 12 || tagImMonat < 1 || tagImMonat > 31) {
            return false;
        }
        int datum = jahr * 10_000 + monat * 100 + tagImMonat;
        if (datum != letztesDatum) {
            if (tagImMonat > Month.of(monat).length(Year.isLeap(jahr))) {
                return false;
            }
            letztesDatum = datum;
            letzterTag = LocalDate.of(jahr, monat, tagImMonat).toEpochDay() * TAG;
        }
        tag = letzterTag;
        return true;
    }

    private boolean uhr(int stunde) {
        if (!nimm(':')) {
            return false;
        }
        int minute = zahl();
        boolean gueltig = ziffern > 0 && ziffern <= 2 && minute < 60;
        uhrzeit = stunde * STUNDE + minute * 60_000L;
        // "1:3" is a ratio; only with seconds is it a time that lacks its leading zeros.
        gueltig &= ziffern == 2 || zeichen() == ':';
        if (nimm(':')) {
            int sekunde = zahl();
            gueltig &= ziffern > 0 && ziffern <= 2 && sekunde < 60;
            uhrzeit += sekunde * 1000L;
            if (nimm('.') || nimm(',') || (text.length() - stelle == ":000".length() && nimm(':'))) {
                int bruch = zahl();
                uhrzeit += Math.round(bruch * 1000.0 / Math.pow(10, ziffern));
            }
        }
        return gueltig && uhrzeit <= TAG;
    }

    private boolean zusatz() {
        int ende = stelle;
        ueberspringe(" \u00A0\u202F");
        if (zeichen() == '+' || zeichen() == '-') {
            // "10:00-11:00" is a span and no offset.
            boolean mitSekunden = text.indexOf(':') < text.lastIndexOf(':', ende - 1);
            return (zeichen() == '+' || (tag != FEHLT && (mitSekunden || text.indexOf('T') > 0))) && abstand();
        }
        String wort = text.substring(stelle).toUpperCase(Locale.ROOT);
        switch (wort) {
            case "Z", "UTC", "GMT" -> versatz = 0;
            case "MEZ", "CET" -> versatz = STUNDE;
            case "MESZ", "CEST" -> versatz = 2 * STUNDE;
            case "AM", "PM" -> {
                boolean gueltig = uhrzeit >= STUNDE && uhrzeit < 13 * STUNDE;
                uhrzeit = uhrzeit % (12 * STUNDE) + (wort.equals("PM") ? 12 * STUNDE : 0);
                return gueltig;
            }
            default -> {
                return wort.equals("UHR");
            }
        }
        return true;
    }

    private boolean abstand() {
        int vorzeichen = text.charAt(stelle++) == '-' ? -1 : 1;
        int stunden = zahl();
        int minuten = 0;
        boolean gueltig = ziffern == 2 || ziffern == 4;
        if (ziffern == 4) {
            minuten = stunden % 100;
            stunden /= 100;
        } else if (nimm(':')) {
            minuten = zahl();
        }
        versatz = vorzeichen * (stunden * STUNDE + minuten * 60_000L);
        return gueltig && stunden <= 14 && minuten < 60 && stelle == text.length();
    }

    private int zahl() {
        int wert = 0;
        int von = stelle;
        int bis = Math.min(text.length(), von + 9);
        while (stelle < bis) {
            int ziffer = text.charAt(stelle) - '0';
            if (ziffer < 0 || ziffer > 9) {
                break;
            }
            wert = wert * 10 + ziffer;
            stelle++;
        }
        ziffern = stelle - von;
        return wert;
    }

    private char zeichen() {
        return stelle < text.length() ? text.charAt(stelle) : '\0';
    }

    private boolean nimm(char erwartet) {
        boolean passt = zeichen() == erwartet;
        stelle += passt ? 1 : 0;
        return passt;
    }

    private void ueberspringe(String zeichen) {
        while (zeichen.indexOf(zeichen()) >= 0) {
            stelle++;
        }
    }
}
