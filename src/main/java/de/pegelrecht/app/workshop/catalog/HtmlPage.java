package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.text.Resources;

/** A page that needs no other file. Markup comes only from templates; every value put into one is escaped. */
final class HtmlPage {
    private static final String STYLE = Resources.text(HtmlPage.class, "page.css");

    private final StringBuilder html = new StringBuilder();

    HtmlPage(String title, String notice) {
        write("""
                <!DOCTYPE html>
                <html lang="de">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{} – Pegelrecht</title>""", title);
        html.append("<style>\n").append(STYLE).append("</style>\n");
        write("</head>\n<body>\n<main>\n<h1>{}</h1>", title);
        if (!notice.isEmpty()) {
            write("<p class=\"vermerk\">{}</p>", notice);
        }
    }

    /** Each {@code {}} takes the next value. */
    void write(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        html.append(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            html.append(escape(values[i - 1].toString())).append(parts[i]);
        }
        html.append('\n');
    }

    void paragraph(String text) {
        if (!text.isEmpty()) {
            write("<p>{}</p>", text);
        }
    }

    String finish() {
        return html + "</main>\n</body>\n</html>\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
