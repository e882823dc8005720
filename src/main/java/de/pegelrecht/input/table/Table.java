package de.pegelrecht.input.table;

import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.text.InputFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A CSV or text file or an XLSX or XLS workbook, recognised by its content. Every error is a {@link FallUnlesbar}.
 */
public sealed interface Table extends AutoCloseable permits CsvTable, WorkbookTable {
    static Table open(InputFile file) {
        return open(file, true);
    }

    /** Without {@code quoting}, a quotation mark in a text file is a character like any other. */
    static Table open(InputFile file, boolean quoting) {
        byte[] head = FileType.head(file);
        return FileType.isWorkbook(head) || FileType.isHtmlTable(head)
                ? WorkbookTable.of(file, head)
                : new CsvTable(file, head, quoting);
    }

    /** The names of the visible sheets; none for a text file. */
    List<String> sheetNames();

    /**
     * Starts a pass, as often as needed. A workbook gives dates and times as ISO text, numbers with a decimal point, and
     * errors as text that begins with "#".
     *
     * @param sheet may be null unless several visible sheets have content; must be null for a text file
     */
    RowReader rows(@Nullable String sheet);

    @Override
    void close();
}
