package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Puts a workbook into a temporary file, since a zip is read from its end, and refuses one that is too large. */
final class Mappenkopie {
    private static final long MB = 1 << 20;
    private static final long GEPACKT = 200 * MB;
    private static final long ENTPACKT = 1024 * MB;

    /** Texts and styles are held in memory; only sheets are streamed. */
    private static final long IM_SPEICHER = 100 * MB;

    /** Real sheets shrink to about a tenth. */
    private static final long STAERKSTE_PACKUNG = 200;

    private Mappenkopie() {}

    static void schreibe(InputFile datei, Path kopie) {
        try (InputStream inhalt = datei.content().open();
                OutputStream ziel = Files.newOutputStream(kopie)) {
            kopiere(datei, inhalt, ziel, GEPACKT);
        } catch (IOException e) {
            throw Dateiart.unlesbar(datei, e);
        }
    }

    static void pruefe(InputFile datei, ZipFile archiv, long groesse) throws IOException {
        long rest = Math.min(ENTPACKT, 10 * MB + STAERKSTE_PACKUNG * groesse);
        for (ZipEntry teil : Collections.list(archiv.entries())) {
            long grenze = teil.getName().contains("worksheets/") ? rest : Math.min(rest, IM_SPEICHER);
            if (teil.getSize() > grenze) {
                throw zuGross(datei);
            }
            // The stated size may be wrong.
            try (InputStream inhalt = archiv.getInputStream(teil)) {
                rest -= kopiere(datei, inhalt, OutputStream.nullOutputStream(), grenze);
            }
        }
    }

    private static long kopiere(InputFile datei, InputStream inhalt, OutputStream ziel, long grenze)
            throws IOException {
        byte[] puffer = new byte[1 << 14];
        long summe = 0;
        for (int gelesen = inhalt.read(puffer); gelesen >= 0; gelesen = inhalt.read(puffer)) {
            summe += gelesen;
            if (summe > grenze) {
                throw zuGross(datei);
            }
            ziel.write(puffer, 0, gelesen);
        }
        return summe;
    }

    private static FallUnlesbar zuGross(InputFile datei) {
        return new FallUnlesbar(
                datei.name(),
                0,
                "Die Arbeitsmappe ist zu groß: Möglich sind 200 MB, entpackt 1 GB und höchstens das 200-Fache der Datei, davon 100 MB Text. Speichern Sie das Blatt als CSV.");
    }
}
