package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what a file is that cannot be read, and what to do about it. */
final class Fremdformat {
    static final String BINAER = "weder Text noch eine Excel-Arbeitsmappe";

    private static final String EXPORT =
            " Exportieren Sie die Daten mit dem Programm, von dem sie stammen, als CSV oder XLSX.";
    private static final String KOPIEREN =
            " und keine Arbeitsmappe. Kopieren Sie die Tabelle daraus nach Excel, und speichern Sie sie als XLSX oder CSV.";
    private static final String ENTPACKEN = " Entpacken Sie es, und nennen Sie die Datei darin.";
    private static final String ARCHIV = "ein gepacktes Archiv";

    private record Merkmal(String muster, String text) {}

    private static final List<Merkmal> KENNUNGEN = List.of(
            new Merkmal("(\\xEF\\xBB\\xBF)?\\s*%PDF", "ein PDF"),
            new Merkmal(
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}|RIFF.{4}WEBP|\\x00.{3}ftyp(hei|avif|mif)",
                    "ein Bild"),
            new Merkmal(
                    "(RIFF|RF64).{4}(WAVE|AVI )|ID3[\\x02-\\x04]|fLaC|OggS\\x00|\\x00.{3}ftyp",
                    "eine Ton- oder Videoaufnahme"),
            new Merkmal("\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ", ARCHIV),
            new Merkmal("\\{\\\\rtf", "ein Textdokument (RTF)"),
            new Merkmal("MIME-Version: 1", "ein Webarchiv (MHTML) oder eine E-Mail"),
            new Merkmal(
                    "SQLite format 3\\x00|\\x00\\x01\\x00\\x00Standard (Jet|ACE)",
                    "eine Datenbank (etwa GeoPackage oder Access)"),
            new Merkmal("\\x00\\x00\\x27\\x0A", "ein Shapefile"));

    /** By the names of the parts. */
    private static final List<Merkmal> TEILE = List.of(
            new Merkmal("xl/workbook\\.bin", "eine Excel-Binärarbeitsmappe (XLSB)." + Dateiart.ABHILFE),
            new Merkmal("word/document\\d*\\.xml|worddocument", "ein Word-Dokument (DOCX oder DOC)" + KOPIEREN),
            new Merkmal("ppt/presentation\\.xml|powerpoint document", "eine PowerPoint-Präsentation" + KOPIEREN),
            new Merkmal(
                    "content\\.xml",
                    "ein OpenDocument (ODS oder ODT), etwa aus LibreOffice. Speichern Sie die Tabelle dort als XLSX oder CSV."),
            new Merkmal("index/document\\.iwa", "ein Dokument aus Numbers oder Pages." + EXPORT),
            new Merkmal(
                    "__properties_version1\\.0",
                    "eine Outlook-Nachricht. Speichern Sie ihren Anhang, und nennen Sie diesen."));

    private Fremdformat() {}

    static Optional<String> nachKennung(String kennung) {
        return KENNUNGEN.stream()
                .filter(merkmal -> Pattern.compile(merkmal.muster(), Pattern.DOTALL)
                        .matcher(kennung)
                        .lookingAt())
                .map(Merkmal::text)
                .findFirst();
    }

    static FallUnlesbar keineTabelle(InputFile datei, String art) {
        return ist(
                datei,
                art + (art.equals(BINAER) ? "." : " und keine Tabelle.") + (art.equals(ARCHIV) ? ENTPACKEN : EXPORT));
    }

    /** Refuses a zip that is no XLSX workbook. */
    static void pruefeArchiv(InputFile datei, Set<String> teile) {
        Optional<String> art = nachTeilen(teile);
        if (art.isPresent()) {
            throw ist(datei, art.get());
        }
        if (teile.stream().noneMatch(teil -> teil.startsWith("xl/") || teil.equals("_rels/.rels"))) {
            throw ist(
                    datei,
                    teile.isEmpty()
                            ? "ein leeres ZIP-Archiv. Prüfen Sie, ob es die richtige Datei ist."
                            : "ein ZIP-Archiv mit anderen Dateien und keine Arbeitsmappe." + ENTPACKEN);
        }
    }

    /** For a container of the old Office formats that holds no workbook. */
    static FallUnlesbar imBehaelter(InputFile datei, Set<String> teile) {
        return teile.contains("EncryptedPackage")
                ? kennwort(datei)
                : ist(
                        datei,
                        nachTeilen(teile)
                                .orElse("das Dokument eines anderen Programms und keine Arbeitsmappe." + EXPORT));
    }

    /** A zip that cannot be opened may still show, in its first entry, a password or that it is no workbook. */
    static FallUnlesbar ungeoeffnet(InputFile datei, byte[] anfang) {
        int name = 30;
        if (!Dateiart.istArchiv(anfang) || anfang.length <= name) {
            return Dateiart.beschaedigt(datei, 0);
        }
        if ((anfang[6] & 1) != 0) {
            return ist(datei, "ein ZIP-Archiv mit Kennwort und keine Arbeitsmappe." + ENTPACKEN);
        }
        return Dateiart.kennung(anfang).substring(name).matches("(?is)(\\[content_types|_rels|xl|docprops).*")
                ? Dateiart.beschaedigt(datei, 0)
                : ist(
                        datei,
                        "ein ZIP-Archiv, das beschädigt ist oder sich nicht öffnen lässt. Kopieren Sie sie erneut, oder entpacken Sie sie.");
    }

    static FallUnlesbar kennwort(InputFile datei) {
        return ist(
                datei,
                "mit einem Kennwort geschützt. Öffnen Sie sie in Excel, und speichern Sie eine Kopie ohne Kennwort.");
    }

    private static Optional<String> nachTeilen(Collection<String> teile) {
        return TEILE.stream()
                .filter(merkmal -> teile.stream()
                        .anyMatch(Pattern.compile(merkmal.muster(), Pattern.CASE_INSENSITIVE)
                                .asMatchPredicate()))
                .map(Merkmal::text)
                .findFirst();
    }

    private static FallUnlesbar ist(InputFile datei, String text) {
        return new FallUnlesbar(datei.name(), 0, "Die Datei ist " + text);
    }
}
