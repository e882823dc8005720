package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.document.layout.Block.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table. The first cell of a row is its head; a row of one cell heads the rows below it. */
public record TableBlock(String style, List<Column> columns, List<List<List<Paragraph>>> rows) implements Block {
    /**
     * A column; if none has a title, the table has no head.
     *
     * @param width in per cent, one of those in the style sheet; 0 for the rest
     */
    public record Column(String title, int width, boolean number) {}

    public static TableBlock with(String style, Column... columns) {
        return new TableBlock(style, List.of(columns), new ArrayList<>());
    }

    public static TableBlock pairs(String style, int width) {
        return with(style, text("", width), text("", 0));
    }

    public static Column text(String title, int width) {
        return new Column(title, width, false);
    }

    public static Column number(String title, int width) {
        return new Column(title, width, true);
    }

    public static List<Paragraph> cell(String text) {
        return text.isEmpty() ? List.of() : List.of(Paragraph.of(text));
    }

    public void row(List<List<Paragraph>> cells) {
        rows.add(cells);
    }

    public void row(String... cells) {
        row(Stream.of(cells).map(TableBlock::cell).toList());
    }

    public void group(Paragraph title) {
        row(List.of(List.of(title)));
    }

    /** The same without the titled columns that no row fills. */
    public TableBlock withoutEmptyColumns() {
        List<Integer> filled = IntStream.range(0, columns.size())
                .filter(i -> i == 0
                        || rows.stream()
                                .anyMatch(row -> row.size() > i && !row.get(i).isEmpty()))
                .boxed()
                .toList();
        return new TableBlock(
                style,
                filled.stream().map(columns::get).toList(),
                rows.stream()
                        .map(row -> row.size() == 1
                                ? row
                                : filled.stream().map(row::get).toList())
                        .toList());
    }

    public boolean hasHeader() {
        return !columns.get(0).title().isEmpty();
    }
}
