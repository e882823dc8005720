package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.CodePageUtil;

/** The records of an XLS workbook, BIFF2 to BIFF8. POI's own model knows only the last, and takes ten times the heap. */
final class Xls implements Mappenformat {

    // The older versions of a record differ in the upper byte of its number.
    private static final int BOF = 0x09;
    private static final int EOF = 0x0A;
    private static final int FILEPASS = 0x2F;
    private static final int DATEMODE = 0x22;
    private static final int CODEPAGE = 0x42;
    private static final int BOUNDSHEET = 0x85;
    private static final int SST = 0xFC;
    private static final int FORMAT2 = 0x1E;
    private static final int FORMAT = 0x41E;
    private static final int XF3 = 0x243;
    private static final int XF4 = 0x443;
    private static final int XF = 0xE0;
    private static final int INTEGER2 = 0x02;
    private static final int NUMBER2 = 0x03;
    private static final int NUMBER = 0x203;
    private static final int LABEL2 = 0x04;
    private static final int LABEL = 0x204;
    private static final int RSTRING = 0xD6;
    private static final int LABELSST = 0xFD;
    private static final int BOOLERR2 = 0x05;
    private static final int BOOLERR = 0x205;
    private static final int FORMULA = 0x06;
    private static final int FORMULA3 = 0x206;
    private static final int FORMULA4 = 0x406;
    private static final int STRING2 = 0x07;
    private static final int STRING = 0x207;
    private static final int RK = 0x27E;
    private static final int MULRK = 0xBD;
    private static final int TABELLENBLATT = 0x10;

    private final InputFile datei;
    private final Zellspeicher zellen;
    private final Zelltext zelltext = new Zelltext();
    private final List<Eintrag> verzeichnis = new ArrayList<>();
    private final List<Zellspeicher.Blatt> blaetter = new ArrayList<>();
    private RecordInputStream satz;
    private Zellspeicher.Blatt blatt;
    private int version;
    private int codepage = CodePageUtil.CP_WINDOWS_1252;
    private int tiefe;
    private int formate;
    private int gemeinsame;

    private int reihe;
    private int spalte;

    private record Eintrag(int stelle, String name, boolean sichtbar) {}

    private Xls(InputFile datei, InputStream strom) {
        this.datei = datei;
        zellen = new Zellspeicher(datei, zelltext);
        blatt = zellen.neuesBlatt();
        satz = new RecordInputStream(strom);
    }

    static Xls lies(InputFile datei, InputStream strom) throws IOException, GeneralSecurityException {
        Xls mappe = new Xls(datei, strom);
        mappe.liesSaetze(strom);
        return mappe;
    }

    /** The sheets lie in the file in the order of their positions, which need not be that of their tabs. */
    @Override
    public List<Seite> seiten() {
        List<Eintrag> gelegen = verzeichnis.stream()
                .sorted(Comparator.comparingInt(Eintrag::stelle))
                .toList();
        return verzeichnis.stream()
                .map(eintrag -> new Seite(
                        eintrag.name(),
                        eintrag.sichtbar(),
                        () -> blaetter.get(gelegen.indexOf(eintrag)).zeilen()))
                .toList();
    }

    private void liesSaetze(InputStream strom) throws IOException, GeneralSecurityException {
        int gelesen = 0;
        while (version == 0 || tiefe > 0 || blaetter.size() < verzeichnis.size()) {
            if (!satz.hasNextRecord()) {
                throw Dateiart.beschaedigt(datei, 0);
            }
            satz.nextRecord();
            gelesen += 4 + satz.remaining();
            int art = satz.getSid();
            if (art == FILEPASS) {
                satz = new RecordInputStream(strom, schluessel(), gelesen);
                continue;
            }
            if ((art & ~0xE00) == BOF) {
                beginne(art);
            } else if (art == EOF) {
                tiefe--;
            } else if (tiefe == 1) {
                // Deeper records belong to a chart on the sheet.
                liesSatz(art);
            }
            satz.readRemainder();
        }
    }

    /** Excel encrypts a workbook that is merely protected against changes with a password that everyone knows. */
    private EncryptionInfo schluessel() throws GeneralSecurityException {
        EncryptionInfo schluessel = version == 8 ? new FilePassRecord(satz).getEncryptionInfo() : null;
        if (schluessel == null || !schluessel.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
            throw Fremdformat.kennwort(datei);
        }
        return schluessel;
    }

    private void beginne(int art) {
        int stand = satz.readUShort();
        int inhalt = satz.readUShort();
        if (version == 0) {
            version = art >> 8 == 8 ? (stand == 0x600 ? 8 : 5) : 2 + (art >> 9);
            zelltext.feste(version >= 5);
            if (inhalt != TABELLENBLATT && version < 5) {
                throw new FallUnlesbar(
                        datei.name(),
                        0,
                        "Die Datei ist ein Diagramm, Makro oder Arbeitsbereich aus Excel 4 oder älter."
                                + Dateiart.ABHILFE);
            }
            if (inhalt == TABELLENBLATT) {
                verzeichnis.add(new Eintrag(0, "Tabelle1", true));
                blaetter.add(blatt);
            }
        } else if (tiefe == 0) {
            blatt = zellen.neuesBlatt();
            // The values that a chart sheet keeps are not cells.
            blaetter.add(inhalt == TABELLENBLATT ? blatt : zellen.neuesBlatt());
        }
        tiefe++;
    }

