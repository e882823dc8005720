package de.pegelrecht.tabelle;

import java.math.BigDecimal;
import java.util.HashMap;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import static java.util.Objects.requireNonNullElse;
import java.math.MathContext;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Turns the cells of one workbook into text. */
final class Zelltext {
private static final long TAG = 86_400_000;
private static final double LETZTER_TAG = 2_958_465;

/** Excel counts a 29 February 1900, so no smaller number is a date that anyone means. */
private static final double ERSTER_TAG = 61;

/** Excel shows 15 digits; what lies beyond is the noise of binary fractions. */
private static final MathContext STELLEN = new MathContext(15);

private static final Pattern BEIWERK = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");

private enum Art { ZAHL, DATUM, UHRZEIT, DAUER, BEIDES }

private final LocalDate nulltag;
private final Map<String, Art> arten = new HashMap<>();

Zelltext(boolean ab1904) {
nulltag = ab1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
}

/** Includes the no-break spaces that text copied from documents brings along. */
static boolean istLeerraum(char zeichen) {
return zeichen <= ' ' || (zeichen >= '\u00A0' && (Character.isSpaceChar(zeichen) || zeichen == '\u200B' || zeichen == '\uFEFF'));
}

String von(@Nullable Cell zelle) {
if (zelle == null) {
return "";
}
Object wert = zelle.getValue();
if (zelle.getType() == CellType.ERROR) {
return wert instanceof String text && text.startsWith("#") ? text : "#FEHLER";
}
if (wert instanceof BigDecimal zahl) {
return zahl(zahl, art(zelle));
}
if (wert instanceof Boolean wahr) {
return wahr ? "WAHR" : "FALSCH";
}
if (wert == null) {
return zelle.getType() == CellType.FORMULA && zelle.getRawValue() == null ? "#FORMEL-OHNE-WERT" : "";
}
return beschnitten(wert.toString());
}

private static String beschnitten(String text) {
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

private String zahl(BigDecimal zahl, Art art) {
if (Math.abs((long) zahl.scale()) > 400) {
return "#ZAHL!";
}
double tage = art == Art.ZAHL ? -1 : zahl.doubleValue();
if (tage < 0 || tage > LETZTER_TAG) {
return zahl.round(STELLEN).stripTrailingZeros().toPlainString();
}
long ms = Math.round(tage * TAG);
if (art == Art.DAUER || (art != Art.DATUM && tage < ERSTER_TAG)) {
return uhrzeit(ms);
}
String tag = nulltag.plusDays(ms / TAG).toString();
return art == Art.DATUM && ms % TAG == 0 ? tag : tag + "T" + uhrzeit(ms % TAG);
}

private static String uhrzeit(long ms) {
return zweistellig(ms / 3_600_000) + ":" + zweistellig(ms / 60_000 % 60) + ":" + zweistellig(ms / 1000 % 60) + (ms % 1000 == 0 ? "" : "." + Long.toString(1000 + ms % 1000).substring(1));
}

private static String zweistellig(long wert) {
return wert < 10 ? "0" + wert : Long.toString(wert);
}

/** The built-in formats have a number, and their text depends on the locale. */
private Art art(Cell zelle) {
String format = zelle.getDataFormatString();
return switch (requireNonNullElse(zelle.getDataFormatId(), 0)) {
case 14, 15, 16, 17 -> Art.DATUM;
case 18, 19, 20, 21, 45, 47 -> Art.UHRZEIT;
case 22 -> Art.BEIDES;
case 46 -> Art.DAUER;
default -> format == null ? Art.ZAHL : arten.computeIfAbsent(format, Zelltext::artDesFormats);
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
