package de.pegelrecht.bericht;

import de.pegelrecht.text.German;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The table of results as German Excel reads it: UTF-8 with a byte order mark, semicolons and decimal commas. */
public final class Csv {
    private static final Pattern FORMEL = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

    private Csv() {}

    public static String kopf() {
        return '\uFEFF'
                + zeilen(List.of(Ergebnistabelle.SPALTEN.stream()
                        .<Ergebnistabelle.Feld>map(spalte -> new Ergebnistabelle.Text(spalte.titel()))
                        .toList()));
    }

    public static String zeilen(List<List<Ergebnistabelle.Feld>> zeilen) {
        return zeilen.stream()
                .map(zeile -> zeile.stream().map(Csv::zelle).collect(Collectors.joining(";", "", "\r\n")))
                .collect(Collectors.joining());
    }

    private static String zelle(Ergebnistabelle.Feld feld) {
        if (feld instanceof Ergebnistabelle.Zahl zahl) {
            return German.number(zahl.zahl());
        }
        if (feld instanceof Ergebnistabelle.Tag tag) {
            return German.date(tag.tag());
        }
        String text = (feld instanceof Ergebnistabelle.Entwuerfe entwuerfe
                        ? Schrittespalten.alsText(entwuerfe)
                        : (Ergebnistabelle.Text) feld)
                .text();
        // Quotation marks alone do not keep Excel from computing a cell.
        return text.isEmpty()
                ? ""
                : '"' + (FORMEL.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
