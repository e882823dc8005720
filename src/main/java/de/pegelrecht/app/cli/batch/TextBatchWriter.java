package de.pegelrecht.app.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.Json;
import de.pegelrecht.report.spreadsheet.ErgebnisCsv;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.text.TextReport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes results as text, JSON or CSV, with what stands before, between and after them. */
final class TextBatchWriter implements BatchWriter {
    /** The JSON of a larger result goes straight to the output, since it is several times the result's size. */
    private static final int MAX_ROWS_IN_MEMORY = 500;

    private record Frame(String before, String between, String after) {}

    private final OutputFormat format;
    private final boolean verbose;
    private final boolean color;
    private final Charset charset;
    private final OutputStream out;
    private final Frame frame;
    private boolean written;

    /** @param terminal whose colour and encoding to use; null for plain UTF-8 */
    TextBatchWriter(
            OutputFormat format, boolean verbose, boolean several, @Nullable Terminal terminal, OutputStream out)
            throws IOException {
        this.format = format;
        this.verbose = verbose;
        this.out = out;
        color = terminal != null && terminal.color();
        charset = terminal == null ? UTF_8 : terminal.charset();
        frame = switch (format) {
            case TEXT -> new Frame("", "\n" + "=".repeat(100) + "\n\n", "");
            case CSV -> new Frame(ErgebnisCsv.header(), "", "");
            default ->
                format == OutputFormat.JSON && several ? new Frame("[\n", ",\n", "\n]\n") : new Frame("", "\n", "\n");
        };
        out.write(frame.before.getBytes(charset));
    }

    @Override
    public CaseOutcome check(Pegelrecht pegelrecht, Path file) {
        Ergebnis ergebnis = pegelrecht.pruefe(file);
        Part part = switch (format) {
            case TEXT -> text(TextReport.of(ergebnis, BatchWriter.regelwerkName(ergebnis), verbose, color));
            case CSV -> text(ErgebnisCsv.rows(ErgebnisTable.of(ergebnis, BatchWriter.regelwerkName(ergebnis))));
            default ->
                ergebnis.pruefungen().size() > MAX_ROWS_IN_MEMORY
                        ? separated(() -> Json.write(ergebnis, format == OutputFormat.JSON, out))
                        : json(ergebnis);
        };
        return CaseOutcome.of(file, ergebnis, part);
    }

    /** In text, errors go to standard error alone. */
    @Override
    public Part failure(String file, List<Fehler> errors) {
        return switch (format) {
            case TEXT -> () -> {};
            case CSV -> text(ErgebnisCsv.rows(ErgebnisTable.failure(file, errors)));
            default -> json(new Json.Failure(file, errors));
        };
    }

    @Override
    public void finish() throws IOException {
        out.write(frame.after.getBytes(charset));
    }

    private Part text(String text) {
        byte[] bytes = Terminal.encode(text, charset);
        return separated(() -> out.write(bytes));
    }

    private Part json(Record content) {
        byte[] bytes = Json.bytes(content, format == OutputFormat.JSON);
        return separated(() -> out.write(bytes));
    }

    private Part separated(Part part) {
        return () -> {
            if (written) {
                out.write(frame.between.getBytes(charset));
            }
            part.write();
            written = true;
        };
    }
}
