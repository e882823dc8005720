package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text files as editors on any system save them. */
public final class Zeichensatz {
    private Zeichensatz() {}

    /** UTF-16 if marked or evident, else UTF-8 if valid, else Windows-1252. Line ends become {@code \n}. */
    public static String dekodiere(byte[] inhalt) {
        String text = roh(inhalt).replace("\r\n", "\n").replace('\r', '\n');
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String roh(byte[] inhalt) {
        if (inhalt.length >= 2) {
            int erstes = inhalt[0] & 0xFF;
            int zweites = inhalt[1] & 0xFF;
            if ((erstes == 0xFF && zweites == 0xFE) || (erstes != 0 && zweites == 0)) {
                return new String(inhalt, StandardCharsets.UTF_16LE);
            }
            if ((erstes == 0xFE && zweites == 0xFF) || (erstes == 0 && zweites != 0)) {
                return new String(inhalt, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(inhalt)).toString();
        } catch (CharacterCodingException keinUtf8) {
            return new String(inhalt, Charset.forName("windows-1252"));
        }
    }
}
