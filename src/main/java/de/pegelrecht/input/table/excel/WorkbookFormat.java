package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;

/** One file format of workbooks. Its reader answers a broken file with any exception. */
public interface WorkbookFormat {
    /** A sheet of cells; each pass gives its rows that are not empty. */
    record Sheet(String name, boolean visible, Supplier<RowReader> rows) {}

    /** Copies the file to {@code copy}, and reads that in the format that its first bytes show. */
    static WorkbookFormat open(InputFile file, byte[] head, Path copy)
            throws IOException, XMLStreamException, GeneralSecurityException {
        WorkbookCopy.write(file, copy);
        if (FileType.isZip(head)) {
            return XlsxWorkbook.of(file, copy);
        }
        if (Files.size(copy) > CellStore.MAX_MEGABYTES << 20) {
            throw CellStore.tooLarge(file);
        }
        if (FileType.isXmlWorkbook(head)) {
            return XmlWorkbook.of(file, copy, head);
        }
        return FileType.isHtmlTable(head)
                ? HtmlWorkbook.of(file, copy, head)
                : XlsWorkbook.of(file, copy, FileType.isOleContainer(head));
    }

    List<Sheet> sheets();

    default void close() throws IOException {}
}
