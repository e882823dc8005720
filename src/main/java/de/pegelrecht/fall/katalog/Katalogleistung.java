package de.pegelrecht.fall.katalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Parkbewegungen;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sound power that an entry's formula gives.
 *
 * @param jeVorgang it is that of one event, averaged over an hour
 * @param hoerbare how many persons are heard at once; 1 for other sources
 * @param herleitung the steps, as sentences
 * @param umfang the quantities in the words of a permit
 */
record Katalogleistung(
        double pegel,
        boolean jeVorgang,
        double hoerbare,
        @Nullable Parkbewegungen bewegungen,
        List<String> herleitung,
        List<String> umfang) {
    /** The source has the quantities that the formula needs. */
    static Katalogleistung von(Rechenart rechenart, Katalogwahl wahl, Quelle quelle) {
        Katalogangabe angabe = requireNonNull(quelle.katalog());
        double grundwert = wahl.wert(Katalogzahl.SCHALLLEISTUNG);
        return switch (rechenart) {
            case PARKPLATZ -> new Parkplatzformel(wahl, quelle).leistung();
            case STRECKE ->
                strecke(
                        grundwert,
                        angabe.laenge() != null
                                ? angabe.laenge()
                                : requireNonNull(quelle.ausdehnung().linie()).laenge(),
                        quelle.ausdehnung().ausgedehnt());
            case VORGANG ->
                new Katalogleistung(
                        grundwert,
                        true,
                        1,
                        null,
                        List.of("Ein Vorgang hat, über eine Stunde gemittelt, " + db(grundwert) + "."),
                        List.of());
            case LAUFEND ->
                new Katalogleistung(
                        grundwert,
                        false,
                        1,
                        null,
                        List.of("Die Schallleistung im Betrieb beträgt " + db(grundwert) + "."),
                        List.of());
            case PERSONEN -> personen(wahl, requireNonNull(angabe.personen()));
            case PLAETZE -> plaetze(grundwert, requireNonNull(angabe.plaetze()));
            case FUSSBALL -> fussball(wahl, requireNonNull(angabe.zuschauer()));
        };
    }

    static String db(double pegel) {
        return zahl(pegel) + " dB(A)";
    }

    static String zahl(double wert) {
        return German.number(Dezibel.runde(wert, 1));
    }

    private static Katalogleistung strecke(double jeMeter, double meter, boolean gezeichnet) {
        double pegel = jeMeter + Dezibel.pegel(meter);
        return new Katalogleistung(
                pegel,
                true,
                1,
                null,
                List.of(
                        "Eine Fahrt hat, über eine Stunde gemittelt, " + db(jeMeter) + " je Meter, auf " + zahl(meter)
                                + " m also " + db(pegel) + "."
                                + (gezeichnet
                                        ? ""
                                        : " Der ganze Weg ist in einem Punkt zusammengefasst; nehmen Sie dafür den nächstgelegenen.")),
                List.of("höchstens " + zahl(meter) + " m Weg je Fahrt"));
    }

    private static Katalogleistung personen(Katalogwahl wahl, int personen) {
        double einer = wahl.wert(Katalogzahl.SCHALLLEISTUNG);
        double hoerbare = Math.max(1, personen * wahl.zahl(Katalogzahl.ANTEIL).orElse(100.0) / 100);
        double pegel = einer + Dezibel.pegel(hoerbare);
        String alle = German.counted(personen, "Person", "Personen");
        return new Katalogleistung(
                pegel,
                false,
                hoerbare,
                null,
                List.of((hoerbare < personen
                                ? "Von " + alle + " sind " + zahl(hoerbare) + " zugleich zu hören"
                                : "Angesetzt: " + alle)
                        + ", jede mit " + db(einer) + ". Das ergibt " + db(pegel) + "."),
                List.of("höchstens " + alle + " zugleich"));
    }

    private static Katalogleistung plaetze(double einer, int plaetze) {
        double pegel = einer + Dezibel.pegel(plaetze);
        String alle = German.counted(plaetze, "Platz", "Plätze");
        return new Katalogleistung(
                pegel,
                false,
                1,
                null,
                List.of("Angesetzt: " + alle + " mit je " + db(einer) + ". Das ergibt " + db(pegel) + "."),
                List.of("höchstens " + alle + " zugleich bespielt"));
    }

    private static Katalogleistung fussball(Katalogwahl wahl, int zuschauer) {
        double spieler = wahl.wert(Katalogzahl.SCHALLLEISTUNG);
        double stufen = Math.log10(1.0 + zuschauer);
        double pfiffe = zuschauer <= wahl.wert(Katalogzahl.PFIFFE_BIS)
                ? wahl.wert(Katalogzahl.PFIFFE) + wahl.wert(Katalogzahl.PFIFFE_ANSTIEG) * stufen
                : wahl.wert(Katalogzahl.PFIFFE_DARUEBER) + wahl.wert(Katalogzahl.PFIFFE_DARUEBER_ANSTIEG) * stufen;
        double rand = wahl.wert(Katalogzahl.JE_ZUSCHAUER) + Dezibel.pegel(zuschauer);
        double pegel = Dezibel.summe(spieler, pfiffe, rand);
        return new Katalogleistung(
                pegel,
                false,
                1,
                null,
                List.of("Die Spieler haben " + db(spieler) + ", die Pfiffe " + db(pfiffe)
                        + (zuschauer == 0 ? "" : ", " + zuschauer + " Zuschauer " + db(rand)) + ". Das ergibt "
                        + db(pegel) + "."),
                List.of(zuschauer == 0 ? "keine Zuschauer" : "höchstens " + zuschauer + " Zuschauer"));
    }
}
