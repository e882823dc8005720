package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.document.layout.Block.Paragraph;
import java.util.List;
import java.util.function.UnaryOperator;

/** A report with other words in its paragraphs. Titles and charts stay as they are. */
public final class Rewording {
    private final UnaryOperator<String> wording;

    private Rewording(UnaryOperator<String> wording) {
        this.wording = wording;
    }

    public static ReportDocument of(ReportDocument document, UnaryOperator<String> wording) {
        Rewording rewording = new Rewording(wording);
        List<ReportDocument.Section> sections = document.sections().stream()
                .map(section -> new ReportDocument.Section(
                        section.number(), section.title(), section.style(), rewording.blocks(section.content())))
                .toList();
        return new ReportDocument(
                document.kind(),
                document.title(),
                document.aktenzeichen(),
                rewording.blocks(document.opening()),
                sections);
    }

    private List<Block> blocks(List<Block> blocks) {
        return blocks.stream().map(this::block).toList();
    }

    private Block block(Block block) {
        if (block instanceof Paragraph paragraph) {
            return paragraph(paragraph);
        } else if (block instanceof Block.Box box) {
            return new Block.Box(box.style(), blocks(box.content()));
        } else if (block instanceof Block.ItemList list) {
            return new Block.ItemList(list.numbered(), cells(list.items()));
        } else if (block instanceof TableBlock table) {
            return new TableBlock(
                    table.style(),
                    table.columns(),
                    table.rows().stream().map(this::cells).toList());
        }
        return block;
    }

    private List<List<Paragraph>> cells(List<List<Paragraph>> cells) {
        return cells.stream()
                .map(cell -> cell.stream().map(this::paragraph).toList())
                .toList();
    }

    private Paragraph paragraph(Paragraph paragraph) {
        return new Paragraph(
                paragraph.style(),
                paragraph.spans().stream()
                        .map(span -> new Block.Span(wording.apply(span.text()), span.style()))
                        .toList());
    }
}
