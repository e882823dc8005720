package de.pegelrecht.input.table.filetype;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what a file is that cannot be read, and what to do about it. */
public final class ForeignFormats {
    static final String BINARY = "weder Text noch eine Excel-Arbeitsmappe";

    private static final String EXPORT =
            " Exportieren Sie die Daten mit dem Programm, von dem sie stammen, als CSV oder XLSX.";
    private static final String COPY_TO_EXCEL =
            " und keine Arbeitsmappe. Kopieren Sie die Tabelle daraus nach Excel, und speichern Sie sie als XLSX oder CSV.";
    private static final String UNPACK = " Entpacken Sie es, und nennen Sie die Datei darin.";
    private static final String ARCHIVE = "ein gepacktes Archiv";

    private record Clue(String pattern, String text) {}

    private static final List<Clue> SIGNATURES = List.of(
            new Clue("(\\xEF\\xBB\\xBF)?\\s*%PDF", "ein PDF"),
            new Clue(
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}|RIFF.{4}WEBP|\\x00.{3}ftyp(hei|avif|mif)",
                    "ein Bild"),
            new Clue(
                    "(RIFF|RF64).{4}(WAVE|AVI )|ID3[\\x02-\\x04]|fLaC|OggS\\x00|\\x00.{3}ftyp",
                    "eine Ton- oder Videoaufnahme"),
            new Clue("\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ", ARCHIVE),
            new Clue("\\{\\\\rtf", "ein Textdokument (RTF)"),
            new Clue("MIME-Version: 1", "ein Webarchiv (MHTML) oder eine E-Mail"),
            new Clue(
                    "SQLite format 3\\x00|\\x00\\x01\\x00\\x00Standard (Jet|ACE)",
                    "eine Datenbank (etwa GeoPackage oder Access)"),
            new Clue("\\x00\\x00\\x27\\x0A", "ein Shapefile"));

    /** By the names of the parts. */
    private static final List<Clue> PARTS = List.of(
            new Clue("xl/workbook\\.bin", "eine Excel-Binärarbeitsmappe (XLSB)." + FileType.SAVE_AS_XLSX),
            new Clue("word/document\\d*\\.xml|worddocument", "ein Word-Dokument (DOCX oder DOC)" + COPY_TO_EXCEL),
            new Clue("ppt/presentation\\.xml|powerpoint document", "eine PowerPoint-Präsentation" + COPY_TO_EXCEL),
            new Clue(
                    "content\\.xml",
                    "ein OpenDocument (ODS oder ODT), etwa aus LibreOffice. Speichern Sie die Tabelle dort als XLSX oder CSV."),
            new Clue("index/document\\.iwa", "ein Dokument aus Numbers oder Pages." + EXPORT),
            new Clue(
                    "__properties_version1\\.0",
                    "eine Outlook-Nachricht. Speichern Sie ihren Anhang, und nennen Sie diesen."));

    private ForeignFormats() {}

    static Optional<String> bySignature(String signature) {
        return SIGNATURES.stream()
                .filter(clue -> Pattern.compile(clue.pattern(), Pattern.DOTALL)
                        .matcher(signature)
                        .lookingAt())
                .map(Clue::text)
                .findFirst();
    }

    public static FallUnlesbar noTable(InputFile file, String kind) {
        return fileIs(
                file,
                kind + (kind.equals(BINARY) ? "." : " und keine Tabelle.") + (kind.equals(ARCHIVE) ? UNPACK : EXPORT));
    }

    /** Refuses a zip that is no XLSX workbook. */
    public static void checkZip(InputFile file, Set<String> parts) {
        Optional<String> kind = byParts(parts);
        if (kind.isPresent()) {
            throw fileIs(file, kind.get());
        }
        if (parts.stream().noneMatch(part -> part.startsWith("xl/") || part.equals("_rels/.rels"))) {
            throw fileIs(
                    file,
                    parts.isEmpty()
                            ? "ein leeres ZIP-Archiv. Prüfen Sie, ob es die richtige Datei ist."
                            : "ein ZIP-Archiv mit anderen Dateien und keine Arbeitsmappe." + UNPACK);
        }
    }

    /** For a container of the old Office formats that holds no workbook. */
    public static FallUnlesbar inContainer(InputFile file, Set<String> parts) {
        return parts.contains("EncryptedPackage")
                ? password(file)
                : fileIs(
                        file,
                        byParts(parts).orElse("das Dokument eines anderen Programms und keine Arbeitsmappe." + EXPORT));
    }

    /** A zip that cannot be opened may still show, in its first entry, a password or that it is no workbook. */
    public static FallUnlesbar unopened(InputFile file, byte[] head) {
        int name = 30;
        if (!FileType.isZip(head) || head.length <= name) {
            return FileType.damaged(file, 0);
        }
        if ((head[6] & 1) != 0) {
            return fileIs(file, "ein ZIP-Archiv mit Kennwort und keine Arbeitsmappe." + UNPACK);
        }
        return FileType.signature(head).substring(name).matches("(?is)(\\[content_types|_rels|xl|docprops).*")
                ? FileType.damaged(file, 0)
                : fileIs(
                        file,
                        "ein ZIP-Archiv, das beschädigt ist oder sich nicht öffnen lässt. Kopieren Sie sie erneut, oder entpacken Sie sie.");
    }

    public static FallUnlesbar password(InputFile file) {
        return fileIs(
                file,
                "mit einem Kennwort geschützt. Öffnen Sie sie in Excel, und speichern Sie eine Kopie ohne Kennwort.");
    }

    private static Optional<String> byParts(Collection<String> parts) {
        return PARTS.stream()
                .filter(clue -> parts.stream()
                        .anyMatch(Pattern.compile(clue.pattern(), Pattern.CASE_INSENSITIVE)
                                .asMatchPredicate()))
                .map(Clue::text)
                .findFirst();
    }

    private static FallUnlesbar fileIs(InputFile file, String text) {
        return new FallUnlesbar(file.name(), 0, "Die Datei ist " + text);
    }
}
