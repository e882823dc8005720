package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.filetype.ForeignFormats;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The parts of an XLSX workbook, transitional or strict. Texts and styles are held in memory; sheets are streamed. */
final class XlsxWorkbook implements WorkbookFormat {
    private final InputFile file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final TextPool texts = new TextPool();
    private final CellText cellText = new CellText();
    private boolean uncalculated;

    private record Relationship(String id, String kind, String part) {}

    private interface ElementReader {
        void read(XmlCursor xml) throws XMLStreamException;
    }

    private XlsxWorkbook(InputFile file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        zip.stream().forEach(part -> parts.put(key(part.getName()), part));
    }

    static XlsxWorkbook of(InputFile file, Path copy) throws IOException, XMLStreamException {
        ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1);
        try {
            XlsxWorkbook workbook = new XlsxWorkbook(file, zip);
            ForeignFormats.checkZip(file, workbook.parts.keySet());
            WorkbookCopy.check(file, zip, Files.size(copy));
            workbook.read();
            return workbook;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void read() throws IOException, XMLStreamException {
        String main = part(relationships(""), "officeDocument", "xl/workbook.xml");
        List<Relationship> relationships = relationships(main);
        try (XmlCursor xml = open(main)) {
            while (xml.next()) {
                switch (xml.name()) {
                    case "workbookPr" -> cellText.dates1904(xml.isTrue("date1904"));
                    case "calcPr" -> uncalculated = xml.isTrue("fullCalcOnLoad");
                    case "sheet" -> sheets.add(sheet(xml, relationships));
                    default -> {}
                }
            }
        }
        forEachElement(part(relationships, "sharedStrings", "xl/sharedstrings.xml"), this::readText);
        forEachElement(part(relationships, "styles", "xl/styles.xml"), this::readStyles);
    }

    private Sheet sheet(XmlCursor xml, List<Relationship> relationships) {
        String id = xml.attribute("id");
        String part = relationships.stream()
                .filter(relationship -> relationship.id().equals(id))
                .map(Relationship::part)
                .findFirst()
                .orElse("");
        return new Sheet(
                XmlCursor.unescape(xml.attribute("name")),
                !Set.of("hidden", "veryHidden").contains(xml.attribute("state")),
                () -> {
                    try {
                        return new XlsxRows(file, open(part), texts, cellText, uncalculated);
                    } catch (IOException | XMLStreamException e) {
                        throw FileType.damaged(file, 0);
                    }
                });
    }

    /** A part that is missing has none. */
    private void forEachElement(String part, ElementReader reader) throws IOException, XMLStreamException {
        if (parts.containsKey(part)) {
            try (XmlCursor xml = open(part)) {
                while (xml.next()) {
                    reader.read(xml);
                }
            }
        }
    }

    private void readText(XmlCursor xml) throws XMLStreamException {
        if (xml.name().equals("si")) {
            texts.add(xml.richText());
        }
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        String list = xml.name();
        while ((list.equals("numFmts") || list.equals("cellXfs")) && xml.nextIn(list)) {
            if (xml.name().equals("numFmt")) {
                cellText.format(xml.number("numFmtId", 0), xml.attribute("formatCode"));
            } else if (xml.name().equals("xf")) {
                cellText.style(xml.number("numFmtId", 0));
            }
        }
    }

    /** What a part refers to; "" stands for the archive itself. */
    private List<Relationship> relationships(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> relationships = new ArrayList<>();
        forEachElement(list, xml -> {
            String target = xml.attribute("Target");
            String path = key(target.startsWith("/") ? target : folder + target);
            relationships.add(new Relationship(xml.attribute("Id"), xml.attribute("Type"), path));
        });
        return relationships;
    }

    private static String part(List<Relationship> relationships, String kind, String usual) {
        return relationships.stream()
                .filter(relationship -> relationship.kind().endsWith("/" + kind))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
    }

    /** Names of parts match whatever their case and kind of slash. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace('\\', '/')
                .replace("/./", "/")
                .replaceAll("^/|(?<![^/])[^/]++/\\.\\./", "");
    }

    private XmlCursor open(String part) throws IOException, XMLStreamException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw FileType.damaged(file, 0);
        }
        return new XmlCursor(zip.getInputStream(entry));
    }
}
