package de.pegelrecht.report.document.layout;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a report. All text in it is plain text; only the template makes markup. */
public interface Block {
    /** Tells the template which kind this is. */
    default String kind() {
        return getClass().getSimpleName();
    }

    /** A run of text; {@code style} is its CSS class. */
    record Span(String text, String style) {}

    record Paragraph(String style, List<Span> spans) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph("", List.of(new Span(text, "")));
        }

        public static Paragraph bold(String text) {
            return new Paragraph("", List.of(new Span(text, "fett")));
        }

        public static Paragraph muted(String text) {
            return of(text).styled("leise");
        }

        public static Paragraph urteil(Urteil urteil) {
            return new Paragraph("", List.of()).with(urteil);
        }

        public Paragraph styled(String newStyle) {
            return new Paragraph(newStyle, spans);
        }

        public Paragraph with(String text, String spanStyle) {
            return new Paragraph(
                    style,
                    Stream.concat(spans.stream(), Stream.of(new Span(text, spanStyle)))
                            .toList());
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

    record ItemList(boolean numbered, List<List<Paragraph>> items) implements Block {
        public static ItemList of(boolean numbered, Stream<Paragraph> items) {
            return new ItemList(numbered, items.map(List::of).toList());
        }
    }
}
