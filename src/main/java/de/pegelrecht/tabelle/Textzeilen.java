package de.pegelrecht.tabelle;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pass over a text file. */
final class Textzeilen implements Zeilen {
    private final InputFile datei;
    private final Sammler sammler = new Sammler();
    private final CsvReader<Tabellenzeile> leser;
    private final Iterator<Tabellenzeile> zeilen;
    private final boolean ohneErste;

    Textzeilen(InputFile datei, Reader text, char trenner, char anfuehrung, boolean ohneErste) {
        this.datei = datei;
        this.ohneErste = ohneErste;
        leser = CsvReader.builder()
                .fieldSeparator(trenner)
                .quoteCharacter(anfuehrung)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Tabelle.LAENGSTE_ZEILE)
                .build(sammler, text);
        zeilen = leser.iterator();
    }

    @Override
    public @Nullable Tabellenzeile naechste() {
        try {
            while (zeilen.hasNext()) {
                Tabellenzeile zeile = zeilen.next();
                if (sammler.mitInhalt && !(ohneErste && zeile.nummer() == 1)) {
                    return zeile;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw Dateiart.unlesbar(datei, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            String ursache = e + " " + e.getCause();
            throw new FallUnlesbar(
                    datei.name(),
                    sammler.nummer,
                    sammler.zuGross || ursache.contains("buffer size")
                            ? "Die Zeile hat mehr als " + Tabelle.MEISTE_SPALTEN + " Spalten oder "
                                    + Tabelle.LAENGSTE_ZEILE
                                    + " Zeichen. Prüfen Sie, ob Zeilenenden fehlen oder ein Anführungszeichen offen bleibt."
                            : "Ein Anführungszeichen wird nicht geschlossen, oder nach ihm geht die Zelle weiter. Ergänzen oder entfernen Sie es.");
        }
    }

    @Override
    public void beschraenke(BitSet spalten) {
        sammler.gebraucht = spalten;
    }

    @Override
    public void close() {
        try {
            leser.close();
        } catch (IOException e) {
            throw Dateiart.unlesbar(datei, e);
        }
    }

    /** Makes a string only of the cells that are wanted. */
    private static final class Sammler extends AbstractBaseCsvCallbackHandler<Tabellenzeile> {
        private @Nullable BitSet gebraucht;
        private List<String> zellen = new ArrayList<>();
        private int nummer;
        private int laenge;
        private boolean mitInhalt;
        private boolean zuGross;

        @Override
        protected void handleBegin(long zeile) {
            nummer = (int) Math.min(zeile, Integer.MAX_VALUE);
            zellen = new ArrayList<>(zellen.size());
            laenge = 0;
            mitInhalt = false;
        }

        @Override
        protected void handleField(int spalte, char[] puffer, int anfang, int zeichen, boolean zitiert) {
            laenge += zeichen;
            if (spalte >= Tabelle.MEISTE_SPALTEN || laenge > Tabelle.LAENGSTE_ZEILE) {
                zuGross = true;
                throw new CsvParseException("row too large");
            }
            boolean gewollt = gebraucht == null || gebraucht.get(spalte);
            if (mitInhalt && !gewollt) {
                zellen.add("");
                return;
            }
            int von = anfang;
            int bis = anfang + zeichen;
            while (von < bis && Zelltext.istLeerraum(puffer[von])) {
                von++;
            }
            while (von < bis && Zelltext.istLeerraum(puffer[bis - 1])) {
                bis--;
            }
            mitInhalt |= von < bis;
            zellen.add(von < bis ? new String(puffer, von, bis - von) : "");
        }

        @Override
        protected Tabellenzeile buildRecord() {
            return new Tabellenzeile(nummer, zellen);
        }
    }
}
