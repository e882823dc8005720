package de.pegelrecht.tabelle;

import java.util.ArrayList;
import de.pegelrecht.text.Beilage;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.ergebnis.FallUnlesbar;
import java.nio.file.Files;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import de.pegelrecht.text.Schreibweise;
import java.util.stream.Stream;
import static java.util.Objects.requireNonNullElse;
import java.util.BitSet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An XLSX workbook. The library answers a broken one with any unchecked exception, hence the wide catches. */
final class Arbeitsmappe implements Tabelle {
private final Beilage datei;
private final Path kopie;
private final ReadableWorkbook mappe;

private Arbeitsmappe(Beilage datei, Path kopie, ReadableWorkbook mappe) {
this.datei = datei;
this.kopie = kopie;
this.mappe = mappe;
}

static Arbeitsmappe aus(Beilage datei) {
Path kopie;
try {
kopie = Files.createTempFile("pegelrecht", ".xlsx");
} catch (IOException e) {
throw new FallUnlesbar(datei.name(), 0, "Zum Lesen der Arbeitsmappe lässt sich keine temporäre Datei anlegen. Schaffen Sie Platz oder speichern Sie das Blatt als CSV.");
}
try {
Mappenkopie.schreibe(datei, kopie);
Mappenkopie.pruefe(datei, kopie);
return new Arbeitsmappe(datei, kopie, new ReadableWorkbook(kopie.toFile(), new ReadingOptions(true, true)));
} catch (IOException | RuntimeException e) {
loesche(kopie);
throw e instanceof FallUnlesbar bekannt ? bekannt : beschaedigt(datei, 0);
}
}

@Override
public List<String> blaetter() {
return sichtbare().stream().map(Arbeitsmappe::name).toList();
}

@Override
public Zeilen zeilen(@Nullable String blatt) {
List<Sheet> passend = blatt == null ? sichtbare().stream().filter(this::hatInhalt).toList() : namens(blatt);
if (passend.size() == 1) {
return new Blattzeilen(passend.get(0));
}
if (blatt == null && passend.isEmpty()) {
throw new FallUnlesbar(datei.name(), 0, "Die Arbeitsmappe ist leer. Prüfen Sie, ob es die richtige Datei ist.");
}
throw new FallUnlesbar(datei.name(), 0, (blatt == null ? "Die Arbeitsmappe hat mehrere Blätter." : "Das Blatt " + Deutsch.zitat(blatt) + " gibt es nicht.")
+ " Nennen Sie unter „blatt“ eines von diesen: " + String.join(", ", blaetter().stream().map(Deutsch::zitat).toList()) + ".");
}

@Override
public void close() {
try {
mappe.close();
} catch (IOException e) {
throw Dateiart.unlesbar(datei, e);
} finally {
loesche(kopie);
}
}

private List<Sheet> sichtbare() {
return mappe.getSheets().filter(blatt -> blatt.getVisibility() != SheetVisibility.HIDDEN && blatt.getVisibility() != SheetVisibility.VERY_HIDDEN).toList();
}

private List<Sheet> namens(String name) {
List<Sheet> genau = mappe.getSheets().filter(blatt -> name(blatt).equals(name)).toList();
return genau.isEmpty() ? mappe.getSheets().filter(blatt -> Schreibweise.kern(name(blatt)).equals(Schreibweise.kern(name))).toList() : genau;
}

private static String name(Sheet blatt) {
return requireNonNullElse(blatt.getName(), "");
}

private boolean hatInhalt(Sheet blatt) {
try (Zeilen zeilen = new Blattzeilen(blatt)) {
return zeilen.naechste() != null;
}
}

private static void loesche(Path kopie) {
if (!kopie.toFile().delete()) {
kopie.toFile().deleteOnExit();
}
}

private static FallUnlesbar beschaedigt(Beilage datei, int zeile) {
return new FallUnlesbar(datei.name(), zeile, "Die Datei ist beschädigt oder ein anderes Archiv als eine XLSX-Arbeitsmappe, etwa ZIP, ODS oder XLSB." + Dateiart.ABHILFE);
}

private final class Blattzeilen implements Zeilen {
private final Zelltext text = new Zelltext(mappe.isDate1904());
private final Stream<Row> strom;
private final Iterator<Row> zeilen;
private @Nullable BitSet gebraucht;
private int nummer;

Blattzeilen(Sheet blatt) {
try {
strom = blatt.openStream();
zeilen = strom.iterator();
} catch (IOException | RuntimeException e) {
throw beschaedigt(datei, 0);
}
}

@Override
public @Nullable Tabellenzeile naechste() {
try {
while (zeilen.hasNext()) {
Row zeile = zeilen.next();
nummer = zeile.getRowNum() > 0 ? zeile.getRowNum() : nummer + 1;
List<String> zellen = zellen(zeile);
if (!zellen.isEmpty()) {
return new Tabellenzeile(nummer, zellen);
}
}
return null;
} catch (RuntimeException e) {
throw beschaedigt(datei, nummer + 1);
}
}

/** None if all are empty. */
private List<String> zellen(Row zeile) {
int anzahl = zeile.getCellCount();
if (anzahl > MEISTE_SPALTEN) {
throw beschaedigt(datei, nummer);
}
List<String> zellen = new ArrayList<>(anzahl);
boolean mitInhalt = false;
for (int spalte = 0; spalte < anzahl; spalte++) {
String zelle = mitInhalt && gebraucht != null && !gebraucht.get(spalte) ? "" : text.von(zeile.getCell(spalte));
mitInhalt |= !zelle.isEmpty();
zellen.add(zelle);
}
return mitInhalt ? zellen : List.of();
}

@Override
public void beschraenke(BitSet spalten) {
gebraucht = spalten;
}

@Override
public void close() {
strom.close();
}
}
}
