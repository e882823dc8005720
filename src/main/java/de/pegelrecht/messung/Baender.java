package de.pegelrecht.messung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Frequenzbewertung;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean levels of a row in octaves or thirds, from which its L_Aeq and L_Ceq follow. */
final class Baender {
    private static final Pattern FREQUENZ = Pattern.compile(
            "(?i)(?<![\\d.,/])(\\d{1,5}(?:[.,]\\d{1,3})?) ?(k)?(?:hz|(?<=k)\\b)|^(\\d{1,5}(?:[.,]\\d{1,3})?)$");
    private static final Pattern GROESSE = Pattern.compile("(?i)l([acz])f?eq(_dt)?");

    /** The thirds of 63 Hz and 8 kHz. A spectrum that lacks any between them understates the level. */
    private static final int UNTEN = 18;

    private static final int OBEN = 39;

    /** The third of 31.5 Hz; the C-weighting passes it nearly whole. */
    private static final int UNTEN_FUER_C = 15;

    private static final int WENIGSTE = 8;

    private record Band(Spalte spalte, double hertz, Frequenzbewertung bewertung) {}

    private final List<Band> alle;
    private final double[] nachA;
    private final double[] nachC;

    private Baender(List<Band> alle) {
        this.alle = alle;
        Band erstes = alle.get(0);
        // Taking the A-weighting back would blow up the meter's own noise at low frequencies.
        boolean mitC =
                erstes.bewertung() != Frequenzbewertung.A && Frequenzbewertung.terz(erstes.hertz()) <= UNTEN_FUER_C;
        nachA = faktoren(Frequenzbewertung.A);
        nachC = mitC ? faktoren(Frequenzbewertung.C) : new double[0];
    }

    /** With {@code nurJeZeile}, only quantities that end in "_dt" count. */
    static Optional<Baender> suche(Kopf kopf, boolean nurJeZeile) {
        Map<Frequenzbewertung, List<Band>> jeBewertung = new EnumMap<>(Frequenzbewertung.class);
        for (Spalte spalte : kopf.spalten()) {
            String darueber =
                    spalte.gruppe().matches("(?is).*l[acz][a-z]*(eq|max|min).*") ? spalte.gruppe() : kopf.abschnitt();
            Matcher groesse = GROESSE.matcher(
                    spalte.ueberschrift().matches("(?is).*l[acz].*") ? spalte.ueberschrift() : darueber);
            OptionalDouble hertz = hertz(spalte);
            if (hertz.isPresent() && groesse.find() && (!nurJeZeile || groesse.group(2) != null)) {
                Frequenzbewertung bewertung =
                        Frequenzbewertung.valueOf(groesse.group(1).toUpperCase(Locale.ROOT));
                jeBewertung
                        .computeIfAbsent(bewertung, neu -> new ArrayList<>())
                        .add(new Band(spalte, hertz.getAsDouble(), bewertung));
            }
        }
        return jeBewertung.values().stream()
                .filter(Baender::vollstaendig)
                .reduce((einer, spaeterer) -> spaeterer)
                .map(Baender::new);
    }

    /** A number is a band's heading only among others like it. */
    static boolean istBand(Spalte spalte, Kopf kopf) {
        return hertz(spalte).isPresent()
                && kopf.spalten().stream()
                                .filter(eine -> hertz(eine).isPresent())
                                .count()
                        >= WENIGSTE;
    }

    Spalte erste() {
        return alle.get(0).spalte();
    }

    IntStream spalten() {
        return alle.stream().mapToInt(band -> band.spalte().nummer());
    }

    String text() {
        return (nachC.length == 0 ? "Der LAeq ist" : "LAeq und LCeq sind") + " aus den " + alle.size() + " Bändern von "
                + German.number(alle.get(0).hertz()) + " bis "
                + German.number(alle.get(alle.size() - 1).hertz())
                + " Hz berechnet. Der Breitbandpegel des Geräts kann etwas abweichen, bei tiefen Tönen auch um mehr als 1 dB.";
    }

    /** The row's L_Aeq and L_Ceq; NaN if a band is missing. */
    double[] pegel(Tabellenzeile zeile) {
        double summeA = 0;
        double summeC = 0;
        for (int i = 0; i < nachA.length; i++) {
            double energie = Dezibel.energie(
                    Pegelzelle.inJederBewertung(zeile.zelle(alle.get(i).spalte().nummer())));
            summeA += energie * nachA[i];
            summeC += nachC.length == 0 ? Double.NaN : energie * nachC[i];
        }
        return new double[] {Pegelzelle.moeglich(10 * Math.log10(summeA)), Pegelzelle.moeglich(10 * Math.log10(summeC))
        };
    }

    private double[] faktoren(Frequenzbewertung ziel) {
        return alle.stream()
                .mapToDouble(band -> Dezibel.energie(
                        ziel.bei(band.hertz()) - band.bewertung().bei(band.hertz())))
                .toArray();
    }

    private static OptionalDouble hertz(Spalte spalte) {
        return Stream.of(spalte.name(), spalte.einheit())
                .map(FREQUENZ::matcher)
                .filter(Matcher::find)
                .mapToDouble(zahl -> Double.parseDouble(
                                requireNonNullElse(zahl.group(1), zahl.group(3)).replace(',', '.'))
                        * (zahl.group(2) == null ? 1 : 1000))
                .filter(hertz -> hertz > 0)
                .findFirst();
    }

    private static boolean vollstaendig(List<Band> baender) {
        long[] terzen = baender.stream()
                .mapToLong(band -> Frequenzbewertung.terz(band.hertz()))
                .toArray();
        long[] schritte = IntStream.range(1, terzen.length)
                .mapToLong(i -> terzen[i] - terzen[i - 1])
                .distinct()
                .toArray();
        return schritte.length == 1
                && (schritte[0] == 1 || schritte[0] == 3)
                && terzen[0] <= UNTEN
                && terzen[terzen.length - 1] >= OBEN;
    }
}
