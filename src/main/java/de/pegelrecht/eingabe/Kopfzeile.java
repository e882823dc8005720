package de.pegelrecht.eingabe;

import de.pegelrecht.fall.Gebiet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The headings of a sheet, which reports spread over up to three rows: quantity, time and unit.
 *
 * @param ersteDaten the index of the first row below them
 */
record Kopfzeile(int zeile, List<String> ueberschriften, int ersteDaten) {
    private static final int ZELLEN_IM_TITEL = 2;
    private static final int MEISTE_ZEILEN = 3;
    private static final Pattern ZAHL = Pattern.compile("-?\\d+([.,:]\\d+)?");
    private static final Pattern EINHEIT =
            Pattern.compile("(?i)-|\\[.*]|(?:in )?\\(?(?:dB ?(?:\\(.\\)|A)?|k?m|m[²2]|h|min|s|Uhr|%|km/h)\\)?");

    /** A row that could be data is never skipped as a title: it is taken for the header, and fails as one. */
    static Kopfzeile von(Blatt blatt, Spaltenwahl wahl) {
        List<Blatt.Reihe> reihen = blatt.reihen();
        int kopf = IntStream.range(0, reihen.size())
                .filter(i -> istKopf(reihen.get(i), wahl))
                .findFirst()
                .orElse(0);
        boolean schmal = reihen.get(kopf).gefuellte().count() <= ZELLEN_IM_TITEL;
        int erste = IntStream.range(0, kopf)
                .filter(i -> schmal && reihen.get(i).gefuellte().count() > 1)
                .findFirst()
                .orElse(kopf);
        List<String> ueberschriften = reihen.get(erste).zellen();
        int daten = erste + 1;
        while (daten < Math.min(reihen.size(), erste + MEISTE_ZEILEN) && istUnterzeile(reihen.get(daten))) {
            ueberschriften = verbinde(ueberschriften, reihen.get(daten++));
        }
        return new Kopfzeile(
                reihen.get(erste).nummer(),
                ueberschriften.stream()
                        .map(text -> text.replaceAll("\\s+", " ").strip())
                        .toList(),
                daten);
    }

    String ueberschrift(int spalte) {
        return spalte < ueberschriften.size() ? ueberschriften.get(spalte) : "";
    }

    private static boolean istKopf(Blatt.Reihe reihe, Spaltenwahl wahl) {
        long gefuellt = reihe.gefuellte().count();
        return gefuellt > ZELLEN_IM_TITEL
                || (gefuellt > 1
                        && reihe.gefuellte()
                                .anyMatch(text -> ZAHL.matcher(text).matches() || Woerter.kennt(text, Gebiet.class)))
                || (gefuellt > 1
                        && reihe.gefuellte()
                                .allMatch(text ->
                                        wahl.ignoriert(text) || wahl.ziel(text).isPresent()));
    }

    private static boolean istUnterzeile(Blatt.Reihe reihe) {
        return reihe.gefuellte()
                .allMatch(text -> istZeit(text) || EINHEIT.matcher(text).matches());
    }

    private static boolean istZeit(String text) {
        return Ueberschriften.zeit(Ueberschriften.ohneEinheit(text)).isPresent();
    }

    /** A heading merged across its times stands only above the first of them. */
    private static List<String> verbinde(List<String> oben, Blatt.Reihe unten) {
        List<String> ganz = new ArrayList<>();
        String links = "";
        for (int i = 0; i < Math.max(oben.size(), unten.zellen().size()); i++) {
            String text = i < oben.size() ? oben.get(i) : "";
            String zusatz = unten.zelle(i);
            if (istZeit(zusatz)) {
                links = text.isEmpty() ? links : text;
                String einheit = Ueberschriften.einheit(links);
                ganz.add(Ueberschriften.ohneEinheit(links) + " " + zusatz
                        + (einheit.isEmpty() ? "" : " [" + einheit + "]"));
            } else {
                links = "";
                String einheit = zusatz.replaceFirst("^in ", "").replaceFirst("^[\\[(](.*)[])]$", "$1");
                ganz.add(zusatz.isEmpty() ? text : text + " [" + einheit + "]");
            }
        }
        return ganz;
    }
}
