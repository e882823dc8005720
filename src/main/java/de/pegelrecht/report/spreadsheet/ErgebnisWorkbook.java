package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Cell;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Column;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Drafts;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;

/** Streams the table of results into a workbook, and adds the drafts on a sheet of their own, a row per point. */
public final class ErgebnisWorkbook {
    private static final String DRAFT_SHEET = "Entwürfe";
    private static final List<Column> DRAFT_COLUMNS = List.of(
            new Column("Datei", 28),
            new Column("Aktenzeichen", 15),
            new Column("Entwurf", 46),
            new Column("Nr.", 7),
            new Column("Text", 110));

    private final Workbook workbook;
    private final SheetWriter pruefungen;
    /** Only one sheet can be streamed at a time. */
    private final List<Drafts> drafts = new ArrayList<>();

    public ErgebnisWorkbook(OutputStream out) {
        workbook = new Workbook(out, "Pegelrecht", null);
        pruefungen = new SheetWriter(workbook, "Prüfungen", ErgebnisTable.COLUMNS);
    }

    public void add(List<List<Cell>> rows) throws IOException {
        for (List<Cell> row : rows) {
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : row) {
                cells.add(cell instanceof Drafts ofCase ? moveToDraftSheet(ofCase) : cell);
            }
            pruefungen.write(cells);
        }
    }

    public void finish() throws IOException {
        pruefungen.finish();
        if (!drafts.isEmpty()) {
            SheetWriter sheet = new SheetWriter(workbook, DRAFT_SHEET, DRAFT_COLUMNS);
            for (Drafts ofCase : drafts) {
                for (Textentwurf draft : ofCase.all()) {
                    write(sheet, ofCase, draft);
                }
            }
            sheet.finish();
        }
        workbook.finish();
    }

    private Cell moveToDraftSheet(Drafts ofCase) {
        drafts.add(ofCase);
        return ErgebnisTable.text(ofCase.all().stream()
                .map(Textentwurf::titel)
                .collect(Collectors.joining("\n", "", "\nSiehe das Blatt " + German.quote(DRAFT_SHEET) + ".")));
    }

    private static void write(SheetWriter sheet, Drafts ofCase, Textentwurf draft) throws IOException {
        for (int index = 0; index <= draft.punkte().size(); index++) {
            sheet.write(List.of(
                    ofCase.file(),
                    ofCase.aktenzeichen(),
                    ErgebnisTable.text(draft.titel()),
                    ErgebnisTable.number(index == 0 ? null : BigDecimal.valueOf(index)),
                    ErgebnisTable.text(
                            index == 0 ? draft.einleitung() : draft.punkte().get(index - 1))));
        }
    }
}
