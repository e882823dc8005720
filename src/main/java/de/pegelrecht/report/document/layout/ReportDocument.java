package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.chart.Chart;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One report, ready for the template. {@code opening} stands before the first section. */
public record ReportDocument(
        String kind, String title, String aktenzeichen, List<Block> opening, List<Section> sections) {
    /** A Prüfvermerk. */
    public ReportDocument(String title, String aktenzeichen, List<Block> opening, List<Section> sections) {
        this("Prüfvermerk", title, aktenzeichen, opening, sections);
    }

    /** {@code number} is such as "3" or "Anlage B". */
    public record Section(String number, String title, String style, List<Block> content) {}

    /** For the window's title and the bookmarks. */
    public String name() {
        return Stream.of(kind + " " + aktenzeichen, title)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    }

    /** The header of a page has room for one line. */
    public String headerLeft() {
        return Chart.Label.fitted(kind + ": " + title, 390);
    }

    public String headerRight() {
        return aktenzeichen.isEmpty() ? "" : Chart.Label.fitted("Az. " + aktenzeichen, 260);
    }
}
