package de.pegelrecht.app.cli.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.InternalFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How checking one file ended.
 *
 * @param urteil null if there is no result
 * @param message for standard error; empty if all went well
 */
public record CaseOutcome(
        Path file,
        ExitCode exitCode,
        @Nullable Urteil urteil,
        boolean withVorbehalt,
        BatchWriter.Part part,
        String message,
        List<Anlagedatei> attachments) {
    public static final String NO_CASES =
            "Der Ordner ist nicht lesbar oder enthält keine Falldatei (.yaml, .yml oder .json).";

    /** Never throws, so that one bad file does not stop the others. */
    static CaseOutcome of(Path file, Pegelrecht pegelrecht, BatchWriter writer) {
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new FallUnlesbar(name, 0, NO_CASES);
            }
            BatchWriter.Checked checked = writer.check(pegelrecht, file);
            Ergebnis ergebnis = checked.ergebnis();
            return new CaseOutcome(
                    file,
                    ExitCode.of(ergebnis.ergebnis()),
                    ergebnis.ergebnis(),
                    !ergebnis.vorbehalte().isEmpty(),
                    checked.part(),
                    "",
                    requireNonNullElse(ergebnis.beilagen(), List.of()));
        } catch (FallUnlesbar e) {
            return failure(
                    file, ExitCode.INPUT_ERROR, writer.failure(name, e.fehler()), requireNonNull(e.getMessage()));
        } catch (RegelnFehlerhaft e) {
            String message = requireNonNull(e.getMessage());
            return failure(
                    file, ExitCode.INPUT_ERROR, writer.failure(name, List.of(new Fehler(0, "", message))), message);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            String message = InternalFault.message(e);
            return failure(
                    file,
                    ExitCode.INTERNAL_ERROR,
                    writer.failure(name, List.of(new Fehler(0, "", message))),
                    name + ": " + message);
        }
    }

    private static CaseOutcome failure(Path file, ExitCode exitCode, BatchWriter.Part part, String message) {
        return new CaseOutcome(file, exitCode, null, false, part, message, List.of());
    }
}
