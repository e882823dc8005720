package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.text.ControlCharacters;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Help.Ansi;

/**
 * Where the program writes.
 *
 * @param zeichensatz the encoding of text meant for people: the terminal's own, else UTF-8
 *
 */
record Konsole(OutputStream ausgabe, OutputStream fehler, Charset zeichensatz, boolean farbe, Sicht sicht) {
    /** What someone is watching on a terminal. */
    enum Sicht {
        NICHTS,
        FEHLER,
        ALLES
    }

    /** Old Windows consoles have umlauts, but not these. */
    private static final Map<Character, String> ERSATZ =
            Map.of('„', "\"", '“', "\"", '–', "-", '−', "-", '…', "...", '≤', "<=", '≥', ">=", '²', "2", '§', "Par.");

    // Console.isTerminal needs Java 22; picocli's Ansi.AUTO asks it where it exists.
    @SuppressWarnings("SystemConsoleNull")
    static Konsole system() {
        Console terminal = System.console();
        // Java 17 sets this if standard output is a terminal, even where standard input is not.
        String angabe = System.getProperty("sun.stdout.encoding");
        Charset zeichensatz = terminal != null ? terminal.charset() : UTF_8;
        if (terminal == null && angabe != null && Charset.isSupported(angabe)) {
            zeichensatz = Charset.forName(angabe);
        }
        boolean farbe = terminal != null && Ansi.AUTO.enabled();
        Sicht sicht = farbe || angabe != null ? Sicht.ALLES : Sicht.FEHLER;
        return new Konsole(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                zeichensatz,
                farbe,
                farbe || System.getProperty("sun.stderr.encoding") != null ? sicht : Sicht.NICHTS);
    }

    /** Encodes text, with plain stand-ins for typography that the character set lacks. */
    static byte[] kodiere(String text, Charset zeichensatz) {
        String lesbar = text;
        if (!zeichensatz.equals(UTF_8)) {
            CharsetEncoder kodierer = zeichensatz.newEncoder();
            for (Map.Entry<Character, String> ersatz : ERSATZ.entrySet()) {
                if (!kodierer.canEncode(ersatz.getKey())) {
                    lesbar = lesbar.replace(ersatz.getKey().toString(), ersatz.getValue());
                }
            }
        }
        return lesbar.getBytes(zeichensatz);
    }

    void schreibe(String text) {
        schreibe(text, zeichensatz);
    }

    void schreibe(String text, Charset kodierung) {
        try {
            schreibe(ausgabe, kodiere(text, kodierung));
        } catch (UncheckedIOException e) {
            throw new Abbruch("Die Ausgabe wurde abgebrochen, bevor alles geschrieben war.", e);
        }
    }

    /** Writes whole lines that quote the user's files. */
    void schreibeZeilen(String text) {
        schreibe(text.lines().map(ControlCharacters::remove).collect(Collectors.joining("\n", "", "\n")));
    }

    /** Writes to standard error as it is. */
    void zeige(String text) {
        schreibe(fehler, kodiere(text, zeichensatz));
    }

    /** Writes a message to standard error. */
    void melde(String text) {
        schreibe(
                fehler,
                kodiere(
                        text.lines().map(ControlCharacters::remove).collect(Collectors.joining("\n", "", "\n")),
                        zeichensatz));
    }

    private static void schreibe(OutputStream ziel, byte[] inhalt) {
        try {
            ziel.write(inhalt);
            ziel.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
