package de.pegelrecht.messung;

import de.pegelrecht.messung.Intervall.Zustand;
import de.pegelrecht.messung.Rohzeile.Werte;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the levels of a row and the flags that qualify them. */
final class Werteleser {
    private static final Set<String> AUS =
            Set.of("", "0", "00", "000", "n", "no", "nein", "false", "falsch", "off", "aus", "ok", "none");
    private static final Set<String> FREMD = Set.of("c", "z", "dbc", "dbz", "lin", "flat");
    private static final Set<String> ALLTAG =
            Set.of("valid", "gueltig", "start", "run", "stop", "resume", "continue", "battery");
    private static final Pattern LISTE = Pattern.compile("[;,|/+]");
    private static final Pattern ZU_LAUT = Pattern.compile("(?iu)over|ovl|\\bol\\b|(ü|ue)berst|>");
    private static final int GEMERKTE_MARKEN = 1000;

    /** A- and C-weighting differ by less than this where A is the higher. */
    private static final double C_UNTER_A = 3;

    /** What rounding and a meter's sampling can add up to. */
    private static final double SPIEL = 0.5;

    private static final Set<Rolle> FOLGENREICH = EnumSet.range(Rolle.UEBERSTEUERT, Rolle.AUSSCHLUSS);

    private final Befunde befunde;
    private final int laeq;
    private final int lafmax;
    private final int minimum;
    private final @Nullable Baender baender;
    private final int lafteq;
    private final int lceq;
    private final List<Merker> merker = new ArrayList<>();
    private final Map<String, Set<Rolle>> marken = new HashMap<>();

    private record Merker(int spalte, Rolle rolle) {}

    Werteleser(Spaltenwahl wahl, Befunde befunde) {
        this.befunde = befunde;
        laeq = wahl.nummer(Rolle.LAEQ);
        lafmax = wahl.nummer(Rolle.LAFMAX);
        lafteq = wahl.nummer(Rolle.LAFTEQ);
        minimum = wahl.nummer(Rolle.MINIMUM);
        baender = wahl.baender().orElse(null);
        lceq = wahl.nummer(Rolle.LCEQ);
        for (Rolle rolle : EnumSet.range(Rolle.BEWERTUNG, Rolle.MARKE)) {
            wahl.alle(rolle).forEach(spalte -> merker.add(new Merker(spalte.nummer(), rolle)));
        }
    }

    IntStream spalten() {
        return Stream.of(
                        IntStream.of(laeq, lafmax, minimum, lafteq, lceq),
                        merker.stream().mapToInt(Merker::spalte),
                        baender == null ? IntStream.empty() : baender.spalten())
                .flatMapToInt(strom -> strom);
    }

    /** The row has no level and only notes an event, such as the end of the measurement. */
    boolean nurEreignis(Tabellenzeile zeile) {
        return zeile.zelle(laeq).isEmpty()
                && merker.stream()
                        .anyMatch(einer -> einer.rolle() == Rolle.SATZART
                                ? !zeile.zelle(einer.spalte()).isEmpty()
                                : einer.rolle() == Rolle.MARKE
                                        && Spelling.normalized(zeile.zelle(einer.spalte()))
                                                .matches("start|stopp?|ende?"));
    }

    Werte lies(Tabellenzeile zeile) {
        Set<Rolle> gesetzt = merker.isEmpty() ? Set.of() : gesetzt(zeile);
        if (gesetzt.contains(Rolle.AUSSCHLUSS)) {
            befunde.zaehle(Befunde.Art.AUSGESCHLOSSEN, zeile.nummer());
            return Werte.ohne(Zustand.AUSGESCHLOSSEN);
        }
        if (gesetzt.contains(Rolle.PAUSE) || gesetzt.contains(Rolle.UNGUELTIG)) {
            boolean pause = !gesetzt.contains(Rolle.UNGUELTIG);
            befunde.zaehle(pause ? Befunde.Art.PAUSE : Befunde.Art.VERWORFEN, zeile.nummer());
            return pause ? Werte.ohne(Zustand.PAUSE) : ohneMittel(zeile, gesetzt, Double.NaN);
        }
        return gemessen(zeile, gesetzt);
    }

    private Werte gemessen(Tabellenzeile zeile, Set<Rolle> gesetzt) {
        double[] summen = baender == null ? null : baender.pegel(zeile);
        double mittel = summen == null ? Pegelzelle.pegel(zeile.zelle(laeq), 'a') : summen[0];
        double maximum = Pegelzelle.pegel(zeile.zelle(lafmax), 'a');
        if (gesetzt.contains(Rolle.BEWERTUNG)
                || (Double.isNaN(mittel) && Pegelzelle.istFremdBewertet(zeile.zelle(laeq)))) {
            throw befunde.fehler(
                    zeile.nummer(),
                    "Der Pegel ist C-bewertet (dBC) oder unbewertet und lässt sich nicht in dB(A) umrechnen. Exportieren Sie den A-bewerteten Mittelungspegel (LAeq), oder messen Sie neu.");
        }
        if (Double.isNaN(mittel)) {
            befunde.zaehle(
                    zeile.zelle(laeq).startsWith("#FORMEL") ? Befunde.Art.FORMEL : Befunde.Art.UNGUELTIG,
                    zeile.nummer());
            return ohneMittel(zeile, gesetzt, maximum);
        }
        Werte werte = new Werte(
                mittel,
                nichtUnter(maximum, Pegelzelle.pegel(zeile.zelle(minimum), 'a')),
                nichtUnter(Pegelzelle.pegel(zeile.zelle(lafteq), 'a'), mittel - SPIEL),
                nichtUnter(summen == null ? Pegelzelle.pegel(zeile.zelle(lceq), 'c') : summen[1], mittel - C_UNTER_A),
                gesetzt.contains(Rolle.UEBERSTEUERT) ? Zustand.UEBERSTEUERT : Zustand.GUELTIG);
        melde(zeile.nummer(), werte, gesetzt);
        return werte;
    }

