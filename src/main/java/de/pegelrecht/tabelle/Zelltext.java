package de.pegelrecht.tabelle;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the cells of one workbook into text, once it has been told the formats and styles. */
final class Zelltext {
    static final String FEHLER = "#FEHLER";

    private static final String KEINE_ZAHL = "#ZAHL!";
    private static final LocalDate AB_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate AB_1904 = LocalDate.of(1904, 1, 1);
    private static final Pattern ISO =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d+):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?)?Z?");
    private static final long TAG = 86_400_000;
    private static final double LETZTER_TAG = 2_958_465;

    /** Excel counts a 29 February 1900, so no smaller number is a date that anyone means. */
    private static final long ERSTER_TAG = 61;

    /** Excel shows 15 digits; what lies beyond is the noise of binary fractions. */
    private static final MathContext STELLEN = new MathContext(15);

    private static final Pattern BEIWERK =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");

    private enum Art {
        ZAHL,
        DATUM,
        UHRZEIT,
        DAUER,
        BEIDES
    }

    private final Map<Integer, Art> formate = new HashMap<>();
    private final List<Integer> stile = new ArrayList<>();
    private LocalDate nulltag = AB_1900;
    private boolean feste = true;

    void ab1904(boolean ab1904) {
        nulltag = ab1904 ? AB_1904 : AB_1900;
    }

    /** Whether the workbook knows the built-in formats by their numbers, as all do since Excel 5. */
    void feste(boolean bekannt) {
        feste = bekannt;
    }

    void format(int nummer, String format) {
        formate.put(nummer, artDesFormats(format));
    }

    /** Adds a style with a format of its own, and returns its number. */
    int stil(String format) {
        int nummer = -2 - stile.size();
        format(nummer, format);
        stil(nummer);
        return stile.size() - 1;
    }

    /** Adds the next style, which has the format of this number. */
    void stil(int format) {
        stile.add(format);
    }

    /** Includes the no-break spaces that text copied from documents brings along. */
    static boolean istLeerraum(char zeichen) {
        return zeichen <= ' '
                || (zeichen >= '\u00A0'
                        && (Character.isSpaceChar(zeichen) || zeichen == '\u200B' || zeichen == '\uFEFF'));
    }

    static String wahrheit(boolean wahr) {
        return wahr ? "WAHR" : "FALSCH";
    }

    static String beschnitten(String text) {
        int von = 0;
        int bis = text.length();
        while (von < bis && istLeerraum(text.charAt(von))) {
            von++;
        }
        while (von < bis && istLeerraum(text.charAt(bis - 1))) {
            bis--;
        }
        return text.substring(von, bis);
    }

    /** A date, time or duration that is stored as ISO text gives what it would if it were stored as a number. */
    String iso(String wert, int stil) {
        return iso(wert, stil, nulltag);
    }

    /** {@code beginn} is the day from which a duration counts. */
    String iso(String wert, int stil, LocalDate beginn) {
        Matcher teile = ISO.matcher(wert);
        try {
            if (wert.startsWith("P")) {
                long ms = Duration.parse(
                                wert.replaceFirst("^P(0+Y)?(0+M)?", "P").replaceFirst("(\\.\\d{9})\\d+", "$1"))
                        .plusNanos(500_000)
                        .toMillis();
                return ms < 0 ? wert : uhrzeit(ms);
            }
            return teile.matches() && (teile.group(1) != null || teile.group(2) != null)
                    ? iso(teile, art(stil), beginn)
                    : wert;
        } catch (DateTimeParseException | ArithmeticException | NumberFormatException e) {
            return wert;
        }
    }

    private String iso(Matcher teile, Art art, LocalDate beginn) {
        long ms = teile.group(2) == null
                ? 0
                : (Integer.parseInt(teile.group(2)) * 60L + Integer.parseInt(teile.group(3))) * 60_000
                        + Math.round(Double.parseDouble(requireNonNullElse(teile.group(4), "0")) * 1000);
        if (teile.group(1) == null) {
            return uhrzeit(ms);
        }
        LocalDate tag = LocalDate.parse(teile.group(1));
        long tage = tag.toEpochDay() - (art == Art.DAUER ? beginn : nulltag).toEpochDay();
        // Programs differ on the day that they put before a bare time.
        if (art != Art.DAUER && tag.getYear() == AB_1900.getYear()) {
            return uhrzeit(ms);
        }
        return tage < 0
                ? teile.group()
                : zeit(tage * TAG + ms, art != Art.ZAHL ? art : teile.group(2) == null ? Art.DATUM : Art.BEIDES);
    }

    String zahl(String wert, int stil) {
        try {
            return zahl(new BigDecimal(wert), art(stil));
        } catch (NumberFormatException e) {
            return KEINE_ZAHL;
        }
    }

    private String zahl(BigDecimal zahl, Art art) {
        if (Math.abs((long) zahl.scale()) > 400) {
            return KEINE_ZAHL;
        }
        double tage = art == Art.ZAHL ? -1 : zahl.doubleValue();
        if (tage < 0 || tage > LETZTER_TAG) {
            return zahl.round(STELLEN).stripTrailingZeros().toPlainString();
        }
        return zeit(Math.round(tage * TAG), art);
    }

    private String zeit(long ms, Art art) {
        if (art == Art.DAUER || (art != Art.DATUM && ms < ERSTER_TAG * TAG)) {
            return uhrzeit(ms);
        }
        String tag = nulltag.plusDays(ms / TAG).toString();
        return art == Art.DATUM && ms % TAG == 0 ? tag : tag + "T" + uhrzeit(ms % TAG);
    }

    private static String uhrzeit(long ms) {
        return zweistellig(ms / 3_600_000) + ":" + zweistellig(ms / 60_000 % 60) + ":" + zweistellig(ms / 1000 % 60)
                + (ms % 1000 == 0 ? "" : "." + Long.toString(1000 + ms % 1000).substring(1));
    }

    private static String zweistellig(long wert) {
        return wert < 10 ? "0" + wert : Long.toString(wert);
    }

    /** The built-in formats have a number, and their text depends on the locale. */
    private Art art(int stil) {
        int format = stil >= 0 && stil < stile.size() ? stile.get(stil) : -1;
        return switch (feste ? format : -1) {
            case 14, 15, 16, 17 -> Art.DATUM;
            case 18, 19, 20, 21, 45, 47 -> Art.UHRZEIT;
            case 22 -> Art.BEIDES;
            case 46 -> Art.DAUER;
            default -> formate.getOrDefault(format, Art.ZAHL);
        };
    }

    private static Art artDesFormats(String format) {
        String kern = BEIWERK.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean zeit = kern.contains("h") || kern.contains("s");
        if (kern.contains("[")) {
            return Art.DAUER;
        }
        // An unquoted unit, as in 0.0 dB, is no day.
        if (kern.contains("y") || (kern.contains("d") && kern.contains("m"))) {
            return zeit ? Art.BEIDES : Art.DATUM;
        }
        return zeit && kern.contains("m") ? Art.UHRZEIT : Art.ZAHL;
    }
}
