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
 * How checking one file ended. It does not hold the result, which may be large.
 *
 * @param urteil null if there is no result
 * @param message for standard error; empty if all went well
 */
record CaseOutcome(
        Path file,
        ExitCode exitCode,
        @Nullable Urteil urteil,
        boolean withVorbehalt,
        BatchWriter.Part part,
        String message,
        List<Anlagedatei> attachments) {

    static CaseOutcome of(Path file, Ergebnis ergebnis, BatchWriter.Part part) {
        Urteil urteil = ergebnis.ergebnis();
        List<Anlagedatei> attachments = requireNonNullElse(ergebnis.beilagen(), List.of());
        return new CaseOutcome(
                file, ExitCode.of(urteil), urteil, !ergebnis.vorbehalte().isEmpty(), part, "", attachments);
    }

    /** Never throws, so that one bad file does not stop the others. */
    static CaseOutcome check(Path file, Pegelrecht pegelrecht, BatchWriter writer) {
        ExitCode exitCode = ExitCode.INPUT_ERROR;
        String message;
        List<Fehler> errors;
        try {
            if (Files.isDirectory(file)) {
                throw new FallUnlesbar(file.toString(), 0, CaseSelection.NO_CASES);
            }
            return writer.check(pegelrecht, file);
        } catch (FallUnlesbar e) {
            message = requireNonNull(e.getMessage());
            errors = e.fehler();
        } catch (RegelnFehlerhaft e) {
            message = requireNonNull(e.getMessage());
            errors = List.of(new Fehler(0, "", message));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            exitCode = ExitCode.INTERNAL_ERROR;
            String fault = InternalFault.message(e);
            message = file + ": " + fault;
            errors = List.of(new Fehler(0, "", fault));
        }
        return new CaseOutcome(
                file, exitCode, null, false, writer.failure(file.toString(), errors), message, List.of());
    }
}
