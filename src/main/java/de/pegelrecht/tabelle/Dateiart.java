package de.pegelrecht.tabelle;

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
public final class Dateiart {
    static final String ABHILFE = " Speichern Sie die Tabelle in Excel als „Excel-Arbeitsmappe (.xlsx)“ oder als CSV.";
    private static final int PROBE = 1 << 17;
    /** The first record of a sheet that is saved without a container: its number, length, version and kind. */
    private static final Pattern ALTES_EXCEL =
            Pattern.compile("(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00..[\\x00-\\x40][\\x00\\x01]");

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*<(\\?xml|!doctype|!--|(html|table|meta|head|body|style|div|h\\d|(ss:)?workbook)[\\s>])");

    private Dateiart() {}

    static byte[] anfang(InputFile datei) {
        try (InputStream inhalt = datei.content().open()) {
            return inhalt.readNBytes(PROBE);
        } catch (IOException e) {
            throw unlesbar(datei, e);
        }
    }

    /** Whether the file is packed as a workbook is. Only opening it shows whether it is one. */
    public static boolean istMappe(byte[] inhalt) {
        return istArchiv(inhalt)
                || istBehaelter(inhalt)
                || ALTES_EXCEL.matcher(kennung(inhalt)).lookingAt()
                || istXmlMappe(inhalt);
    }

    static boolean istXmlMappe(byte[] inhalt) {
        return markup(inhalt).matches("(?s).*<(\\w+:)?Workbook\\b[^>]*office:spreadsheet.*");
    }

    static boolean istHtmlTabelle(byte[] inhalt) {
        String text = markup(inhalt).toLowerCase(Locale.ROOT);
        return text.contains("<table") && text.contains("<tr");
    }

    /** The start of an XML or HTML file; empty for any other. */
    private static String markup(byte[] inhalt) {
        return MARKUP.matcher(Decoding.decodeLeniently(Arrays.copyOf(inhalt, Math.min(inhalt.length, 256))))
                        .lookingAt()
                ? probe(inhalt)
                : "";
    }

    static boolean istArchiv(byte[] inhalt) {
        return kennung(inhalt).startsWith("PK\3\4") || kennung(inhalt).startsWith("PK\5\6");
    }

    /** The container of the old Office formats, and of any Office file with a password. */
    static boolean istBehaelter(byte[] inhalt) {
        return kennung(inhalt).startsWith("\u00D0\u00CF\u0011\u00E0");
    }

    static String kennung(byte[] inhalt) {
        return new String(inhalt, 0, Math.min(inhalt.length, 128), StandardCharsets.ISO_8859_1);
    }

    /** What a file is that is no plain text, such as "ein PDF". */
    public static Optional<String> fremd(byte[] inhalt) {
        if (istMappe(inhalt)) {
            return Optional.of("eine Arbeitsmappe oder ein Archiv");
        }
        String markup = markup(inhalt);
        if (!markup.isEmpty()) {
            return Optional.of(
                    markup.toLowerCase(Locale.ROOT).contains("<html") ? "eine Webseite (HTML)" : "ein XML-Dokument");
        }
        return Fremdformat.nachKennung(kennung(inhalt))
                .or(() -> istText(probe(inhalt)) ? Optional.empty() : Optional.of(Fremdformat.BINAER));
    }

    /** The start of a text file. */
    static String probe(byte[] inhalt) {
        return Decoding.decodeLeniently(Arrays.copyOf(inhalt, Math.min(inhalt.length, PROBE)));
    }

    /** Other bytes give control characters, or, where they pass for UTF-16, mostly East Asian ones. */
    private static boolean istText(String probe) {
        int steuerzeichen = 0;
        int ferne = 0;
        for (int i = 0; i < probe.length(); i++) {
            char zeichen = probe.charAt(i);
            steuerzeichen += zeichen < ' ' && !Character.isWhitespace(zeichen) ? 1 : 0;
            ferne += zeichen >= 0x3000 ? 1 : 0;
        }
        return steuerzeichen <= 1 + probe.length() / 100 && ferne <= probe.length() / 2;
    }

    static FallUnlesbar beschaedigt(InputFile datei, int zeile) {
        return new FallUnlesbar(
                datei.name(),
                zeile,
                "Die Arbeitsmappe ist beschädigt oder unvollständig. Kopieren Sie sie erneut, oder öffnen Sie sie in Excel und speichern Sie sie neu.");
    }

    static FallUnlesbar unlesbar(InputFile datei, IOException ursache) {
        return new FallUnlesbar(
                datei.name(),
                0,
                ursache instanceof NoSuchFileException
                        ? "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner."
                        : "Die Datei lässt sich nicht lesen. Prüfen Sie, ob es ein Ordner ist, ob Sie sie lesen dürfen und ob ein anderes Programm sie geöffnet hat.");
    }
}
