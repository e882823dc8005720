package de.pegelrecht.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash by which a result names its input and its rules. */
public final class Pruefsumme {
    private Pruefsumme() {}

    public static String sha256(byte[] inhalt) {
        return HexFormat.of().formatHex(verfahren().digest(inhalt));
    }

    public static String sha256(InputStream inhalt) throws IOException {
        MessageDigest summe = verfahren();
        inhalt.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), summe));
        return HexFormat.of().formatHex(summe.digest());
    }

    private static MessageDigest verfahren() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
