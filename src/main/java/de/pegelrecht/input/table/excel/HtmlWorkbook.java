package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A web page that an export program has named .xls. As in Excel, its tables follow each other on one sheet. */
final class HtmlWorkbook implements WorkbookFormat {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)<!--.*?-->|<(script|style)\\b.*?</\\1\\s*>|<(/?[a-z!?][\\w:]*+)([^>]*+)>|(<?[^<]++)");
    private static final Pattern SPAN = Pattern.compile("(?i)(col|row)span\\s*=\\s*[\"']?([1-9]\\d{0,3})");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w+));");
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final List<String> ENTITY_NAMES = List.of(
            "amp lt gt quot apos nbsp auml ouml uuml Auml Ouml Uuml szlig eacute deg sup2 sup3 micro sect plusmn ndash minus euro bdquo ldquo"
                    .split(" ", -1));
    private static final String NAMED_CHARACTERS = "&<>\"' äöüÄÖÜßé°²³µ§±–−€„“";

    private final CellStore.StoredSheet sheet;
    private final StringBuilder text = new StringBuilder();
    /** For each column, the last row that a merged cell covers. */
    private final Map<Integer, Integer> covered = new HashMap<>();

    private int row = -1;
    private int column;
    private boolean inCell;
    private int openTables;

    private HtmlWorkbook(InputFile file) {
        sheet = new CellStore(file, new CellText()).newSheet();
    }

    static HtmlWorkbook of(InputFile file, Path copy, byte[] head) throws IOException {
        HtmlWorkbook workbook = new HtmlWorkbook(file);
        try (InputStream content = Files.newInputStream(copy);
                Scanner reader = new Scanner(Decoding.reader(content, head))) {
            reader.findAll(TOKEN).forEach(part -> {
                if (part.group(2) != null) {
                    workbook.tag(part.group(2).toLowerCase(Locale.ROOT), part.group(3));
                } else if (part.group(4) != null && workbook.inCell) {
                    workbook.text.append(part.group(4));
                }
            });
            if (reader.ioException() != null || workbook.openTables > 0) {
                throw FileType.damaged(file, 0);
            }
        }
        return workbook;
    }

    @Override
    public List<Sheet> sheets() {
        return List.of(new Sheet("Tabelle1", true, sheet::rows));
    }

    /** End tags of cells and rows are optional. */
    private void tag(String name, String attributes) {
        switch (name) {
            case "table", "/table" -> {
                endCell();
                covered.clear();
                openTables += name.equals("table") ? 1 : -1;
            }
            case "tr" -> {
                endCell();
                row++;
                column = 0;
            }
            case "td", "th" -> {
                endCell();
                startCell(attributes);
            }
            case "/td", "/th", "/tr" -> endCell();
            case "br", "p", "div" -> text.append(' ');
            default -> {}
        }
    }

    private void startCell(String attributes) {
        row = Math.max(row, 0);
        while (covered.getOrDefault(column, -1) >= row) {
            column++;
        }
        int columns = 1;
        int rows = 1;
        for (Matcher span = SPAN.matcher(attributes); span.find(); ) {
            if (span.group(1).equalsIgnoreCase("col")) {
                columns = Integer.parseInt(span.group(2));
            } else {
                rows = Integer.parseInt(span.group(2));
            }
        }
        for (int i = 0; i < columns; i++) {
            covered.put(column + i, row + rows - 1);
        }
        inCell = true;
    }

    private void endCell() {
        if (inCell) {
            String cell = WHITESPACE.matcher(text).replaceAll(" ");
            sheet.set(
                    row, column, ENTITY.matcher(cell).replaceAll(match -> Matcher.quoteReplacement(character(match))));
        }
        inCell = false;
        text.setLength(0);
    }

    private static String character(MatchResult match) {
        if (match.group(3) == null) {
            return Character.toString(
                    match.group(1) != null ? Integer.parseInt(match.group(1)) : Integer.parseInt(match.group(2), 16));
        }
        int position = ENTITY_NAMES.indexOf(match.group(3));
        return position < 0 ? match.group() : NAMED_CHARACTERS.substring(position, position + 1);
    }
}
