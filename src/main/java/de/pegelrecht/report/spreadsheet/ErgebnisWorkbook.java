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
    private static final List<Column<DraftRow>> DRAFT_COLUMNS = List.of(
            new Column<>("Datei", 28, row -> row.ofCase.file()),
            new Column<>("Aktenzeichen", 15, row -> row.ofCase.aktenzeichen()),
            new Column<>("Entwurf", 46, row -> ErgebnisTable.text(row.draft.titel())),
            new Column<>("Nr.", 7, DraftRow::number),
            new Column<>("Text", 110, row -> ErgebnisTable.text(row.text())));

    /** Index 0 is the draft's introduction. */
    private record DraftRow(Drafts ofCase, Textentwurf draft, int index) {
        Cell number() {
            return index == 0 ? ErgebnisTable.text("") : new ErgebnisTable.Numeric(BigDecimal.valueOf(index));
        }

        String text() {
            return index == 0 ? draft.einleitung() : draft.punkte().get(index - 1);
        }
    }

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
            pruefungen.write(row.stream()
                    .map(cell -> cell instanceof Drafts ofCase ? moveToDraftSheet(ofCase) : cell)
                    .toList());
        }
    }

    public void finish() throws IOException {
        pruefungen.finish();
        if (!drafts.isEmpty()) {
            SheetWriter sheet = new SheetWriter(workbook, DRAFT_SHEET, DRAFT_COLUMNS);
            for (Drafts ofCase : drafts) {
                for (Textentwurf draft : ofCase.all()) {
                    for (int index = 0; index <= draft.punkte().size(); index++) {
                        sheet.write(ErgebnisTable.cells(DRAFT_COLUMNS, new DraftRow(ofCase, draft, index)));
                    }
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
}
