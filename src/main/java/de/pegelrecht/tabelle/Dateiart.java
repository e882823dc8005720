package de.pegelrecht.tabelle;

import de.pegelrecht.text.Beilage;
import de.pegelrecht.ergebnis.FallUnlesbar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.charset.StandardCharsets;
/** Tells from a file's first bytes what it is. */
final class Dateiart {
static final String ABHILFE = " Speichern Sie die Tabelle in Excel als „Excel-Arbeitsmappe (.xlsx)“ oder als CSV.";
private static final int PROBE = 1 << 17;

private Dateiart() {}

static byte[] anfang(Beilage datei) {
try (InputStream inhalt = datei.inhalt().oeffne()) {
return inhalt.readNBytes(PROBE);
} catch (IOException e) {
throw unlesbar(datei, e);
}
}

/** Refuses the kinds of file that are known not to be readable. */
static boolean istMappe(Beilage datei, byte[] anfang) {
String kennung = new String(anfang, 0, Math.min(anfang.length, 16), StandardCharsets.ISO_8859_1);
if (anfang.length == 0) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei ist leer. Exportieren oder kopieren Sie sie erneut.");
}
if (kennung.startsWith("\u00D0\u00CF\u0011\u00E0")) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei hat das alte Excel-Format (.xls) oder ein Kennwort." + ABHILFE + " Vergeben Sie dabei kein Kennwort.");
}
if (kennung.startsWith("%PDF")) {
throw new FallUnlesbar(datei.name(), 0, "Die Datei ist ein PDF und keine Tabelle." + ABHILFE);
}
return kennung.startsWith("PK\3\4") || kennung.startsWith("PK\5\6");
}

static FallUnlesbar unlesbar(Beilage datei, IOException ursache) {
return new FallUnlesbar(datei.name(), 0, ursache instanceof NoSuchFileException
? "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner."
: "Die Datei lässt sich nicht lesen. Prüfen Sie, ob es ein Ordner ist, ob Sie sie lesen dürfen und ob ein anderes Programm sie geöffnet hat.");
}
}
