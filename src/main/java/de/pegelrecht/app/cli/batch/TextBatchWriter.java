package de.pegelrecht.app.cli.batch;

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

/** Writes results as text, JSON or CSV, with what stands before, between and after them. */
public final class TextBatchWriter implements BatchWriter {
    /** The JSON of a larger result goes straight to the output, since it is several times the result's size. */
    private static final int MAX_ROWS_IN_MEMORY = 500;

    private final OutputFormat format;
    private final boolean verbose;
    private final boolean color;
    private final Charset charset;
    private final boolean asArray;
    private boolean written;

    public TextBatchWriter(OutputFormat format, boolean verbose, boolean color, Charset charset, boolean several) {
        this.format = format;
        this.verbose = verbose;
        this.color = color;
        this.charset = charset;
        asArray = format == OutputFormat.JSON && several;
    }

    @Override
    public Checked check(Pegelrecht pegelrecht, Path file) {
        Ergebnis ergebnis = pegelrecht.pruefe(file);
        return new Checked(ergebnis, ergebnis(ergebnis));
    }

    private Part ergebnis(Ergebnis ergebnis) {
        return switch (format) {
            case TEXT -> part(TextReport.of(ergebnis, BatchWriter.regelwerkName(ergebnis), verbose, color));
            case CSV -> part(ErgebnisCsv.rows(ErgebnisTable.of(ergebnis, BatchWriter.regelwerkName(ergebnis))));
            default ->
                ergebnis.pruefungen().size() > MAX_ROWS_IN_MEMORY
                        ? separated(out -> Json.write(ergebnis, format == OutputFormat.JSON, out))
                        : part(json(ergebnis));
        };
    }

    /** In text, errors go to standard error alone. */
    @Override
    public Part failure(String file, List<Fehler> errors) {
        return switch (format) {
            case TEXT -> out -> {};
            case CSV -> part(ErgebnisCsv.rows(ErgebnisTable.failure(file, errors)));
            default -> part(json(new Json.Failure(file, errors)));
        };
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        out.write(encode(format == OutputFormat.CSV ? ErgebnisCsv.header() : asArray ? "[\n" : ""));
    }

    @Override
    public void finish(OutputStream out) throws IOException {
        out.write(encode(format == OutputFormat.TEXT || format == OutputFormat.CSV ? "" : asArray ? "\n]\n" : "\n"));
    }

    private Part part(String text) {
        return part(encode(text));
    }

    private Part part(byte[] content) {
        return separated(out -> out.write(content));
    }

    private Part separated(Part part) {
        return out -> {
            if (written) {
                out.write(encode(separator()));
            }
            part.write(out);
            written = true;
        };
    }

    private String separator() {
        return switch (format) {
            case TEXT -> "\n" + "=".repeat(100) + "\n\n";
            case JSON -> ",\n";
            case JSONL -> "\n";
            default -> "";
        };
    }

    private byte[] json(Record content) {
        return Json.bytes(content, format == OutputFormat.JSON);
    }

    private byte[] encode(String text) {
        return Terminal.encode(text, charset);
    }
}
