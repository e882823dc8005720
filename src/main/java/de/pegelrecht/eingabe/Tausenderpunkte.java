package de.pegelrecht.eingabe;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Finds coordinates such as 1.200 that were probably meant as 1200. Millimetres are common, so it objects only where no
 * other coordinate has a decimal point, and the large reading lies closer to some point of the case than the small one.
 */
final class Tausenderpunkte {
    private record Verdacht(Fundort ort, int achse, double wert) {}

    private final List<DoubleSummaryStatistics> achsen =
            List.of(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    private final List<Verdacht> verdaechtige = new ArrayList<>();
    private boolean mitDezimalpunkt;

    /** Reads one coordinate; {@code achse} is 0 for east and 1 for north. */
    double lies(Fundort ort, int achse) {
        double wert = Zahlen.zahl(ort.text(), Zahlen.KOORDINATE);
        achsen.get(achse).accept(wert);
        if (ort.text().indexOf('.') >= 0) {
            if (Zahlen.TAUSENDER.matcher(ziffern(ort)).matches()) {
                verdaechtige.add(new Verdacht(ort, achse, wert));
            } else {
                mitDezimalpunkt = true;
            }
        }
        return wert;
    }

    /** After all points are read. */
    void melde(Fehlerliste fehler) {
        for (Verdacht einer : mitDezimalpunkt ? List.<Verdacht>of() : verdaechtige) {
            DoubleSummaryStatistics alle = achsen.get(einer.achse());
            double mitte = (einer.wert() + 1000 * einer.wert()) / 2;
            if (einer.wert() > 0 ? alle.getMax() > mitte : alle.getMin() < mitte) {
                fehler.melde(
                        einer.ort(),
                        Zahlen.zweideutig(einer.ort().text(), ziffern(einer.ort()))
                                .meldung());
            }
        }
    }

    private static String ziffern(Fundort ort) {
        return ort.text().replace('−', '-').replace('–', '-').replaceFirst("\\s*m$", "");
    }
}
