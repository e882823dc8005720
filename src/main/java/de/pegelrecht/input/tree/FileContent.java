package de.pegelrecht.input.tree;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** Reads a whole input file within the limit on size. */
public final class FileContent {
    private FileContent() {}

    public static byte[] bytes(InputFile file) {
        try (InputStream stream = file.content().open()) {
            byte[] content = stream.readNBytes(CaseLimits.BYTES + 1);
            if (content.length > CaseLimits.BYTES) {
                throw new FallUnlesbar(
                        file.name(),
                        0,
                        "Die Datei ist größer als " + CaseLimits.MEGABYTES + " MB. Teilen Sie den Fall auf.");
            }
            return content;
        } catch (NoSuchFileException e) {
            throw new FallUnlesbar(file.name(), 0, "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.");
        } catch (IOException e) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Die Datei lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte und ob ein anderes Programm sie sperrt.");
        }
    }

    /**
     * The text of a YAML or JSON file.
     *
     * @param remedy what the file should be and the remedy, if it is no text
     */
    public static String treeText(String name, byte[] content, String remedy) {
        Optional<String> foreign = FileType.describeUnlessText(content);
        if (foreign.isPresent()) {
            throw new FallUnlesbar(name, 0, "Die Datei ist " + foreign.get() + ", also " + remedy);
        }
        ListLengthCheck.check(name, content);
        return text(name, content);
    }

    public static String text(String name, byte[] content) {
        try {
            return Decoding.decode(content);
        } catch (Decoding.MixedEncoding e) {
            throw new FallUnlesbar(name, e.line(), requireNonNull(e.getMessage()));
        }
    }
}
