package de.pegelrecht.report.text;

import static de.pegelrecht.report.text.TextLayout.BULLET;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.report.text.TextLayout.Row;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures of a meter file as text. */
public final class MessauswertungReport {
    private MessauswertungReport() {}

    public static String of(Messauswertung messung, boolean colour) {
        TextLayout layout = new TextLayout(colour);
        layout.paragraph("Messdatei:   ", messung.datei(), Style.BOLD);
        layout.paragraph("Zeitraum:    ", time(messung.beginn()) + " bis " + time(messung.ende()) + " (Ortszeit)");
        duration(layout, "Gemessen:    ", messung.dauerS(), "", Style.NORMAL);
        duration(layout, "Übersteuert: ", messung.uebersteuertS(), "; die Pegel sind Mindestwerte", Style.YELLOW);
        duration(layout, "Pausen:      ", messung.pauseS(), "", Style.NORMAL);
        duration(layout, "Ungültig:    ", messung.ungueltigS(), "; in den Pegeln nicht enthalten", Style.YELLOW);
        duration(layout, "Lücken:      ", messung.lueckenS(), "; in den Pegeln nicht enthalten", Style.YELLOW);
        layout.blankLine();
        List<Row> rows = List.of(
                row("Mittelungspegel", "LAeq", messung.laeq(), "dB(A)"),
                row("Maximalpegel", "LAFmax", messung.lafmax(), "dB(A)"),
                row("Taktmaximal-Mittelungspegel", "LAFTeq", messung.lafteq(), "dB(A)"),
                row("Hintergrundpegel", "LAF95", messung.laf95(), "dB(A)"),
                row("C-bewerteter Mittelungspegel", "LCeq", messung.lceq(), "dB(C)"),
                row("Differenz", "LCeq − LAeq", messung.lceqMinusLaeq(), "dB"));
        layout.table(rows, column -> column == 2);
        layout.heading("Hinweise");
        messung.hinweise().forEach(hinweis -> layout.paragraph(BULLET, hinweis));
        return layout.toString();
    }

    private static Row row(String name, String symbol, @Nullable Double pegel, String unit) {
        return pegel == null
                ? new Row(name, symbol, "–", "geht aus der Datei nicht hervor")
                : new Row(name, symbol, German.pegel(pegel), unit);
    }

    private static void duration(TextLayout layout, String name, BigDecimal seconds, String suffix, Style style) {
        if (seconds.signum() > 0) {
            Duration duration = Duration.ofMillis(seconds.movePointRight(3).longValue());
            layout.paragraph(name, German.duration(duration) + suffix, style);
        }
    }

    private static String time(LocalDateTime time) {
        return German.date(time.toLocalDate()) + " "
                + DateTimeFormatter.ISO_LOCAL_TIME.format(time).replace('.', ',');
    }
}
