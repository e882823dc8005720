package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.document.layout.Block.Paragraph;
import java.util.ArrayList;
import java.util.List;

/** A table, filled column by column and then row by row. A row's first cell is its head. */
public record TableBlock(String style, List<Column> columns, List<List<List<Paragraph>>> rows) implements Block {
    /** {@code width} is in per cent, one of those in the style sheet; 0 for the rest. */
    record Column(String title, int width, boolean number) {}

    public TableBlock(String style) {
        this(style, new ArrayList<>(), new ArrayList<>());
    }

    /** Names and values, without a header. */
    public static TableBlock pairs(String style) {
        return new TableBlock(style).textColumn("", 20).textColumn("", 0);
    }

    public TableBlock textColumn(String title, int width) {
        columns.add(new Column(title, width, false));
        return this;
    }

    public TableBlock numberColumn(String title, int width) {
        columns.add(new Column(title, width, true));
        return this;
    }

    /** Starts a row, to which further cells can be added. */
    public TableBlock row(List<String> cells) {
        rows.add(new ArrayList<>());
        cells.forEach(this::cell);
        return this;
    }

    public TableBlock row(String... cells) {
        return row(List.of(cells));
    }

    public TableBlock cell(String text) {
        return text.isEmpty() ? cell() : cell(Paragraph.of(text));
    }

    public TableBlock cell(Paragraph... paragraphs) {
        rows.get(rows.size() - 1).add(List.of(paragraphs));
        return this;
    }

    /** A row of one cell heads the rows below it. */
    public void group(Paragraph title) {
        row().cell(title);
    }

    /** Drops the columns after the first that no row fills. */
    public TableBlock withoutEmptyColumns() {
        List<List<List<Paragraph>>> body =
                rows.stream().filter(row -> row.size() > 1).toList();
        for (int i = columns.size() - 1; i > 0; i--) {
            int column = i;
            if (body.stream().allMatch(row -> row.get(column).isEmpty())) {
                columns.remove(column);
                body.forEach(row -> row.remove(column));
            }
        }
        return this;
    }

    public boolean hasHeader() {
        return !columns.get(0).title().isEmpty();
    }
}
