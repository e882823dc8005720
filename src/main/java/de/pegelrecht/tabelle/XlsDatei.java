package de.pegelrecht.tabelle;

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
final class XlsDatei {

    private XlsDatei() {}

    /** Up to Excel 4 the file is the workbook; later it is a container with one. */
    static Mappenformat aus(InputFile datei, Path kopie, boolean behaelter)
            throws IOException, GeneralSecurityException {
        if (!behaelter) {
            return lies(datei, Files.newInputStream(kopie));
        }
        try (POIFSFileSystem ablage = new POIFSFileSystem(kopie.toFile(), true)) {
            Set<String> namen = ablage.getRoot().getEntryNames();
            String name = Stream.of("workbook", "book")
                    .flatMap(gesucht -> namen.stream().filter(gesucht::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> Fremdformat.imBehaelter(datei, namen));
            return lies(datei, ablage.createDocumentInputStream(name));
        }
    }

    private static Xls lies(InputFile datei, InputStream inhalt) throws IOException, GeneralSecurityException {
        try (InputStream strom = new BufferedInputStream(inhalt)) {
            return Xls.lies(datei, strom);
        }
    }
}