    private static double nichtUnter(double wert, double schranke) {
        return wert < schranke ? Double.NaN : wert;
    }

    /** An overload without a number is no harmless gap. */
    private Werte ohneMittel(Tabellenzeile zeile, Set<Rolle> gesetzt, double maximum) {
        boolean uebersteuert = gesetzt.contains(Rolle.UEBERSTEUERT)
                || ZU_LAUT.matcher(zeile.zelle(laeq) + " " + zeile.zelle(lafmax))
                        .find();
        if (uebersteuert) {
            befunde.zaehle(Befunde.Art.UEBERSTEUERT, zeile.nummer());
        }
        return new Werte(
                Double.NaN, maximum, Double.NaN, Double.NaN, uebersteuert ? Zustand.UEBERSTEUERT : Zustand.UNGUELTIG);
    }

    private void melde(int zeile, Werte werte, Set<Rolle> gesetzt) {
        if (lafmax >= 0 && Double.isNaN(werte.lafmax())) {
            befunde.zaehle(Befunde.Art.OHNE_MAXIMUM, zeile);
        }
        if ((lceq >= 0 && Double.isNaN(werte.lceq())) || (lafteq >= 0 && Double.isNaN(werte.lafteq()))) {
            befunde.zaehle(Befunde.Art.OHNE_NEBENWERT, zeile);
        }
        if (!gesetzt.isEmpty()) {
            gesetzt.forEach(rolle -> befunde.zaehle(
                    switch (rolle) {
                        case UEBERSTEUERT -> Befunde.Art.UEBERSTEUERT;
                        case UNTERSTEUERT -> Befunde.Art.UNTERSTEUERT;
                        default -> Befunde.Art.MARKIERT;
                    },
                    zeile));
        }
    }

    private Set<Rolle> gesetzt(Tabellenzeile zeile) {
        Set<Rolle> gesetzt = EnumSet.noneOf(Rolle.class);
        for (Merker einer : merker) {
            String zelle = zeile.zelle(einer.spalte());
            if (zelle.isEmpty()) {
                continue;
            }
            if (einer.rolle() == Rolle.MARKE || einer.rolle() == Rolle.SATZART) {
                gesetzt.addAll(
                        marken.size() < GEMERKTE_MARKEN
                                ? marken.computeIfAbsent(zelle, Werteleser::deute)
                                : marken.getOrDefault(zelle, deute(zelle)));
            } else if (einer.rolle() == Rolle.AUSSCHLUSS && istAn(zelle)) {
                gesetzt.add(istAusschluss(zelle) ? Rolle.AUSSCHLUSS : Rolle.MARKE);
            } else if (einer.rolle() == Rolle.GUELTIG) {
                if (!istAn(zelle) && !zelle.equalsIgnoreCase("ok")) {
                    gesetzt.add(Rolle.UNGUELTIG);
                }
            } else if (einer.rolle() == Rolle.BEWERTUNG ? FREMD.contains(Spelling.normalized(zelle)) : istAn(zelle)) {
                gesetzt.add(einer.rolle());
            }
        }
        return gesetzt;
    }

    /** An exclusion lowers the level, so it takes a clear yes; "n/a" or an error is none. */
    private static boolean istAusschluss(String zelle) {
        return Pegelzelle.istZahl(zelle)
                || Spelling.normalized(zelle).matches("x?|j|ja|y|yes|true|wahr|on|an")
                || Rolle.von(zelle) == Rolle.AUSSCHLUSS;
    }

    /** Meters differ in their marks, so whatever is not a known "off" is on, a lone "*" or "!" too. */
    private static boolean istAn(String zelle) {
        String kern = Spelling.normalized(zelle);
        return kern.isEmpty() ? !zelle.startsWith("-") : !AUS.contains(kern) && Pegelzelle.inJederBewertung(zelle) != 0;
    }

    private static Set<Rolle> deute(String liste) {
        Set<Rolle> rollen = EnumSet.noneOf(Rolle.class);
        LISTE.splitAsStream(liste)
                .map(Spelling::normalized)
                .filter(wort -> !AUS.contains(wort) && !ALLTAG.contains(wort))
                .forEach(wort -> {
                    Rolle rolle = wort.startsWith("calibrat") || wort.startsWith("kalibrier")
                            ? Rolle.UNGUELTIG
                            : Rolle.von(wort);
                    rollen.add(rolle != null && FOLGENREICH.contains(rolle) ? rolle : Rolle.MARKE);
                });
        return rollen;
    }
}
