package de.pegelrecht.app.workshop.catalog;

/** A page that needs no other file. Markup comes only from templates; every value put into one is escaped. */
final class HtmlPage {
    private static final String STYLE = """
            :root { color-scheme: light; }
            body { margin: 0 auto; max-width: 62rem; padding: 2rem 1.25rem 4rem; color: #1d2329; background: #fff;
              font: 1rem/1.5 system-ui, "Segoe UI", sans-serif; overflow-wrap: anywhere; }
            h1 { font-size: 1.9rem; margin: 0 0 .5rem; }
            h2 { font-size: 1.45rem; margin: 2.5rem 0 .75rem; border-bottom: 2px solid #1f4e79; }
            h3 { font-size: 1.15rem; margin: 2rem 0 .4rem; }
            h4 { font-size: 1rem; margin: 0; }
            p { margin: .4rem 0; }
            a { color: #1f4e79; text-underline-offset: .15em; }
            nav h3 { margin-top: 1.25rem; }
            nav ul { columns: 2 22rem; column-gap: 2rem; list-style: none; margin: 0; padding: 0; }
            nav li::first-letter { text-transform: uppercase; }
            nav li { break-inside: avoid; padding: .15rem 0 .15rem 1rem; text-indent: -1rem; }
            article { margin: 1.25rem 0; padding: .1rem 0 .1rem 1rem; border-left: 3px solid #c9d3dc; }
            article:target, article:has(:target) { border-color: #1f4e79; }
            article h3 { font-size: 1rem; margin: 0; }
            article.schlecht { border-color: #a32020; }
            pre, code { font: .82rem/1.45 ui-monospace, Consolas, monospace; }
            pre { margin: .5rem 0; padding: .6rem .8rem; background: #f4f6f8; white-space: pre-wrap; }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; margin: .4rem 0; }
            dt, .leise { color: #525c66; }
            dd { margin: 0; white-space: pre-line; }
            details ul { margin: .25rem 0; padding-left: 1.25rem; font-size: .92rem; }
            summary { cursor: pointer; }
            table { border-collapse: collapse; width: 100%; }
            th, td { padding: .3rem .6rem .3rem 0; border-bottom: 1px solid #dde3e8; text-align: left; vertical-align: top; }
            .zahl { text-align: right; white-space: nowrap; }
            .bilanz, .vermerk { margin: .75rem 0; padding: .6rem 1rem; border-left: 4px solid; }
            .bilanz { font-size: 1.15rem; font-weight: 600; }
            .vermerk { border-color: #8a6100; background: #fdf6e3; }
            .bilanz.gut { color: #1c5c2e; background: #edf7ef; }
            .bilanz.schlecht { color: #a32020; background: #fcf0f0; }
            td.schlecht { color: #a32020; font-weight: 600; }
            @media print {
              body { max-width: none; padding: 0; font-size: 10pt; }
              pre, code { font-size: 7.5pt; }
              a { color: inherit; text-decoration: none; }
              h2, h3, h4 { break-after: avoid; }
              article, tr { break-inside: avoid; }
              .zurueck { display: none; }
            }
            """;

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
