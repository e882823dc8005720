package de.pegelrecht.input.table.excel;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.filetype.ForeignFormats;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.CodePageUtil;

/** The records of an XLS workbook, BIFF2 to BIFF8. POI's own model knows only the last, and takes ten times the heap. */
final class XlsWorkbook implements WorkbookFormat {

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
    private static final int WORKSHEET = 0x10;

    private final InputFile file;
    private final CellStore cells;
    private final CellText cellText = new CellText();
    private final List<SheetEntry> directory = new ArrayList<>();
    private final List<CellStore.StoredSheet> stored = new ArrayList<>();
    private RecordInputStream records;
    private CellStore.StoredSheet sheet;
    private int version;
    private int codepage = CodePageUtil.CP_WINDOWS_1252;
    private int depth;
    private int formatCount;
    private int sharedTexts;

    private int row;
    private int column;

    private record SheetEntry(int position, String name, boolean visible) {}

    private XlsWorkbook(InputFile file, InputStream stream) {
        this.file = file;
        cells = new CellStore(file, cellText);
        sheet = cells.newSheet();
        records = new RecordInputStream(stream);
    }

    /** Up to Excel 4 the file is the workbook; later it is a container with one. POI is loaded only from here on. */
    static WorkbookFormat of(InputFile file, Path copy, boolean container)
            throws IOException, GeneralSecurityException {
        if (!container) {
            return read(file, Files.newInputStream(copy));
        }
        try (POIFSFileSystem fileSystem = new POIFSFileSystem(copy.toFile(), true)) {
            Set<String> names = fileSystem.getRoot().getEntryNames();
            String name = Stream.of("workbook", "book")
                    .flatMap(wanted -> names.stream().filter(wanted::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> ForeignFormats.inContainer(file, names));
            return read(file, fileSystem.createDocumentInputStream(name));
        }
    }

    private static XlsWorkbook read(InputFile file, InputStream content) throws IOException, GeneralSecurityException {
        try (InputStream stream = new BufferedInputStream(content)) {
            XlsWorkbook workbook = new XlsWorkbook(file, stream);
            workbook.readRecords(stream);
            return workbook;
        }
    }

    /** The sheets lie in the file in the order of their positions, which need not be that of their tabs. */
    @Override
    public List<Sheet> sheets() {
        List<SheetEntry> byPosition = directory.stream()
                .sorted(Comparator.comparingInt(SheetEntry::position))
                .toList();
        return directory.stream()
                .map(entry -> new Sheet(
                        entry.name(),
                        entry.visible(),
                        () -> stored.get(byPosition.indexOf(entry)).rows()))
                .toList();
    }

    private void readRecords(InputStream stream) throws IOException, GeneralSecurityException {
        int read = 0;
        while (version == 0 || depth > 0 || stored.size() < directory.size()) {
            if (!records.hasNextRecord()) {
                throw FileType.damaged(file, 0);
            }
            records.nextRecord();
            read += 4 + records.remaining();
            int kind = records.getSid();
            if (kind == FILEPASS) {
                records = new RecordInputStream(stream, key(), read);
                continue;
            }
            if ((kind & ~0xE00) == BOF) {
                startSubstream(kind);
            } else if (kind == EOF) {
                depth--;
            } else if (depth == 1) {
                // Deeper records belong to a chart on the sheet.
                readRecord(kind);
            }
            records.readRemainder();
        }
    }

    /** Excel encrypts a workbook that is merely protected against changes with a password that everyone knows. */
    private EncryptionInfo key() throws GeneralSecurityException {
        EncryptionInfo key = version == 8 ? new FilePassRecord(records).getEncryptionInfo() : null;
        if (key == null || !key.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
            throw ForeignFormats.password(file);
        }
        return key;
    }

    private void startSubstream(int kind) {
        int statedVersion = records.readUShort();
        int content = records.readUShort();
        if (version == 0) {
            version = kind >> 8 == 8 ? (statedVersion == 0x600 ? 8 : 5) : 2 + (kind >> 9);
            cellText.builtInFormats(version >= 5);
            if (content != WORKSHEET && version < 5) {
                throw new FallUnlesbar(
                        file.name(),
                        0,
                        "Die Datei ist ein Diagramm, Makro oder Arbeitsbereich aus Excel 4 oder älter."
                                + FileType.SAVE_AS_XLSX);
            }
            if (content == WORKSHEET) {
                directory.add(new SheetEntry(0, "Tabelle1", true));
                stored.add(sheet);
            }
        } else if (depth == 0) {
            sheet = cells.newSheet();
            // The values that a chart sheet keeps are not cells.
            stored.add(content == WORKSHEET ? sheet : cells.newSheet());
        }
        depth++;
    }

    private void readRecord(int kind) throws IOException {
        switch (kind) {
            case DATEMODE -> cellText.dates1904(records.readUShort() == 1);
            case CODEPAGE -> codepage = records.readUShort();
            case BOUNDSHEET -> directory.add(entry());
            case SST -> readTexts();
            case FORMAT2, FORMAT -> readFormat(kind);
            case XF3, XF4 -> cellText.style(records.readUShort() >> 8);
            case XF -> cellText.style(records.readInt() >>> 16);
            case INTEGER2 -> set(position(kind), records.readUShort());
            case NUMBER2, NUMBER -> set(position(kind), Double.longBitsToDouble(records.readLong()));
            case RK, MULRK -> readNumbers(kind);
            case LABEL2, LABEL, RSTRING, LABELSST, BOOLERR2, BOOLERR -> readLabel(kind);
            case FORMULA, FORMULA3, FORMULA4 -> readFormula(position(kind), records.readLong());
            case STRING2, STRING -> set(text(kind == STRING2));
            default -> {}
        }
    }

    private SheetEntry entry() throws IOException {
        if (version == 8) {
            BoundSheetRecord entry = new BoundSheetRecord(records);
            return new SheetEntry(
                    entry.getPositionOfBof(), entry.getSheetname(), !entry.isHidden() && !entry.isVeryHidden());
        }
        int position = records.readInt();
        boolean visible = (records.readUShort() & 3) == 0;
        return new SheetEntry(position, text(true), visible);
    }

    private void readTexts() {
        records.readInt();
        int count = records.readInt();
        for (;
                sharedTexts < count
                        && (records.remaining() > 0 || (records.hasNextRecord() && records.getNextSid() == 0x3C));
                sharedTexts++) {
            cells.texts().add(new UnicodeString(records).getString());
        }
    }

    /** Before BIFF5 the formats are numbered as they come; in BIFF2 a cell names its format, not a style. */
    private void readFormat(int kind) throws IOException {
        int stated = kind == FORMAT ? records.readUShort() : formatCount;
        cellText.format(version < 5 ? formatCount : stated, text(version < 8));
        if (version == 2) {
            cellText.style(formatCount);
        }
        formatCount++;
    }

    /** Reads where a cell is, and returns its style. */
    private int position(int kind) {
        row = records.readUShort();
        column = records.readUShort();
        int style = records.readUShort();
        if (kind < FORMULA || (kind == FORMULA && version == 2)) {
            records.readByte();
            return (style >> 8) & 0x3F;
        }
        return style;
    }

    private void readNumbers(int kind) {
        set(position(kind), RKUtil.decodeNumber(records.readInt()));
        while (kind == MULRK && records.remaining() >= 6) {
            column++;
            set(records.readUShort(), RKUtil.decodeNumber(records.readInt()));
        }
    }

    private void readLabel(int kind) throws IOException {
        position(kind);
        if (kind == LABELSST) {
            sheet.setShared(row, column, Objects.checkIndex(records.readInt(), sharedTexts));
        } else if (kind == BOOLERR2 || kind == BOOLERR) {
            int value = records.readUByte();
            set(records.readUByte() == 0 ? CellText.ofBoolean(value != 0) : error(value));
        } else {
            set(text(kind == LABEL2));
        }
    }

    private void readFormula(int style, long result) {
        if (result >>> 48 != 0xFFFF) {
            set(style, Double.longBitsToDouble(result));
            return;
        }
        int value = (int) (result >> 16) & 0xFF;
        switch ((int) result & 0xFF) {
            case 1 -> set(CellText.ofBoolean(value != 0));
            case 2 -> set(error(value));
            case 3 -> set("");
            // A text follows in a record of its own, and then takes this one's place.
            default -> set(TableRow.FORMULA_WITHOUT_VALUE);
        }
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : CellText.ERROR;
    }

    private String text(boolean shortLength) throws IOException {
        int length = shortLength ? records.readUByte() : records.readUShort();
        if (length == 0) {
            return "";
        }
        if (version == 8) {
            return (records.readByte() & 1) == 0
                    ? records.readCompressedUnicode(length)
                    : records.readUnicodeLEString(length);
        }
        byte[] bytes = new byte[length];
        records.readFully(bytes);
        return CodePageUtil.getStringFromCodePage(bytes, codepage);
    }

    private void set(String text) {
        sheet.set(row, column, text);
    }

    private void set(int style, double number) {
        sheet.set(row, column, style, number);
    }
}
