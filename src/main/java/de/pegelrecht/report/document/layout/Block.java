package de.pegelrecht.report.document.layout;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.report.chart.Chart;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a report. All text in it is plain text; only the template makes markup. A style is a CSS class. */
public sealed interface Block
        permits Block.Paragraph, Block.Subheading, Block.Box, Block.ItemList, Block.Figure, TableBlock {
    /** Tells the template which kind this is. */
    default String kind() {
        return getClass().getSimpleName();
    }

    record Span(String text, String style) {}

    record Paragraph(String style, List<Span> spans) implements Block {
        public static Paragraph of(String text) {
            return span(text, "");
        }

        public static Paragraph span(String text, String spanStyle) {
            return new Paragraph("", List.of(new Span(text, spanStyle)));
        }

        public static Paragraph bold(String text) {
            return span(text, "fett");
        }

        public static Paragraph muted(String text) {
            return of(text).styled("leise");
        }

        public static Paragraph footnote(String text) {
            return of(text).styled("fussnote");
        }

        public static Paragraph urteil(Urteil urteil) {
            return new Paragraph("", List.of()).with(urteil);
        }

        public Paragraph styled(String newStyle) {
            return new Paragraph(newStyle, spans);
        }

        public Paragraph with(String text, String spanStyle) {
            Span span = new Span(text, spanStyle);
            return new Paragraph(
                    style, Stream.concat(spans.stream(), Stream.of(span)).toList());
        }

        public Paragraph with(Urteil urteil) {
            return with(urteil.text(), "urteil " + Spelling.ofConstant(urteil));
        }

        /** Cites a clause, which a web page may link. */
        public Paragraph citing(String fundstelle) {
            return with(" ", "").with(fundstelle, "beleg");
        }
    }

    record Subheading(String text) implements Block {}

    record Box(String style, List<Block> content) implements Block {}

    record ItemList(boolean numbered, List<List<Paragraph>> items) implements Block {}

    record Figure(Chart chart) implements Block {}
}
