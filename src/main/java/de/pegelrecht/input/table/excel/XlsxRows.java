package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A pass over a sheet of an XLSX workbook. */
final class XlsxRows extends RowBuilder {
    private final InputFile file;
    private final XmlCursor xml;
    private final TextPool texts;
    private final CellText cellText;
    private final boolean uncalculated;
    private int number;

    /** {@code uncalculated}: the program that wrote the workbook left calculating it to Excel. */
    XlsxRows(InputFile file, XmlCursor xml, TextPool texts, CellText cellText, boolean uncalculated) {
        this.file = file;
        this.xml = xml;
        this.texts = texts;
        this.cellText = cellText;
        this.uncalculated = uncalculated;
    }

    @Override
    public @Nullable TableRow next() {
        try {
            while (xml.next()) {
                TableRow row = xml.name().equals("row") ? row() : null;
                if (row != null) {
                    return row;
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException e) {
            throw FileType.damaged(file, number);
        }
    }

    private @Nullable TableRow row() throws XMLStreamException {
        number = xml.number("r", number + 1);
        int column = -1;
        while (xml.nextIn("row")) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                set(column, needs(column) ? cell() : "");
            }
        }
        return row(number);
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = Math.multiplyExact(column, 26) + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String cell() throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        boolean formula = false;
        String value = null;
        while (xml.nextIn("c")) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> value = value == null ? XmlCursor.unescape(xml.text()) : value;
                case "is" -> {
                    value = xml.richText();
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        if (formula && lacksValue(type, value)) {
            return TableRow.FORMULA_WITHOUT_VALUE;
        }
        return value == null ? "" : text(type, CellText.trim(value), style);
    }

    /** Only a text can be stored empty. Some programs that cannot calculate store 0 for every formula. */
    private boolean lacksValue(String type, @Nullable String value) {
        return value == null
                || (value.isBlank() && !type.equals("str"))
                || (uncalculated && value.equals("0") && (type.isEmpty() || type.equals("n")));
    }

    private String text(String type, String value, int style) {
        if (value.isEmpty() && !type.equals("e")) {
            return "";
        }
        return switch (type) {
            case "", "n" -> cellText.number(value, style);
            case "s" -> texts.text(Integer.parseInt(value));
            case "b" -> CellText.ofBoolean(value.equals("1") || value.equalsIgnoreCase("true"));
            case "d" -> cellText.iso(value, style);
            case "e" -> value.startsWith("#") ? value : CellText.ERROR;
            default -> value;
        };
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException e) {
            throw FileType.unreadable(file, e);
        }
    }
}
