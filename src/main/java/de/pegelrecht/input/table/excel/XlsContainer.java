package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.filetype.ForeignFormats;
import de.pegelrecht.text.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Finds the workbook in a file of the old Office formats. POI is loaded only from here on. */
final class XlsContainer {

    private XlsContainer() {}

    /** Up to Excel 4 the file is the workbook; later it is a container with one. */
    static WorkbookFormat of(InputFile file, Path copy, boolean container)
            throws IOException, GeneralSecurityException {
        if (!container) {
            return read(file, Files.newInputStream(copy));
        }
        try (POIFSFileSystem fileSystem = new POIFSFileSystem(copy.toFile(), true)) {
            Set<String> names = fileSystem.getRoot().getEntryNames();
            String name = Stream.of("workbook", "book")
                    .flatMap(wanted -> names.stream().filter(wanted::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> ForeignFormats.inContainer(file, names));
            return read(file, fileSystem.createDocumentInputStream(name));
        }
    }

    private static XlsWorkbook read(InputFile file, InputStream content) throws IOException, GeneralSecurityException {
        try (InputStream stream = new BufferedInputStream(content)) {
            return XlsWorkbook.read(file, stream);
        }
    }
}
