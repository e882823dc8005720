package de.pegelrecht.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.document.layout.HtmlRenderer;
import de.pegelrecht.report.document.layout.PdfRenderer;
import de.pegelrecht.report.document.layout.ReportDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One document with a report for each case, in the order in which they are handed in. For a single thread. */
public final class PruefvermerkWriter {
    private final boolean pdf;
    private final boolean several;
    private final OutputStream out;
    private final List<ReportDocument> documents = new ArrayList<>();
    private int count;

    /** HTML is written as it comes; a PDF only at the end. */
    public PruefvermerkWriter(boolean pdf, boolean several, OutputStream out) {
        this.pdf = pdf;
        this.several = several;
        this.out = out;
    }

    public void add(PruefvermerkData data) throws IOException {
        add(Outline.of(data));
    }

    public void addFailure(String file, List<Fehler> errors) throws IOException {
        add(Outline.failure(file, errors));
    }

    public void finish() throws IOException {
        if (pdf) {
            PdfRenderer.write(title(documents.get(0)), documents, out);
        } else {
            out.write(HtmlRenderer.PAGE_END.getBytes(UTF_8));
        }
    }

    private void add(ReportDocument document) throws IOException {
        if (pdf) {
            documents.add(document);
            return;
        }
        if (count++ == 0) {
            out.write(HtmlRenderer.pageStart(title(document)).getBytes(UTF_8));
        }
        out.write(HtmlRenderer.pageArticle(document, count).getBytes(UTF_8));
    }

    private String title(ReportDocument first) {
        return several ? "Prüfvermerke" : first.name();
    }
}
