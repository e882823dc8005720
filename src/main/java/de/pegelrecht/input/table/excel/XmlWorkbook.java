package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** A workbook in the XML format of Excel 2003, which export programs like to name .xls. */
final class XmlWorkbook implements WorkbookFormat {
    private final XmlCursor xml;
    private final CellStore cells;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, Integer> styles = new HashMap<>();
    private final CellText cellText = new CellText();

    private XmlWorkbook(InputFile file, XmlCursor xml) {
        this.xml = xml;
        cells = new CellStore(file, cellText);
    }

    static XmlWorkbook of(InputFile file, Path copy, byte[] head) throws IOException, XMLStreamException {
        try (InputStream content = Files.newInputStream(copy);
                XmlCursor xml = new XmlCursor(Decoding.reader(content, head))) {
            XmlWorkbook workbook = new XmlWorkbook(file, xml);
            while (xml.next()) {
                if (xml.name().equals("Style")) {
                    workbook.readStyle();
                } else if (xml.name().equals("Worksheet")) {
                    workbook.readSheet();
                }
            }
            return workbook;
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    private void readStyle() throws XMLStreamException {
        String id = xml.attribute("ID");
        String format = "";
        while (xml.nextIn("Style")) {
            format = xml.name().equals("NumberFormat") ? xml.attribute("Format") : format;
        }
        int number = cellText.style(
                switch (format) {
                    case "Short Date", "Medium Date", "Long Date" -> "yyyy-mm-dd";
                    case "Short Time", "Medium Time", "Long Time" -> "hh:mm";
                    case "General Date" -> "yyyy-mm-dd hh:mm";
                    case "Yes/No", "True/False", "On/Off" -> "0";
                    default -> format;
                });
        styles.put(id, number);
    }

    private void readSheet() throws XMLStreamException {
        String name = xml.attribute("Name");
        CellStore.StoredSheet sheet = cells.newSheet();
        boolean visible = true;
        int row = 0;
        int column = 0;
        while (xml.nextIn("Worksheet")) {
            switch (xml.name()) {
                case "Row" -> {
                    row = xml.number("Index", row + 1);
                    column = 0;
                }
                case "Cell" -> {
                    int first = xml.number("Index", column + 1);
                    column = first + xml.number("MergeAcross", 0);
                    sheet.set(row - 1, first - 1, cell());
                }
                case "Visible" -> visible = !xml.text().contains("Hidden");
                default -> {}
            }
        }
        sheets.add(new Sheet(name, visible, sheet::rows));
    }

    private String cell() throws XMLStreamException {
        int style = styles.getOrDefault(xml.attribute("StyleID"), -1);
        boolean formula = !xml.attribute("Formula").isEmpty();
        String type = "";
        String value = "";
        while (xml.nextIn("Cell")) {
            if (xml.name().equals("Data")) {
                type = xml.attribute("Type");
                value = xml.text().strip();
            } else {
                // A comment has data too.
                xml.text();
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("String") ? TableRow.FORMULA_WITHOUT_VALUE : "";
        }
        return switch (type) {
            case "Number" -> cellText.number(value, style);
            case "DateTime" -> cellText.iso(value, style, LocalDate.of(1899, 12, 31));
            case "Boolean" -> CellText.ofBoolean(value.equals("1"));
            default -> value;
        };
    }
}
