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
public final class Decoding {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    /** UTF-8's byte-order mark, Latin letters and punctuation, byte by byte. German in Windows-1252 never looks so. */
    private static final Pattern UTF8 =
            Pattern.compile("^\\xEF\\xBB\\xBF|[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

    /** Other letters and symbols of UTF-8. Windows-1252 seldom looks so, except for an Ä before punctuation. */
    private static final Pattern RARE_UTF8 = Pattern.compile(
            "\\xC4[\\x80-\\xBF&&[^\\x85\\x91-\\x94\\x96\\xA0\\xAB\\xBB]]|[\\xC5-\\xD1][\\x80-\\xBF]|[\\xE1\\xEF\\xF0][\\x80-\\xBF]{2}");

    private Decoding() {}

    /** A byte does not fit the encoding that the rest of the file has. */
    public static final class MixedEncoding extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int line;

        MixedEncoding(Charset charset, int line) {
            super("Die Zeile enthält ein Zeichen, das nicht zum Zeichensatz der übrigen Datei (" + charset.name()
                    + ") passt. Tippen Sie es neu, meist ist es ein Umlaut, und speichern Sie die Datei als UTF-8.");
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    /**
     * UTF-16 or UTF-8 if marked or evident, else Windows-1252. Line ends become {@code \n}.
     *
     * @throws Beschaedigt if a byte fits no encoding, or the file has umlauts or punctuation in two
     */
    public static String decode(byte[] bytes) {
        Charset charset = detect(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            text = charset.equals(UTF_8) && !UTF8.matcher(raw(bytes)).find()
                    ? withStrayBytes(bytes)
                    : decodeStrictly(bytes, charset);
        }
        return withoutBom(withUnixLineEnds(text));
    }

    /** The same for a file of any size, judged by its start. It never fails: a stray byte is read as Windows-1252. */
    public static Reader reader(InputStream in, byte[] start) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(in, decoder(start)));
        int first = reader.read();
        if (first >= 0 && first != 0xFEFF) {
            reader.unread(first);
        }
        return reader;
    }

    /** What {@link #reader} gives for these bytes. */
    public static String decodeLeniently(byte[] bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        decoder(bytes).decode(rest, text, false);
        return withoutBom(text.flip() + new String(bytes, rest.position(), rest.remaining(), WINDOWS));
    }

    private static CharsetDecoder decoder(byte[] start) {
        Charset charset = detect(start);
        return (charset.equals(UTF_8) ? new LenientUtf8Decoder() : charset.newDecoder())
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    private static Charset detect(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        int strays = strayBytes(bytes);
        if (strays == 0) {
            return UTF_8;
        }
        String raw = raw(bytes);
        // A single byte beyond ASCII says nothing about what may follow the start of a file.
        boolean utf8 = UTF8.matcher(raw).find()
                || RARE_UTF8.matcher(raw).results().count() >= strays
                || raw.chars().filter(c -> c > 0x7F).limit(2).count() == 1;
        return utf8 ? UTF_8 : WINDOWS;
    }

    /** How often UTF-8 is broken. A character that is cut off at the end does not count. */
    private static int strayBytes(byte[] bytes) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 12);
        int count = 0;
        for (CoderResult result = utf8.decode(in, out, false);
                !result.isUnderflow();
                result = utf8.decode(in, out.clear(), false)) {
            if (result.isError()) {
                count++;
                in.get();
            }
        }
        return count;
    }

    private static String withStrayBytes(byte[] bytes) {
        String text = decodeLeniently(bytes);
        return text.indexOf('\uFFFD') < 0 ? text : decodeStrictly(bytes, UTF_8);
    }

    private static String raw(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String withoutBom(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decodeStrictly(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            throw new MixedEncoding(charset, withUnixLineEnds(decoded).split("\n", -1).length);
        }
        return decoded;
    }

    private static String withUnixLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
