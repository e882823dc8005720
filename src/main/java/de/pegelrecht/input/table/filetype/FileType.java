package de.pegelrecht.input.table.filetype;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells from a file's first bytes what it is. */
public final class FileType {
    public static final String SAVE_AS_XLSX =
            " Speichern Sie die Tabelle in Excel als „Excel-Arbeitsmappe (.xlsx)“ oder als CSV.";
    private static final int HEAD_BYTES = 1 << 17;
    /** The first record of a sheet that is saved without a container: its number, length, version and kind. */
    private static final Pattern OLD_EXCEL =
            Pattern.compile("(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00..[\\x00-\\x40][\\x00\\x01]");

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*<(\\?xml|!doctype|!--|(html|table|meta|head|body|style|div|h\\d|(ss:)?workbook)[\\s>])");

    private FileType() {}

    public static byte[] head(InputFile file) {
        try (InputStream content = file.content().open()) {
            return content.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Whether the file is packed as a workbook is. Only opening it shows whether it is one. */
    public static boolean isWorkbook(byte[] content) {
        return isZip(content)
                || isOleContainer(content)
                || OLD_EXCEL.matcher(signature(content)).lookingAt()
                || isXmlWorkbook(content);
    }

    public static boolean isXmlWorkbook(byte[] content) {
        return markup(content).matches("(?s).*<(\\w+:)?Workbook\\b[^>]*office:spreadsheet.*");
    }

    public static boolean isHtmlTable(byte[] content) {
        String text = markup(content).toLowerCase(Locale.ROOT);
        return text.contains("<table") && text.contains("<tr");
    }

    /** The start of an XML or HTML file; empty for any other. */
    private static String markup(byte[] content) {
        return MARKUP.matcher(Decoding.decodeLeniently(Arrays.copyOf(content, Math.min(content.length, 256))))
                        .lookingAt()
                ? sample(content)
                : "";
    }

    public static boolean isZip(byte[] content) {
        return signature(content).startsWith("PK\3\4") || signature(content).startsWith("PK\5\6");
    }

    /** The container of the old Office formats, and of any Office file with a password. */
    public static boolean isOleContainer(byte[] content) {
        return signature(content).startsWith("\u00D0\u00CF\u0011\u00E0");
    }

    static String signature(byte[] content) {
        return new String(content, 0, Math.min(content.length, 128), StandardCharsets.ISO_8859_1);
    }

    /** What a file is that is no plain text, such as "ein PDF". */
    public static Optional<String> describeUnlessText(byte[] content) {
        if (isWorkbook(content)) {
            return Optional.of("eine Arbeitsmappe oder ein Archiv");
        }
        String markup = markup(content);
        if (!markup.isEmpty()) {
            return Optional.of(
                    markup.toLowerCase(Locale.ROOT).contains("<html") ? "eine Webseite (HTML)" : "ein XML-Dokument");
        }
        return ForeignFormats.bySignature(signature(content))
                .or(() -> isText(sample(content)) ? Optional.empty() : Optional.of(ForeignFormats.BINARY));
    }

    /** The start of a text file. */
    public static String sample(byte[] content) {
        return Decoding.decodeLeniently(Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
    }

    /** Other bytes give control characters, or, where they pass for UTF-16, mostly East Asian ones. */
    private static boolean isText(String sample) {
        int controls = 0;
        int eastAsian = 0;
        for (int i = 0; i < sample.length(); i++) {
            char character = sample.charAt(i);
            controls += character < ' ' && !Character.isWhitespace(character) ? 1 : 0;
            eastAsian += character >= 0x3000 ? 1 : 0;
        }
        return controls <= 1 + sample.length() / 100 && eastAsian <= sample.length() / 2;
    }

    public static FallUnlesbar damaged(InputFile file, int row) {
        return new FallUnlesbar(
                file.name(),
                row,
                "Die Arbeitsmappe ist beschädigt oder unvollständig. Kopieren Sie sie erneut, oder öffnen Sie sie in Excel und speichern Sie sie neu.");
    }

    public static FallUnlesbar unreadable(InputFile file, IOException cause) {
        return new FallUnlesbar(
                file.name(),
                0,
                cause instanceof NoSuchFileException
                        ? "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner."
                        : "Die Datei lässt sich nicht lesen. Prüfen Sie, ob es ein Ordner ist, ob Sie sie lesen dürfen und ob ein anderes Programm sie geöffnet hat.");
    }
}
