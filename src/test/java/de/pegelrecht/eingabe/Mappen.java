package de.pegelrecht.eingabe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks for tests. */
final class Mappen {
    private Mappen() {}

    /** Takes a name and the rows for each sheet. Cells that Excel would store as numbers, dates or times become such. */
    static byte[] mit(String... blaetter) {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (Workbook mappe = new Workbook(inhalt, "Test", null)) {
            for (int i = 0; i < blaetter.length; i += 2) {
                Worksheet blatt = mappe.newWorksheet(blaetter[i].replace("(versteckt)", ""));
                if (blaetter[i].endsWith("(versteckt)")) {
                    blatt.setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
                }
                List<String> reihen = blaetter[i + 1].lines().toList();
                for (int reihe = 0; reihe < reihen.size(); reihe++) {
                    String[] zellen = reihen.get(reihe).split(";", -1);
                    for (int spalte = 0; spalte < zellen.length; spalte++) {
                        setze(blatt, reihe, spalte, zellen[spalte]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return inhalt.toByteArray();
    }

    private static void setze(Worksheet blatt, int reihe, int spalte, String text) {
        if (text.matches("-?\\d+(,\\d+)?")) {
            blatt.value(reihe, spalte, Double.parseDouble(text.replace(',', '.')));
        } else if (text.matches("\\d\\d:\\d\\d")) {
            blatt.value(reihe, spalte, LocalTime.parse(text).toSecondOfDay() / 86_400.0);
            blatt.style(reihe, spalte).format("hh:mm").set();
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            blatt.value(reihe, spalte, LocalDate.parse(text));
            blatt.style(reihe, spalte).format("dd.mm.yyyy").set();
        } else if (text.startsWith("=")) {
            blatt.formula(reihe, spalte, text.substring(1));
        } else if (!text.isEmpty()) {
            blatt.value(reihe, spalte, text);
        }
    }
}
