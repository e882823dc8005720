package de.pegelrecht.input.table.excel;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.filetype.FileType;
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
final class WorkbookCopy {
    private static final long MB = 1 << 20;
    private static final long MAX_PACKED = 200 * MB;
    private static final long MAX_UNPACKED = 1024 * MB;

    /** Texts and styles are held in memory; only sheets are streamed. */
    private static final long MAX_IN_MEMORY = 100 * MB;

    /** Real sheets shrink to about a tenth. */
    private static final long MAX_RATIO = 200;

    private WorkbookCopy() {}

    static void write(InputFile file, Path copy) {
        try (InputStream content = file.content().open();
                OutputStream target = Files.newOutputStream(copy)) {
            transfer(file, content, target, MAX_PACKED);
        } catch (IOException e) {
            throw FileType.unreadable(file, e);
        }
    }

    static void check(InputFile file, ZipFile zip, long size) throws IOException {
        long rest = Math.min(MAX_UNPACKED, 10 * MB + MAX_RATIO * size);
        for (ZipEntry part : Collections.list(zip.entries())) {
            long limit = part.getName().contains("worksheets/") ? rest : Math.min(rest, MAX_IN_MEMORY);
            if (part.getSize() > limit) {
                throw tooLarge(file);
            }
            // The stated size may be wrong.
            try (InputStream content = zip.getInputStream(part)) {
                rest -= transfer(file, content, OutputStream.nullOutputStream(), limit);
            }
        }
    }

    private static long transfer(InputFile file, InputStream content, OutputStream target, long limit)
            throws IOException {
        byte[] buffer = new byte[1 << 14];
        long total = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            total += read;
            if (total > limit) {
                throw tooLarge(file);
            }
            target.write(buffer, 0, read);
        }
        return total;
    }

    private static FallUnlesbar tooLarge(InputFile file) {
        return new FallUnlesbar(
                file.name(),
                0,
                "Die Arbeitsmappe ist zu groß: Möglich sind 200 MB, entpackt 1 GB und höchstens das 200-Fache der Datei, davon 100 MB Text. Speichern Sie das Blatt als CSV.");
    }
}
