package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.report.document.PruefvermerkWriter;
import de.pegelrecht.report.spreadsheet.ErgebnisWorkbook;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Checks files on all cores and writes their results in order, holding only a few at a time. */
public final class Batch {
    private static final int PENDING_PER_CORE = 16;
    private static final int BUFFER_BYTES = 1 << 16;

    private final CaseSelection cases;
    private final OutputFormat format;
    private final boolean verbose;
    private final @Nullable Kartenauftrag karte;
    private final Terminal terminal;
    private final Map<Urteil, Integer> urteile = new EnumMap<>(Urteil.class);
    private final Map<Urteil, Integer> withVorbehalt = new EnumMap<>(Urteil.class);
    private final ProgressBar bar;
    private ExitCode exitCode = ExitCode.OK;
    private final Set<String> attachments = new HashSet<>();
    private int done;
    private boolean onTerminal;
    private final List<Path> withoutResult = new ArrayList<>();

    private String lastMessage = "";

    public Batch(
            CaseSelection cases,
            OutputFormat format,
            boolean verbose,
            @Nullable Kartenauftrag karte,
            Terminal terminal) {
        this.karte = karte;
        this.cases = cases;
        this.format = format;
        this.verbose = verbose;
        this.terminal = terminal;
        bar = new ProgressBar(terminal);
    }

    public ExitCode check(Pegelrecht pegelrecht, OutputStream stream) throws IOException {
        OutputStream out = new BufferedOutputStream(stream, BUFFER_BYTES);
        boolean toStdout = stream.equals(terminal.out());
        BatchWriter writer = switch (format) {
            case XLSX -> new WorkbookBatchWriter(new ErgebnisWorkbook(out));
            case HTML, PDF ->
                new PruefvermerkBatchWriter(
                        new PruefvermerkWriter(format == OutputFormat.PDF, cases.several(), out),
                        verbose,
                        karte,
                        terminal);
            case TEXT -> new TextBatchWriter(format, verbose, cases.several(), toStdout ? terminal : null, out);
            case JSON, JSONL, CSV -> new TextBatchWriter(format, verbose, cases.several(), null, out);
        };
        int count = cases.files().size();
        Pegelrecht checker = count == 1 ? pegelrecht.mitFortschritt(bar) : pegelrecht;
        // Results that scroll by on the terminal show the progress themselves.
        onTerminal = toStdout && terminal.watched() == Terminal.Watched.BOTH;
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        try {
            Deque<CompletableFuture<CaseOutcome>> pending = new ArrayDeque<>();
            for (Path file : cases.files()) {
                pending.add(CompletableFuture.supplyAsync(() -> CaseOutcome.check(file, checker, writer), workers));
                if (pending.size() >= cores * PENDING_PER_CORE) {
                    write(pending.remove().join(), out, count);
                }
            }
            while (!pending.isEmpty()) {
                write(pending.remove().join(), out, count);
            }
        } finally {
            bar.clear();
            workers.shutdownNow();
        }
        writer.finish();
        out.flush();
        if (count > 1) {
            terminal.report(summary(count));
        }
        SkippedFiles.report(cases, attachments(), withoutResult, terminal);
        return exitCode;
    }

    /** The files that the cases named. */
    public List<Path> attachments() {
        return attachments.stream().map(Path::of).toList();
    }

    public boolean hasResult() {
        return !urteile.isEmpty();
    }

    private void write(CaseOutcome outcome, OutputStream out, int count) throws IOException {
        if (count == 1 || onTerminal) {
            bar.clear();
        } else {
            bar.accept((double) ++done / count);
        }
        outcome.attachments().forEach(attachment -> attachments.add(attachment.datei()));
        exitCode = exitCode.worse(outcome.exitCode());
        if (outcome.urteil() != null) {
            urteile.merge(outcome.urteil(), 1, Integer::sum);
            if (outcome.withVorbehalt()) {
                withVorbehalt.merge(outcome.urteil(), 1, Integer::sum);
            }
        } else {
            withoutResult.add(outcome.file());
            // Rules that do not compile fail every case with the same words.
            if (!outcome.message().equals(lastMessage)) {
                out.flush();
                bar.clear();
                terminal.report(outcome.message());
            }
            lastMessage = outcome.message();
        }
        outcome.part().write();
    }

    private String summary(int count) {
        StringJoiner text = new StringJoiner(", ", count + " Fälle: ", ".");
        urteile.forEach((urteil, number) -> text.add(number + " " + urteil.text()
                + (withVorbehalt.containsKey(urteil)
                        ? " (davon " + withVorbehalt.get(urteil) + " mit Vorbehalt)"
                        : "")));
        return (withoutResult.isEmpty() ? text : text.add(withoutResult.size() + " ohne Ergebnis")).toString();
    }
}
