package de.pegelrecht.regelwerk.kontingent.suche;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilungsaufgabe.Spanne;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds whole-dB quotas. One binary variable for each area and level is too slow for large plans, so it solves the
 * continuous task first, searches near that solution, and then searches what is left that could still do better.
 */
public final class Verteiler {
    private static final int DARUNTER = 1;
    private static final int DARUEBER = 2;
    private static final int KNOTEN = 3000;
    /** With more choices than these, the search for a proof would not end within its nodes. */
    private static final int HOECHSTE_AUSWAHL = 400;

    private final Verteilungsaufgabe aufgabe;
    private int[] beste;

    private Verteiler(Verteilungsaufgabe aufgabe) {
        this.aufgabe = aufgabe;
        beste = aufgabe.mindestens();
    }

    /** The most sound power; empty if even the lowest quotas are too loud. */
    public static Optional<Verteilung> summe(Verteilungsaufgabe aufgabe) {
        return aufgabe.erlaubt(aufgabe.mindestens())
                ? Optional.of(new Verteiler(ohneUnmoegliches(aufgabe)).loese())
                : Optional.empty();
    }

    /** The highest common floor, and with it the most sound power. An area with a lower cap does not hold the floor down. */
    public static Optional<Verteilung> gleichmaessig(Verteilungsaufgabe aufgabe) {
        int hoechstens = IntStream.of(aufgabe.hoechstens()).max().orElseThrow();
        int mindestens = IntStream.of(aufgabe.mindestens()).min().orElseThrow();
        for (int stufe = hoechstens; stufe >= mindestens; stufe--) {
            int unten = stufe;
            Verteilungsaufgabe angehoben = aufgabe.mit(aufgabe.spannen().stream()
                    .map(spanne -> new Spanne(Math.max(Math.min(unten, spanne.bis()), spanne.von()), spanne.bis()))
                    .toList());
            if (angehoben.erlaubt(angehoben.mindestens())) {
                return summe(angehoben);
            }
        }
        return Optional.empty();
    }

    /** Lowers each upper bound to what the area could get with all others at their lowest. */
    private static Verteilungsaufgabe ohneUnmoegliches(Verteilungsaufgabe aufgabe) {
        List<Spanne> spannen = new ArrayList<>();
        for (int i = 0; i < aufgabe.anzahl(); i++) {
            int[] probe = aufgabe.mindestens();
            boolean platz = true;
            while (platz) {
                platz = erhoehe(aufgabe, probe, i);
            }
            spannen.add(new Spanne(aufgabe.spanne(i).von(), probe[i]));
        }
        return aufgabe.mit(spannen);
    }

    private static boolean erhoehe(Verteilungsaufgabe aufgabe, int[] kontingente, int flaeche) {
        kontingente[flaeche]++;
        if (kontingente[flaeche] <= aufgabe.spanne(flaeche).bis() && aufgabe.erlaubt(kontingente)) {
            return true;
        }
        kontingente[flaeche]--;
        return false;
    }

    private Verteilung loese() {
        double[] stetig = Optimierungsmodell.stetig(aufgabe)
                .orElseGet(() ->
                        IntStream.of(aufgabe.hoechstens()).asDoubleStream().toArray());
        Verteilungsaufgabe nahe = aufgabe.mit(IntStream.range(0, stetig.length)
                .mapToObj(i -> umgebung(i, stetig[i]))
                .toList());
        nimm(beste);
        nimm(IntStream.range(0, stetig.length)
                .map(i -> Math.max(aufgabe.spanne(i).von(), (int) Math.floor(stetig[i])))
                .toArray());
        Optimierungsmodell.ganzzahlig(nahe, aufgabe.leistung(beste), KNOTEN)
                .kontingente()
                .ifPresent(this::nimm);
        Verteilungsaufgabe rest = aussichtsreich();
        boolean bewiesen = false;
        if (rest.spannen().stream().mapToInt(Spanne::stufen).sum() <= HOECHSTE_AUSWAHL) {
            Optimierungsmodell.Suche suche = Optimierungsmodell.ganzzahlig(rest, aufgabe.leistung(beste), KNOTEN);
            suche.kontingente().ifPresent(this::nimm);
            bewiesen = suche.vollstaendig()
                    && suche.kontingente().filter(aufgabe::erlaubt).isPresent();
        }
        double erreicht = Dezibel.pegel(aufgabe.leistung(beste));
        return new Verteilung(
                IntStream.of(beste).boxed().toList(),
                erreicht,
                bewiesen ? 0 : Math.max(0, Dezibel.pegel(leistung(stetig)) - erreicht));
    }

    private Spanne umgebung(int flaeche, double stetig) {
        Spanne spanne = aufgabe.spanne(flaeche);
        int mitte = Math.max(spanne.von(), (int) Math.floor(stetig));
        return new Spanne(Math.max(spanne.von(), mitte - DARUNTER), Math.min(spanne.bis(), mitte + DARUEBER));
    }

    /** Leaves out the levels with which not even continuous quotas reach the best whole ones. */
    private Verteilungsaufgabe aussichtsreich() {
        List<Spanne> spannen = new ArrayList<>(aufgabe.spannen());
        for (int i = 0; i < spannen.size(); i++) {
            int von = grenze(spannen, i, spannen.get(i).von());
            int bis = grenze(spannen, i, spannen.get(i).bis());
            spannen.set(i, new Spanne(von, bis));
        }
        return aufgabe.mit(spannen);
    }

    /** Bisects from the best quota outwards; the continuous optimum is concave in each area's energy. */
    private int grenze(List<Spanne> spannen, int flaeche, int aeusserste) {
        int innen = beste[flaeche];
        int aussen = aeusserste;
        int probe = aussen;
        while (innen != aussen) {
            List<Spanne> fest = new ArrayList<>(spannen);
            fest.set(flaeche, new Spanne(probe, probe));
            Verteilungsaufgabe versuch = aufgabe.mit(fest);
            boolean moeglich = versuch.erlaubt(versuch.mindestens())
                    && Optimierungsmodell.stetig(versuch).map(this::leistung).orElse(Double.POSITIVE_INFINITY)
                            >= aufgabe.leistung(beste) * (1 - 1e-6);
            if (moeglich) {
                innen = probe;
            } else {
                aussen = probe - Integer.signum(probe - innen);
            }
            probe = aussen - (aussen - innen) / 2;
        }
        return innen;
    }

    private double leistung(double[] kontingente) {
        return IntStream.range(0, kontingente.length)
                .mapToDouble(i -> aufgabe.flaechen().get(i) * Dezibel.energie(kontingente[i]))
                .sum();
    }

    /** Keeps a candidate if it is allowed and, with every spare dB handed out, better. */
    private void nimm(int[] vorschlag) {
        if (!aufgabe.erlaubt(vorschlag)) {
            return;
        }
        int[] gefuellt = vorschlag.clone();
        Comparator<Integer> gewinn =
                Comparator.comparingDouble(i -> -aufgabe.flaechen().get(i) * Dezibel.energie(gefuellt[i]));
        List<Integer> offen =
                IntStream.range(0, gefuellt.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        while (!offen.isEmpty()) {
            Integer naechste = Collections.min(offen, gewinn);
            if (!erhoehe(aufgabe, gefuellt, naechste)) {
                offen.remove(naechste);
            }
        }
        if (aufgabe.leistung(gefuellt) > aufgabe.leistung(beste)) {
            beste = gefuellt;
        }
    }
}
