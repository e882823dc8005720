package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decodes text files as editors on any system save them. */
public final class Zeichensatz {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    /** UTF-8's byte-order mark, Latin letters and punctuation, byte by byte. German in Windows-1252 never looks so. */
    private static final Pattern UTF8 =
            Pattern.compile("^\\xEF\\xBB\\xBF|[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

    /** Other letters and symbols of UTF-8. Windows-1252 seldom looks so, except for an Ä before punctuation. */
    private static final Pattern SELTEN = Pattern.compile(
            "\\xC4[\\x80-\\xBF&&[^\\x85\\x91-\\x94\\x96\\xA0\\xAB\\xBB]]|[\\xC5-\\xD1][\\x80-\\xBF]|[\\xE1\\xEF\\xF0][\\x80-\\xBF]{2}");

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
     * @throws Beschaedigt if a byte fits no encoding, or the file has umlauts or punctuation in two
     */
    public static String dekodiere(byte[] inhalt) {
        Charset zeichensatz = erkannt(inhalt);
        String text = new String(inhalt, zeichensatz);
        if (text.indexOf('\uFFFD') >= 0) {
            text = zeichensatz.equals(UTF_8) && !UTF8.matcher(roh(inhalt)).find()
                    ? mitFremdenBytes(inhalt)
                    : streng(inhalt, zeichensatz);
        }
        return ohneMarke(mitZeilenenden(text));
    }

    /** The same for a file of any size, judged by its start. It never fails: a stray byte is read as Windows-1252. */
    public static Reader leser(InputStream inhalt, byte[] anfang) throws IOException {
        PushbackReader leser = new PushbackReader(new InputStreamReader(inhalt, dekodierer(anfang)));
        int erstes = leser.read();
        if (erstes >= 0 && erstes != 0xFEFF) {
            leser.unread(erstes);
        }
        return leser;
    }

    /** What {@link #leser} gives for these bytes. */
    public static String nachsichtig(byte[] inhalt) {
        CharBuffer text = CharBuffer.allocate(inhalt.length);
        ByteBuffer rest = ByteBuffer.wrap(inhalt);
        dekodierer(inhalt).decode(rest, text, false);
        return ohneMarke(text.flip() + new String(inhalt, rest.position(), rest.remaining(), WINDOWS));
    }

    private static CharsetDecoder dekodierer(byte[] anfang) {
        Charset zeichensatz = erkannt(anfang);
        return (zeichensatz.equals(UTF_8) ? new Nachsichtig() : zeichensatz.newDecoder())
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    private static Charset erkannt(byte[] inhalt) {
        if (inhalt.length >= 2) {
            int erstes = inhalt[0] & 0xFF;
            int zweites = inhalt[1] & 0xFF;
            if ((erstes == 0xFF && zweites == 0xFE) || (erstes != 0 && zweites == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((erstes == 0xFE && zweites == 0xFF) || (erstes == 0 && zweites != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        int fremde = fremdeBytes(inhalt);
        if (fremde == 0) {
            return UTF_8;
        }
        String roh = roh(inhalt);
        // A single byte beyond ASCII says nothing about what may follow the start of a file.
        return UTF8.matcher(roh).find()
                        || SELTEN.matcher(roh).results().count() >= fremde
                        || roh.chars()
                                        .filter(zeichen -> zeichen > 0x7F)
                                        .limit(2)
                                        .count()
                                == 1
                ? UTF_8
                : WINDOWS;
    }

    /** How often UTF-8 is broken. A character that is cut off at the end does not count. */
    private static int fremdeBytes(byte[] inhalt) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer ein = ByteBuffer.wrap(inhalt);
        CharBuffer aus = CharBuffer.allocate(1 << 12);
        int anzahl = 0;
        for (CoderResult stand = utf8.decode(ein, aus, false);
                !stand.isUnderflow();
                stand = utf8.decode(ein, aus.clear(), false)) {
            if (stand.isError()) {
                anzahl++;
                ein.get();
            }
        }
        return anzahl;
    }

    private static String mitFremdenBytes(byte[] inhalt) {
        String text = nachsichtig(inhalt);
        return text.indexOf('\uFFFD') < 0 ? text : streng(inhalt, UTF_8);
    }

    private static String roh(byte[] inhalt) {
        return new String(inhalt, StandardCharsets.ISO_8859_1);
    }

    private static String ohneMarke(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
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
