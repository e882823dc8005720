package de.pegelrecht.input.casetable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks for tests. */
public final class CaseWorkbooks {
    private CaseWorkbooks() {}

    /** Takes a name and the rows for each sheet. Cells that Excel would store as numbers, dates or times become such. */
    public static byte[] with(String... sheets) {
        return separatedBy(";", sheets);
    }

    /** The same for cells that hold semicolons. */
    static byte[] separatedBy(String separator, String... sheets) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", null)) {
            for (int i = 0; i < sheets.length; i += 2) {
                Worksheet sheet = workbook.newWorksheet(sheets[i].replace("(versteckt)", ""));
                if (sheets[i].endsWith("(versteckt)")) {
                    sheet.setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
                }
                List<String> rows = sheets[i + 1].lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(separator, -1);
                    for (int column = 0; column < cells.length; column++) {
                        set(sheet, row, column, cells[column]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.toByteArray();
    }

    private static void set(Worksheet sheet, int row, int column, String text) {
        if (text.matches("-?\\d+(,\\d+)?")) {
            sheet.value(row, column, Double.parseDouble(text.replace(',', '.')));
        } else if (text.matches("\\d\\d:\\d\\d")) {
            sheet.value(row, column, LocalTime.parse(text).toSecondOfDay() / 86_400.0);
            sheet.style(row, column).format("hh:mm").set();
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            sheet.value(row, column, LocalDate.parse(text));
            sheet.style(row, column).format("dd.mm.yyyy").set();
        } else if (text.startsWith("=")) {
            sheet.formula(row, column, text.substring(1));
        } else if (!text.isEmpty()) {
            sheet.value(row, column, text);
        }
    }
}
