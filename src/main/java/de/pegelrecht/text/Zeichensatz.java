package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decodes text files as editors on any system save them. */
public final class Zeichensatz {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** UTF-8's byte-order mark, Latin letters and punctuation, byte by byte. German in Windows-1252 never looks so. */
    private static final Pattern UTF8 =
            Pattern.compile("^\\xEF\\xBB\\xBF|[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

    private Zeichensatz() {}

    /** A byte does not fit the encoding that the rest of the file has. */
    public static final class Beschaedigt extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int zeile;

        Beschaedigt(Charset zeichensatz, int zeile) {
            super("Die Zeile enthält ein Zeichen, das nicht zum Zeichensatz der übrigen Datei (" + zeichensatz.name()
                    + ") passt. Tippen Sie es neu, meist ist es ein Umlaut, und speichern Sie die Datei als UTF-8.");
            this.zeile = zeile;
        }

        public int zeile() {
            return zeile;
        }
    }

    /**
     * UTF-16 or UTF-8 if marked or evident, else Windows-1252. Line ends become {@code \n}.
     *
     * @throws Beschaedigt if the file mixes encodings
     */
    public static String dekodiere(byte[] inhalt) {
        String text = mitZeilenenden(roh(inhalt));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String roh(byte[] inhalt) {
        if (inhalt.length >= 2) {
            int erstes = inhalt[0] & 0xFF;
            int zweites = inhalt[1] & 0xFF;
            if ((erstes == 0xFF && zweites == 0xFE) || (erstes != 0 && zweites == 0)) {
                return streng(inhalt, StandardCharsets.UTF_16LE);
            }
            if ((erstes == 0xFE && zweites == 0xFF) || (erstes == 0 && zweites != 0)) {
                return streng(inhalt, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return streng(inhalt, UTF_8);
        } catch (Beschaedigt keinUtf8) {
            if (UTF8.matcher(new String(inhalt, StandardCharsets.ISO_8859_1)).find()) {
                throw keinUtf8;
            }
            return streng(inhalt, WINDOWS);
        }
    }

    private static String streng(byte[] inhalt, Charset zeichensatz) {
        CharBuffer text = CharBuffer.allocate(inhalt.length);
        boolean falsch = zeichensatz
                .newDecoder()
                .decode(ByteBuffer.wrap(inhalt), text, true)
                .isError();
        String gelesen = text.flip().toString();
        if (falsch) {
            throw new Beschaedigt(
                    zeichensatz,
                    1
                            + (int) mitZeilenenden(gelesen)
                                    .chars()
                                    .filter(zeichen -> zeichen == '\n')
                                    .count());
        }
        return gelesen;
    }

    private static String mitZeilenenden(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
