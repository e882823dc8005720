package de.pegelrecht.input.table;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.excel.WorkbookFormat;
import de.pegelrecht.input.table.excel.WorkbookFormat.Sheet;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.filetype.ForeignFormats;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An Excel workbook, whatever its file format. */
public final class WorkbookTable implements Table {
    private final InputFile file;
    private final Path copy;
    private final WorkbookFormat format;
    private final List<Sheet> sheets;

    private WorkbookTable(InputFile file, Path copy, WorkbookFormat format) {
        this.file = file;
        this.copy = copy;
        this.format = format;
        sheets = format.sheets();
    }

    static WorkbookTable of(InputFile file, byte[] head) {
        Path copy;
        try {
            copy = Files.createTempFile("pegelrecht", ".mappe");
        } catch (IOException e) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Zum Lesen der Arbeitsmappe lässt sich keine temporäre Datei anlegen. Schaffen Sie Platz oder speichern Sie das Blatt als CSV.");
        }
        try {
            return new WorkbookTable(file, copy, WorkbookFormat.open(file, head, copy));
        } catch (IOException | XMLStreamException | GeneralSecurityException | RuntimeException e) {
            delete(copy);
            throw e instanceof FallUnlesbar known ? known : ForeignFormats.unopened(file, head);
        }
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().filter(Sheet::visible).map(Sheet::name).toList();
    }

    /** With the hidden ones. */
    public List<String> allSheetNames() {
        return sheets.stream().map(Sheet::name).toList();
    }

    /** The name of the sheet that {@link #rows} reads. */
    public String sheetName(@Nullable String name) {
        return sheet(name).name();
    }

    @Override
    public RowReader rows(@Nullable String name) {
        return sheet(name).rows().get();
    }

    private Sheet sheet(@Nullable String name) {
        List<Sheet> matching = name == null
                ? sheets.stream()
                        .filter(sheet -> sheet.visible() && hasContent(sheet))
                        .toList()
                : named(name);
        if (matching.size() == 1) {
            return matching.get(0);
        }
        if (name == null && matching.isEmpty()) {
            throw new FallUnlesbar(
                    file.name(), 0, "Die Arbeitsmappe ist leer. Prüfen Sie, ob es die richtige Datei ist.");
        }
        String cause = name == null
                ? "Die Arbeitsmappe hat mehrere Blätter."
                : "Das Blatt " + German.quote(name) + " gibt es nicht.";
        String names = sheetNames().stream().map(German::quote).collect(Collectors.joining(", "));
        throw new FallUnlesbar(file.name(), 0, cause + " Nennen Sie unter „blatt“ eines von diesen: " + names + ".");
    }

    @Override
    public void close() {
        try {
            format.close();
        } catch (IOException e) {
            throw FileType.unreadable(file, e);
        } finally {
            delete(copy);
        }
    }

    private List<Sheet> named(String name) {
        List<Sheet> exact =
                sheets.stream().filter(sheet -> sheet.name().equals(name)).toList();
        return exact.isEmpty()
                ? sheets.stream()
                        .filter(sheet -> Spelling.normalized(sheet.name()).equals(Spelling.normalized(name)))
                        .toList()
                : exact;
    }

    private static boolean hasContent(Sheet sheet) {
        try (RowReader rows = sheet.rows().get()) {
            return rows.next() != null;
        }
    }

    private static void delete(Path copy) {
        if (!copy.toFile().delete()) {
            copy.toFile().deleteOnExit();
        }
    }
}
