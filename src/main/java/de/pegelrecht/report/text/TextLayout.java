package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.ControlCharacters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Sets text for a terminal: wrapped paragraphs, aligned tables, and colour if wanted. */
final class TextLayout {
    static final String BULLET = "  - ";
    static final String INDENT = "    ";
    private static final int WIDTH = 100;

    /** An ANSI style. It never carries meaning alone: the words say the same. */
    enum Style {
        NORMAL(""),
        BOLD("1"),
        RED("1;31"),
        GREEN("1;32"),
        YELLOW("1;33");

        private final String code;

        Style(String code) {
            this.code = code;
        }

        static Style of(Urteil urteil) {
            return switch (urteil) {
                case NICHT_ERFUELLT -> RED;
                case ERFUELLT -> GREEN;
                case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> YELLOW;
                case NICHT_ANWENDBAR -> BOLD;
            };
        }
    }

    /** A row of a table; {@code style} is that of its last cell. */
    record Row(List<String> cells, Style style) {
        Row(String... cells) {
            this(List.of(cells), Style.NORMAL);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;

    TextLayout(boolean colour) {
        this.colour = colour;
    }

    void blankLine() {
        text.append('\n');
    }

    /** A line that must not be wrapped. */
    void verbatim(String line) {
        text.append(ControlCharacters.remove(line)).append('\n');
    }

    void heading(String title) {
        blankLine();
        paragraph("", title, Style.BOLD);
    }

    /** Nothing if there are no items. */
    <T> void section(String title, List<T> items, Consumer<T> write) {
        if (!items.isEmpty()) {
            heading(title);
        }
        items.forEach(write);
    }

    void paragraph(String prefix, String content) {
        paragraph(prefix, content, Style.NORMAL);
    }

    /** The first line begins with {@code prefix}; the others are indented by its length. */
    void paragraph(String prefix, String content, Style style) {
        String indent = prefix;
        StringBuilder line = new StringBuilder();
        for (String word : words(ControlCharacters.remove(content))) {
            if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
                text.append(indent).append(coloured(line.toString(), style)).append('\n');
                indent = " ".repeat(prefix.length());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        text.append(indent).append(coloured(line.toString(), style)).append('\n');
    }

    void table(List<Row> rows, IntPredicate rightAligned) {
        int[] widths = widths(rows);
        rows.forEach(row -> tableRow(row, widths, rightAligned));
    }

    static int[] widths(List<Row> rows) {
        int[] widths = new int[rows.get(0).cells().size()];
        for (Row row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.cells().get(i).length()));
        }
        return widths;
    }

    /** Columns of width 0 are left out; {@code rightAligned} tells which are right-aligned. */
    void tableRow(Row row, int[] widths, IntPredicate rightAligned) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String cell = row.cells().get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                String content = i == widths.length - 1 ? coloured(cell, row.style()) : cell;
                line.append("  ").append(rightAligned.test(i) ? padding + content : content + padding);
            }
        }
        text.append(line.toString().stripTrailing()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Keeps a figure with its unit, and a clause sign with its number. */
    private static List<String> words(String content) {
        List<String> words = new ArrayList<>();
        for (String word : content.split(" ", -1)) {
            int last = words.size() - 1;
            boolean joined =
                    last >= 0 && (word.startsWith("dB") || word.startsWith("%") || precedesNumber(words.get(last)));
            if (joined) {
                words.set(last, words.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    private static boolean precedesNumber(String word) {
        return word.endsWith("§") || word.endsWith("Nr.") || word.endsWith("Abs.");
    }

    private String coloured(String content, Style style) {
        return colour && style != Style.NORMAL ? "\033[" + style.code + "m" + content + "\033[0m" : content;
    }
}
