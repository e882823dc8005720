package de.pegelrecht.tabelle;

import de.pegelrecht.text.Beilage;
import java.io.ByteArrayInputStream;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.ergebnis.FallUnlesbar;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import java.io.StringWriter;
import java.io.Reader;

/** A table in a text file. */
final class Texttabelle implements Tabelle {
private static final char KEIN_ZEICHEN = '\uFFFF';

private final Beilage datei;
private final byte[] anfang;
private final char anfuehrung;
private final char trenner;
private final boolean mitAngabe;

Texttabelle(Beilage datei, byte[] anfang, boolean anfuehrung) {
this.datei = datei;
this.anfang = anfang;
this.anfuehrung = anfuehrung ? '"' : KEIN_ZEICHEN;
String probe = probe(datei, anfang);
Optional<Character> angabe = Trennzeichen.angegeben(probe);
mitAngabe = angabe.isPresent();
trenner = angabe.orElseGet(() -> Trennzeichen.erkannt(probe, anfuehrung));
}

@Override
public List<String> blaetter() {
return List.of();
}

@Override
public Zeilen zeilen(@Nullable String blatt) {
if (blatt != null) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei ist eine Textdatei und hat kein Blatt " + Deutsch.zitat(blatt) + ". Lassen Sie die Angabe des Blatts weg.");
}
try {
return new Textzeilen(datei, Kodierung.leser(datei.inhalt().oeffne(), anfang), trenner, anfuehrung, mitAngabe);
} catch (IOException e) {
throw Dateiart.unlesbar(datei, e);
}
}

@Override
public void close() {
// Each pass owns its stream.
}

private static String probe(Beilage datei, byte[] anfang) {
StringWriter text = new StringWriter();
try (Reader leser = Kodierung.leser(new ByteArrayInputStream(anfang), anfang)) {
leser.transferTo(text);
} catch (IOException e) {
throw Dateiart.unlesbar(datei, e);
}
String probe = text.toString();
long steuerzeichen = probe.chars().filter(zeichen -> zeichen < ' ' && !Character.isWhitespace(zeichen)).count();
if (steuerzeichen > 1 + probe.length() / 100) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei ist weder Text noch eine Excel-Arbeitsmappe. Exportieren Sie die Daten mit dem Programm, von dem sie stammen, als CSV oder XLSX.");
}
if (probe.stripLeading().matches("(?is)<(\\?xml|html|!doctype|table).*")) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei enthält XML oder HTML." + Dateiart.ABHILFE);
}
return probe;
}
}
