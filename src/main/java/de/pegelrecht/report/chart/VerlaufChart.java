package de.pegelrecht.report.chart;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** The level over one day, with the night, the Ruhezeiten and the loudest hour. */
public final class VerlaufChart {
    private static final Pen RUHEZEIT = new Pen("#fbefcf", "#d9bd72", 0.5);

    private final Verlauf verlauf;
    private final TimeChartBuilder chart;

    private VerlaufChart(Verlauf verlauf, Map<Zeit, Double> richtwerte) {
        this.verlauf = verlauf;
        chart = new TimeChartBuilder(DoubleStream.concat(
                verlauf.stufen().stream().mapToDouble(Verlauf.Stufe::pegel),
                verlauf.zeiten().stream()
                        .map(band -> richtwerte.get(band.zeit()))
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)));
    }

    public static Chart of(Verlauf verlauf, String ort, boolean selten, Map<Zeit, Double> richtwerte) {
        String title = Chart.Label.fitted(ort, 260) + ": " + verlauf.tag() + (selten ? ", seltenes Ereignis" : "");
        return new VerlaufChart(verlauf, richtwerte).draw(title, richtwerte);
    }

    private Chart draw(String title, Map<Zeit, Double> richtwerte) {
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            if (band.zeit() == Zeit.NACHT) {
                band(band.von(), band.bis(), "Nacht", Pen.filled("#e6eaef"));
            } else if (band.zeit() != Zeit.TAG) {
                band(band.von(), band.bis(), "Ruhezeit", RUHEZEIT);
            }
        }
        mark(Verlauf.Art.RUHEZEIT, "Ruhezeit mit Zuschlag", RUHEZEIT);
        mark(Verlauf.Art.AUSGELASSEN, "nicht gewertet", new Pen(ChartBuilder.WHITE, ChartBuilder.MUTED, 0.6, true));
        chart.titleAndGrid(title);
        if (verlauf.gemessen()) {
            curve();
        } else {
            bars();
        }
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            chart.limit(x(band.von()), x(band.bis()), richtwerte.get(band.zeit()), "Richtwert");
        }
        mark(Verlauf.Art.LAUTESTE_STUNDE, "lauteste Nachtstunde", Pen.stroke(ChartBuilder.VIOLET, 1.8));
        int hours = verlauf.stunden().size() - 1;
        for (int hour = 0; hour <= hours; hour += hours > 12 ? 2 : 1) {
            chart.tick(x(60 * hour), verlauf.stunden().get(hour) + (hour == 0 ? " Uhr" : ""));
        }
        String shown = verlauf.gemessen()
                ? "Gemessener Mittelungspegel jeder Minute, ohne Zuschläge."
                : "Mittel jeder Stunde mit Ton- und Impulszuschlägen, ohne Ruhezeitenzuschlag. Jede Quelle läuft darin so lange, wie ihre Zeiten es zulassen.";
        return chart.build(
                "Pegelverlauf",
                shown + " Der Richtwert gilt für den Beurteilungspegel, nicht für die einzelnen Werte.");
    }

    private void bars() {
        Pen pen = Pen.filled("#7fa3c6");
        for (Verlauf.Stufe stufe : verlauf.stufen()) {
            double y = chart.y(stufe.pegel());
            chart.rectangle(
                    x(stufe.von()) + 4, y, x(stufe.bis()) - x(stufe.von()) - 8, TimeChartBuilder.BOTTOM - y, pen);
        }
        chart.legend("Pegel der Anlage", pen);
    }

    private void curve() {
        Path2D line = new Path2D.Double();
        int end = -1;
        for (Verlauf.Stufe stufe : verlauf.stufen()) {
            if (stufe.von() == end) {
                line.lineTo(x(stufe.von()), chart.y(stufe.pegel()));
            } else {
                line.moveTo(x(stufe.von()), chart.y(stufe.pegel()));
            }
            line.lineTo(x(stufe.bis()), chart.y(stufe.pegel()));
            end = stufe.bis();
        }
        chart.shape(line, Pen.stroke(ChartBuilder.BLUE, 1));
        chart.legend("gemessen", Pen.stroke(ChartBuilder.BLUE, 1));
    }

    private void mark(Verlauf.Art art, String name, Pen pen) {
        verlauf.marken().stream()
                .filter(marke -> marke.art() == art)
                .forEach(marke -> band(marke.von(), marke.bis(), name, pen));
    }

    private void band(int from, int to, String name, Pen pen) {
        double top = TimeChartBuilder.TOP;
        chart.rectangle(x(from), top, x(to) - x(from), TimeChartBuilder.BOTTOM - top, pen);
        chart.legend(name, (x, y) -> chart.rectangle(x - 7, y - 5, 14, 10, pen));
    }

    private double x(int minute) {
        double share = minute / (60.0 * (verlauf.stunden().size() - 1));
        return TimeChartBuilder.LEFT + share * (TimeChartBuilder.RIGHT - TimeChartBuilder.LEFT);
    }
}
