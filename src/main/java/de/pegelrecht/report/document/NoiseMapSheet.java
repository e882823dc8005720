package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.report.NoiseMapWording;
import de.pegelrecht.report.chart.LaermkarteChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.PdfRenderer;
import de.pegelrecht.report.document.layout.PngRenderer;
import de.pegelrecht.report.document.layout.ReportDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A map with its notes: as a section of the Prüfvermerk, or as a sheet of its own. */
public final class NoiseMapSheet {
    private static final String KIND = "Lärmkarte";
    private static final int MAX_GAPS = 40;

    private NoiseMapSheet() {}

    public static void pdf(Laermkarte karte, OutputStream out) throws IOException {
        List<Block> content = new ArrayList<>(blocks(karte));
        content.add(Paragraph.footnote(NoiseMapWording.origin(karte)));
        ReportDocument document =
                new ReportDocument(KIND, karte.kopf().titel(), karte.kopf().aktenzeichen(), content, List.of());
        PdfRenderer.write(document.name(), List.of(document), out);
    }

    public static void png(Laermkarte karte, OutputStream out) throws IOException {
        String aktenzeichen = karte.kopf().aktenzeichen();
        List<String> notes = new ArrayList<>(notes(karte));
        notes.add((aktenzeichen.isEmpty() ? "" : "Az. " + aktenzeichen + ". ") + NoiseMapWording.origin(karte));
        PngRenderer.write(KIND + ": " + karte.kopf().titel(), LaermkarteChart.of(karte), notes, out);
    }

    static List<Block> blocks(Laermkarte karte) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Figure(LaermkarteChart.of(karte))));
        notes(karte)
                .forEach(note -> blocks.add(
                        note.equals(NoiseMapWording.INCOMPLETE) ? Paragraph.bold(note) : Paragraph.footnote(note)));
        return blocks;
    }

    private static List<String> notes(Laermkarte karte) {
        List<String> gaps =
                new ArrayList<>(karte.fehlend().stream().limit(MAX_GAPS).toList());
        if (karte.fehlend().size() > MAX_GAPS) {
            gaps.add(
                    "Die Liste ist gekürzt; insgesamt fehlen " + karte.fehlend().size() + ".");
        }
        return Stream.concat(NoiseMapWording.gaps(gaps).stream(), karte.hinweise().stream())
                .toList();
    }
}
