package de.pegelrecht.regelwerk.pruefung.geraet;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Leitfadenabstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Puts a device's limits at one place into words.
 *
 * @param offen the other answers under which {@code unguenstig} was found
 */
record Geraetetext(
        Geraet geraet, Ort ort, Grenzsuche.Grenzen grenzen, Grenzsuche.Grenzen unguenstig, List<String> offen) {
    static String einleitung(String quelle, int gesucht, int orte) {
        String text = "Mit dem Mindestabstand oder mit der höchsten Schallleistung lautet das Ergebnis für "
                + German.quote(quelle)
                + " am genannten Ort „erfüllt“, wenn alle anderen Angaben und Annahmen bleiben. Werte für Tag und Nacht"
                + " müssen beide eingehalten sein. Alle Werte sind nachgerechnet und zur sicheren Seite gerundet.";
        if (gesucht < orte) {
            return text + " Sie liegen nur für " + gesucht + " der " + orte
                    + " Orte vor; die übrigen können mehr verlangen.";
        }
        return orte > 1 ? text + " Für alle Orte zusammen gilt die niedrigste Schallleistung." : text;
    }

    Geraetegrenzen.AmOrt amOrt(List<EntschiedeneZeile> zeilen, Optional<Leitfadenabstand> leitfaden) {
        boolean anders = !grenzen.abstand().equals(unguenstig.abstand())
                || !grenzen.leistung().equals(unguenstig.leistung());
        List<String> saetze = new ArrayList<>();
        grenzen.abstand().ifPresent(meter -> saetze.add(abstand(meter)));
        if (!grenzen.leistung().isEmpty()) {
            saetze.add(leistung(zeilen));
        }
        if (anders) {
            saetze.add(vorbehalt());
        }
        if (entfernung().art() == Geraet.Entfernung.Art.OHNE_BEDEUTUNG) {
            saetze.add(
                    "Einen Mindestabstand nennt die Rechnung nicht, weil der Pegel hier nicht allein vom Abstand abhängt.");
        }
        if (grenzen.bedingt()) {
            saetze.add("Knapp jenseits der Grenze lautet das Ergebnis noch „bedingt erfüllt“.");
        }
        zeilen.stream()
                .map(zeile -> zeile.punkt().groesse())
                .filter(groesse -> !Grenzsuche.GROESSEN.contains(groesse))
                .distinct()
                .forEach(groesse ->
                        saetze.add("Für die Prüfung " + German.quote(groesse.text()) + " gelten die Werte nicht."));
        leitfaden.ifPresent(einer -> saetze.add(einer.satz().text() + genuegt(einer.meter())));
        return new Geraetegrenzen.AmOrt(
                ort.id(),
                Optional.ofNullable(entfernung().meter()).map(Geraetetext::zahl).orElse(null),
                grenzen.abstand().map(Geraetetext::zahl).orElse(null),
                unguenstig
                        .abstand()
                        .filter(meter -> anders)
                        .map(Geraetetext::zahl)
                        .orElse(null),
                grenzen.leistung().entrySet().stream()
                        .map(eine -> new Geraetegrenzen.Leistung(
                                eine.getKey(),
                                zahl(bisher(eine.getKey())),
                                zahl(eine.getValue()),
                                Optional.ofNullable(unguenstig.leistung().get(eine.getKey()))
                                        .filter(db -> anders)
                                        .map(Geraetetext::zahl)
                                        .orElse(null)))
                        .toList(),
                leitfaden
                        .map(Leitfadenabstand::meter)
                        .filter(meter -> meter > 0)
                        .map(Geraetetext::zahl)
                        .orElse(null),
                List.copyOf(saetze));
    }

    private String abstand(double meter) {
        Double bisher = entfernung().meter();
        return "Mindestabstand" + (entfernung().art() == Geraet.Entfernung.Art.GRUNDRISS ? " im Grundriss: " : ": ")
                + German.number(meter) + " m"
                + (bisher == null ? "." : " (im Fall " + German.number(bisher) + " m).")
                + (meter == Grenzsuche.NAECHSTER_ABSTAND ? " Weniger ist nicht versucht." : "");
    }

    private String leistung(List<EntschiedeneZeile> zeilen) {
        Set<Zeit> zeiten = grenzen.leistung().keySet();
        StringBuilder text = new StringBuilder("Höchste Schallleistung: ");
        double niedrigste = Collections.min(grenzen.leistung().values());
        if (einWert(zeiten)) {
            text.append(pegel(niedrigste))
                    .append(" (im Fall ")
                    .append(German.number(bisher(Zeit.NACHT)))
                    .append("), da das Gerät tags und nachts gleich laut ist.");
        } else {
            text.append(jeZeit(
                            zeiten, zeit -> pegel(hoechste(zeit)) + " (im Fall " + German.number(bisher(zeit)) + ")"))
                    .append('.');
        }
        double obergrenze = Double.POSITIVE_INFINITY;
        Pegelangabe spitze = geraet.quelle().lwaMax();
        if (spitze != null && !spitze.keine()) {
            // A case has one peak for all times, and no mean above it.
            obergrenze = spitze.wert()
                    + zeiten.stream()
                            .mapToDouble(zeit -> hoechste(zeit) - bisher(zeit))
                            .min()
                            .orElseThrow();
            text.append(" Die Spitzen dürfen dabei zu keiner Zeit über ")
                    .append(pegel(obergrenze))
                    .append(" liegen (im Fall ")
                    .append(German.number(spitze.wert()))
                    .append(')')
                    .append(
                            !einWert(zeiten)
                                            && obergrenze
                                                    < Collections.max(
                                                            grenzen.leistung().values())
                                    ? ", also auch die Schallleistung nicht."
                                    : ".");
        }
        if (einWert(zeiten) && Math.min(obergrenze, hoechste(Zeit.TAG)) > niedrigste) {
            text.append(" Nur mit einem Nachtmodus genügen tags ")
                    .append(pegel(Math.min(obergrenze, hoechste(Zeit.TAG))))
                    .append(" und nachts ")
                    .append(pegel(niedrigste))
                    .append('.');
        }
        zeilen.stream()
                .filter(zeile -> zeile.urteil() != Urteil.ERFUELLT
                        && Grenzsuche.GROESSEN.contains(zeile.punkt().groesse()))
                .map(zeile -> zeile.punkt().zeit())
                .filter(zeit -> !zeiten.contains(zeit))
                .distinct()
                .forEach(zeit ->
                        text.append(" Für die Prüfung ").append(zeit.text()).append(" lässt sich kein Wert nennen."));
        return text.toString();
    }

    private String vorbehalt() {
        List<String> werte = new ArrayList<>();
        unguenstig.abstand().ifPresent(meter -> werte.add("mindestens " + German.number(meter) + " m Abstand"));
        if (!unguenstig.leistung().isEmpty()
                && unguenstig.leistung().size() == grenzen.leistung().size()) {
            werte.add("höchstens "
                    + (einWert(unguenstig.leistung().keySet())
                            ? pegel(Collections.min(unguenstig.leistung().values()))
                            : jeZeit(
                                    unguenstig.leistung().keySet(),
                                    zeit -> pegel(
                                            requireNonNull(unguenstig.leistung().get(zeit))))));
        }
        return "Diese Werte stehen unter Vorbehalt, weil der Fall etwas offenlässt. Mit " + German.list(offen)
                + (werte.isEmpty() ? " genügt keiner." : " gilt: " + String.join(" oder ", werte) + ".");
    }

    /** The device runs by day and at night, and has no night mode. */
    private boolean einWert(Set<Zeit> zeiten) {
        return zeiten.containsAll(Set.of(Zeit.TAG, Zeit.NACHT)) && bisher(Zeit.TAG) == bisher(Zeit.NACHT);
    }

    /** Warns of a guide's distance that would not pass. */
    private String genuegt(double meter) {
        if (meter <= 0) {
            return "";
        }
        if (grenzen.abstand().isEmpty()) {
            return " Ob dieser Abstand hier genügt, ist nicht nachgerechnet.";
        }
        if (meter < grenzen.abstand().get()) {
            return " Achtung: Dieser Abstand genügt hier nicht; nötig sind "
                    + German.number(grenzen.abstand().get()) + " m.";
        }
        return unguenstig.abstand().filter(noetig -> noetig <= meter).isPresent()
                ? ""
                : " Im ungünstigen Fall des Vorbehalts genügt dieser Abstand nicht.";
    }

    private Geraet.Entfernung entfernung() {
        return requireNonNull(geraet.orte().get(ort));
    }

    private double bisher(Zeit zeit) {
        return geraet.leistung(zeit).orElseThrow();
    }

    private double hoechste(Zeit zeit) {
        return requireNonNull(grenzen.leistung().get(zeit));
    }

    private static String jeZeit(Set<Zeit> zeiten, Function<Zeit, String> wert) {
        return German.list(zeiten.stream()
                .map(zeit -> zeit.text() + " " + wert.apply(zeit))
                .toList());
    }

    private static String pegel(double wert) {
        return German.number(wert) + " dB(A)";
    }

    private static BigDecimal zahl(double wert) {
        return new BigDecimal(BigDecimal.valueOf(wert)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }
}
