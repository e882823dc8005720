package de.pegelrecht.app.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** An output file that appears whole or not at all, and never in place of an input. */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    private OutputFile(Path target) throws IOException {
        this.target = target;
        // Not createTempFile, whose owner-only permissions the result would keep.
        this.draft = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".tmp");
        this.stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        // A long run may be broken off from the keyboard.
        draft.toFile().deleteOnExit();
    }

    public static OutputFile open(Path target, List<Path> inputs) throws IOException {
        String name = German.quote(target.toString());
        String lower = target.toString().toLowerCase(Locale.ROOT);
        if (lower.matches(".*\\.(yaml|yml|drl|feature)") || lower.endsWith(Workspace.EQUIVALENT_MUTANTS)) {
            throw new CommandException(
                    name
                            + " heißt wie eine Eingabe. Wählen Sie für das Ergebnis einen anderen Namen, etwa mit der Endung .txt, .html oder .json.");
        }
        if (!Files.exists(target)) {
            return new OutputFile(target);
        }
        if (!Files.isRegularFile(target)) {
            throw new CommandException(name + " ist keine Datei. Nennen Sie nach -o einen Dateinamen.");
        }
        refuseIfAmong(target, inputs);
        if (inputs.stream().anyMatch(input -> Files.exists(input) && CaseFile.names(input, target))) {
            throw isInput(target);
        }
        if (isCaseWorkbook(target)) {
            throw new CommandException(
                    name + " ist ein Fall und wird nicht überschrieben. Wählen Sie einen anderen Namen.");
        }
        return new OutputFile(target.toRealPath());
    }

    /** Opens the file before it asks for the text, so that a wrong name shows before any slow work. */
    public static void write(Path target, List<Path> inputs, Supplier<String> text) {
        try (OutputFile file = open(target, inputs)) {
            file.stream.write(text.get().getBytes(UTF_8));
            file.commit();
        } catch (IOException e) {
            throw notWritable(target, e);
        }
    }

    public static void refuseIfAmong(Path target, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                throw isInput(target);
            }
        }
    }

    private static CommandException isInput(Path target) {
        return new CommandException(German.quote(target.toString())
                + " gehört zu den Eingaben und wird nicht überschrieben. Wählen Sie einen anderen Namen oder Ordner.");
    }

    /** Workbooks of cases and of results have the same ending. */
    private static boolean isCaseWorkbook(Path file) {
        if (OutputFormat.of(file) != OutputFormat.XLSX) {
            return false;
        }
        try {
            CaseFile.read(file);
            return true;
        } catch (FallUnlesbar e) {
            return false;
        }
    }

    /** Writes a new case. People edit those, so one that exists is never replaced. */
    public static void create(Path target, byte[] content) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new CommandException(German.quote(target.toString())
                    + " gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Namen.");
        }
        try (OutputFile file = new OutputFile(target)) {
            file.stream.write(content);
            file.commit();
        } catch (IOException e) {
            throw notWritable(target, e);
        }
    }

    public static CommandException notWritable(Path target, IOException cause) {
        return new CommandException(
                German.quote(target.toString())
                        + " lässt sich nicht schreiben. Prüfen Sie, ob es den Ordner gibt, ob Platz frei ist und ob ein anderes Programm die Datei geöffnet hat.",
                cause);
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        stream.close();
        Files.deleteIfExists(draft);
    }
}
