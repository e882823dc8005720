package de.pegelrecht.app.cli.output;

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
 * @param charset the encoding of text meant for people: the terminal's own, else UTF-8
 */
public record Terminal(OutputStream out, OutputStream err, Charset charset, boolean color, Watched watched) {
    /** What someone is watching on a terminal. */
    public enum Watched {
        NONE,
        STDERR,
        BOTH
    }

    /** Old Windows consoles have umlauts, but not these. */
    private static final Map<Character, String> STAND_INS =
            Map.of('„', "\"", '“', "\"", '–', "-", '−', "-", '…', "...", '≤', "<=", '≥', ">=", '²', "2", '§', "Par.");

    // Console.isTerminal needs Java 22; picocli's Ansi.AUTO asks it where it exists.
    @SuppressWarnings("SystemConsoleNull")
    public static Terminal system() {
        Console console = System.console();
        // Java 17 sets this if standard output is a terminal, even where standard input is not.
        String stdoutEncoding = System.getProperty("sun.stdout.encoding");
        Charset charset = console != null ? console.charset() : UTF_8;
        if (console == null && stdoutEncoding != null && Charset.isSupported(stdoutEncoding)) {
            charset = Charset.forName(stdoutEncoding);
        }
        boolean color = console != null && Ansi.AUTO.enabled();
        Watched watched = color || stdoutEncoding != null ? Watched.BOTH : Watched.STDERR;
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                charset,
                color,
                color || System.getProperty("sun.stderr.encoding") != null ? watched : Watched.NONE);
    }

    /** Encodes text, with plain stand-ins for typography that the character set lacks. */
    public static byte[] encode(String text, Charset charset) {
        String encodable = text;
        if (!charset.equals(UTF_8)) {
            CharsetEncoder encoder = charset.newEncoder();
            for (Map.Entry<Character, String> standIn : STAND_INS.entrySet()) {
                if (!encoder.canEncode(standIn.getKey())) {
                    encodable = encodable.replace(standIn.getKey().toString(), standIn.getValue());
                }
            }
        }
        return encodable.getBytes(charset);
    }

    public void write(String text) {
        write(text, charset);
    }

    public void write(String text, Charset encoding) {
        try {
            write(out, encode(text, encoding));
        } catch (UncheckedIOException e) {
            throw new CommandException("Die Ausgabe wurde abgebrochen, bevor alles geschrieben war.", e);
        }
    }

    /** Writes whole lines that quote the user's files. */
    public void writeLines(String text) {
        write(harmlessLines(text));
    }

    /** Writes to standard error as it is. */
    void writeStatus(String text) {
        write(err, encode(text, charset));
    }

    /** Writes a message to standard error. */
    public void report(String text) {
        writeStatus(harmlessLines(text));
    }

    private static String harmlessLines(String text) {
        return text.lines().map(ControlCharacters::remove).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void write(OutputStream stream, byte[] content) {
        try {
            stream.write(content);
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
