package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.text.ControlCharacters;

/** Lines for a terminal, free of control characters. */
final class TextPage {
    static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    TextPage line(String line) {
        text.append(ControlCharacters.remove(line.replace("\t", "    ")).stripTrailing())
                .append('\n');
        return this;
    }

    TextPage block(String indent, String lines) {
        lines.lines().forEach(line -> line(indent + line));
        return this;
    }

    TextPage paragraph(String indent, String content) {
        String rest = content;
        while (!rest.isEmpty()) {
            int room = WIDTH - indent.length();
            int end = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            line(indent + (end <= 0 ? rest : rest.substring(0, end)));
            rest = end <= 0 ? "" : rest.substring(end + 1);
        }
        return this;
    }

    String finish() {
        return text.toString();
    }
}