    private void liesSatz(int art) throws IOException {
        switch (art) {
            case DATEMODE -> zelltext.ab1904(satz.readUShort() == 1);
            case CODEPAGE -> codepage = satz.readUShort();
            case BOUNDSHEET -> verzeichnis.add(eintrag());
            case SST -> liesTexte();
            case FORMAT2, FORMAT -> liesFormat(art);
            case XF3, XF4 -> zelltext.stil(satz.readUShort() >> 8);
            case XF -> zelltext.stil(satz.readInt() >>> 16);
            case INTEGER2 -> setze(stelle(art), satz.readUShort());
            case NUMBER2, NUMBER -> setze(stelle(art), Double.longBitsToDouble(satz.readLong()));
            case RK, MULRK -> liesZahlen(art);
            case LABEL2, LABEL, RSTRING, LABELSST, BOOLERR2, BOOLERR -> liesWort(art);
            case FORMULA, FORMULA3, FORMULA4 -> liesFormel(stelle(art), satz.readLong());
            case STRING2, STRING -> setze(text(art == STRING2));
            default -> {}
        }
    }

    private Eintrag eintrag() throws IOException {
        if (version == 8) {
            BoundSheetRecord eintrag = new BoundSheetRecord(satz);
            return new Eintrag(
                    eintrag.getPositionOfBof(), eintrag.getSheetname(), !eintrag.isHidden() && !eintrag.isVeryHidden());
        }
        int stelle = satz.readInt();
        boolean sichtbar = (satz.readUShort() & 3) == 0;
        return new Eintrag(stelle, text(true), sichtbar);
    }

    private void liesTexte() {
        satz.readInt();
        int anzahl = satz.readInt();
        for (;
                gemeinsame < anzahl && (satz.remaining() > 0 || (satz.hasNextRecord() && satz.getNextSid() == 0x3C));
                gemeinsame++) {
            zellen.texte().nimm(new UnicodeString(satz).getString());
        }
    }

    /** Before BIFF5 the formats are numbered as they come; in BIFF2 a cell names its format, not a style. */
    private void liesFormat(int art) throws IOException {
        int genannt = art == FORMAT ? satz.readUShort() : formate;
        zelltext.format(version < 5 ? formate : genannt, text(version < 8));
        if (version == 2) {
            zelltext.stil(formate);
        }
        formate++;
    }

    /** Reads where a cell is, and returns its style. */
    private int stelle(int art) {
        reihe = satz.readUShort();
        spalte = satz.readUShort();
        int stil = satz.readUShort();
        if (art < FORMULA || (art == FORMULA && version == 2)) {
            satz.readByte();
            return (stil >> 8) & 0x3F;
        }
        return stil;
    }

    private void liesZahlen(int art) {
        setze(stelle(art), RKUtil.decodeNumber(satz.readInt()));
        while (art == MULRK && satz.remaining() >= 6) {
            spalte++;
            setze(satz.readUShort(), RKUtil.decodeNumber(satz.readInt()));
        }
    }

    private void liesWort(int art) throws IOException {
        stelle(art);
        if (art == LABELSST) {
            blatt.setzeGemeinsamen(reihe, spalte, Objects.checkIndex(satz.readInt(), gemeinsame));
        } else if (art == BOOLERR2 || art == BOOLERR) {
            int wert = satz.readUByte();
            setze(satz.readUByte() == 0 ? Zelltext.wahrheit(wert != 0) : fehler(wert));
        } else {
            setze(text(art == LABEL2));
        }
    }

    private void liesFormel(int stil, long ergebnis) {
        if (ergebnis >>> 48 != 0xFFFF) {
            setze(stil, Double.longBitsToDouble(ergebnis));
            return;
        }
        int wert = (int) (ergebnis >> 16) & 0xFF;
        switch ((int) ergebnis & 0xFF) {
            case 1 -> setze(Zelltext.wahrheit(wert != 0));
            case 2 -> setze(fehler(wert));
            case 3 -> setze("");
            // A text follows in a record of its own, and then takes this one's place.
            default -> setze(Arbeitsmappe.FORMEL_OHNE_WERT);
        }
    }

    private static String fehler(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : Zelltext.FEHLER;
    }

    private String text(boolean kurz) throws IOException {
        int laenge = kurz ? satz.readUByte() : satz.readUShort();
        if (laenge == 0) {
            return "";
        }
        if (version == 8) {
            return (satz.readByte() & 1) == 0 ? satz.readCompressedUnicode(laenge) : satz.readUnicodeLEString(laenge);
        }
        byte[] zeichen = new byte[laenge];
        satz.readFully(zeichen);
        return CodePageUtil.getStringFromCodePage(zeichen, codepage);
    }

    private void setze(String text) {
        blatt.setze(reihe, spalte, text);
    }

    private void setze(int stil, double zahl) {
        blatt.setze(reihe, spalte, stil, zahl);
    }
}
