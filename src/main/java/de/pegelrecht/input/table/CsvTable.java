package de.pegelrecht.input.table;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.csv.CsvRows;
import de.pegelrecht.input.table.csv.CsvSeparator;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.filetype.ForeignFormats;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table in a text file. */
final class CsvTable implements Table {
    private static final char NO_QUOTE = '\uFFFF';

    private final InputFile file;
    private final byte[] head;
    private final char quoting;
    private final char separator;
    private final boolean declaresSeparator;

    CsvTable(InputFile file, byte[] head, boolean quoting) {
        this.file = file;
        this.head = head;
        this.quoting = quoting ? '"' : NO_QUOTE;
        String sample = sample(file, head);
        Optional<Character> declared = CsvSeparator.declared(sample);
        declaresSeparator = declared.isPresent();
        separator = declared.orElseGet(() -> CsvSeparator.detect(sample, quoting));
    }

    @Override
    public List<String> sheetNames() {
        return List.of();
    }

    @Override
    public RowReader rows(@Nullable String sheet) {
        if (sheet != null) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Die Datei ist eine Textdatei und hat kein Blatt " + German.quote(sheet)
                            + ". Lassen Sie die Angabe des Blatts weg.");
        }
        try {
            return new CsvRows(
                    file,
                    Decoding.reader(new BufferedInputStream(file.content().open(), 1 << 16), head),
                    separator,
                    quoting,
                    declaresSeparator);
        } catch (IOException e) {
            throw FileType.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        // Each pass owns its stream.
    }

    private static String sample(InputFile file, byte[] head) {
        if (head.length == 0) {
            throw new FallUnlesbar(file.name(), 0, "Die Datei ist leer. Exportieren oder kopieren Sie sie erneut.");
        }
        Optional<String> foreign = FileType.describeUnlessText(head);
        if (foreign.isPresent()) {
            throw ForeignFormats.noTable(file, foreign.get());
        }
        return FileType.sample(head);
    }
}
