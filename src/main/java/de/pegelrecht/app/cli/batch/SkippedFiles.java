package de.pegelrecht.app.cli.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.input.casefile.CaseFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Names the files of a folder that were not checked although they look like cases, so that none is missed unawares. */
public final class SkippedFiles {
    private static final int HEAD_BYTES = 1 << 16;

    /** What Excel, LibreOffice, macOS and vi keep beside an open file. */
    private static final Pattern LOCK_FILE = Pattern.compile("(?:~\\$|\\.~lock\\.|\\._).*|\\..*\\.sw[a-p]");

    private static final Pattern WORKBOOK_NAME = Pattern.compile("\\.(?:xls[xmb]?|ods)(?![a-z])");
    private static final Pattern CASE_NAME = Pattern.compile("\\.(?:ya?ml|json(?!l))");
    private static final Pattern CASE_CONTENT =
            Pattern.compile("(?im)^ {0,2}[\"']?regelwerk[\"']?[ \\t]*:|\\A\\s*\\{(?s:.*?)\\bregelwerk[\"']?\\s*:");

    /** The program's results as PDF, HTML, text, CSV or JSON, whatever they are called. */
    private static final Pattern RESULT_CONTENT =
            Pattern.compile("\\A(?:%PDF|(?i:<!doctype html)|Ergebnis: |Vorschlag f|Messdatei: |\"Datei\";)"
                    + "|\"regelstand\"\\s*:|\"fehler\"\\s*:\\s*\\[");

    private static final Pattern RESULT_SHEET = Pattern.compile("name=\"Pr(?:ü|&#\\w+;)fungen\"");

    private SkippedFiles() {}

    /**
     * Names them on standard error.
     *
     * @param attachments the files that the cases are known to name
     * @param unread the cases of which that is not known
     */
    public static void report(
            CaseSelection selection, Collection<Path> attachments, List<Path> unread, Terminal terminal) {
        if (selection.others().isEmpty()) {
            return;
        }
        Set<Path> used = Stream.concat(selection.files().stream(), attachments.stream())
                .map(SkippedFiles::realPath)
                .collect(Collectors.toSet());
        List<Path> files = new ArrayList<>(selection.others().stream()
                .filter(file -> !used.contains(realPath(file)) && looksLikeCase(file))
                .distinct()
                .sorted(Comparator.comparing(Path::toString))
                .toList());
        for (Path caseFile : unread) {
            if (!files.isEmpty() && Files.isRegularFile(caseFile)) {
                files.removeAll(CaseFile.namedFiles(caseFile, files));
            }
        }
        if (!files.isEmpty()) {
            terminal.report(message(files));
        }
    }

    private static String message(List<Path> files) {
        return files.stream()
                .map(file -> "  " + file + "\n")
                .collect(Collectors.joining(
                        "",
                        files.size() == 1
                                ? "Nicht geprüft wurde diese Datei, die ein Fall sein könnte:\n"
                                : "Nicht geprüft wurden diese " + files.size() + " Dateien, die Fälle sein könnten:\n",
                        "In einem Ordner zählen nur Dateien, deren Name auf .yaml, .yml oder .json endet. Benennen Sie"
                                + " einen Fall so um; eine Arbeitsmappe (.xlsx) nennen Sie im Aufruf einzeln."));
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }

    private static boolean looksLikeCase(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (LOCK_FILE.matcher(name).matches()) {
            return false;
        }
        String head = head(file);
        if (RESULT_CONTENT.matcher(head).find()) {
            return false;
        }
        String sheetList = head.startsWith("PK") ? sheetList(file) : "";
        if (sheetList.toLowerCase(Locale.ROOT).contains("name=\"fall\"")) {
            return true;
        }
        return !RESULT_SHEET.matcher(sheetList).find()
                && (WORKBOOK_NAME.matcher(name).find()
                        || CASE_NAME.matcher(name).find()
                        || CASE_CONTENT.matcher(head).find());
    }

    /** Without its byte order mark and zeros, UTF-16 reads as ASCII. Of an unreadable file only the name counts. */
    private static String head(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(HEAD_BYTES), ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("\\A[\\x80-\\xff]+", "");
        } catch (IOException e) {
            return "";
        }
    }

    /** The part of a workbook that names its sheets; empty for any other file. */
    private static String sheetList(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry("xl/workbook.xml");
            return entry == null ? "" : new String(zip.getInputStream(entry).readNBytes(HEAD_BYTES), UTF_8);
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }
}
