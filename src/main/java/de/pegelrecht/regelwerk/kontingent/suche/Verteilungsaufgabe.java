package de.pegelrecht.regelwerk.kontingent.suche;

import de.pegelrecht.akustik.Dezibel;
import java.util.List;

/**
 * Whole-dB quotas are sought that keep every place within its allowance. No law: the caller turns that into figures.
 *
 * @param anteile for each place, the share of its allowance that each area uses at a quota of 0 dB
 * @param flaechen in m²
 */
public record Verteilungsaufgabe(List<List<Double>> anteile, List<Double> flaechen, List<Spanne> spannen) {
    /** The quotas that an area may get, both included. */
    public record Spanne(int von, int bis) {
        int stufen() {
            return bis - von + 1;
        }
    }

    int anzahl() {
        return flaechen.size();
    }

    Spanne spanne(int flaeche) {
        return spannen.get(flaeche);
    }

    Verteilungsaufgabe mit(List<Spanne> andere) {
        return new Verteilungsaufgabe(anteile, flaechen, andere);
    }

    int[] mindestens() {
        return spannen.stream().mapToInt(Spanne::von).toArray();
    }

    int[] hoechstens() {
        return spannen.stream().mapToInt(Spanne::bis).toArray();
    }

    boolean erlaubt(int[] kontingente) {
        return anteile.stream().allMatch(ort -> summe(ort, kontingente) <= 1);
    }

    /** The sound power of all areas together, as energy. */
    double leistung(int[] kontingente) {
        return summe(flaechen, kontingente);
    }

    private static double summe(List<Double> gewichte, int[] kontingente) {
        double summe = 0;
        for (int i = 0; i < kontingente.length; i++) {
            summe += gewichte.get(i) * Dezibel.energie(kontingente[i]);
        }
        return summe;
    }
}
