package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Betriebsweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleisbereich;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleiskorrektur;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A part of a track with one emission all along, in metres from its start. */
record Gleisstueck(double von, double bis, Gleisstueck.Bau bau) {
    /**
     * The rows of the tables that hold there.
     *
     * @param tempo that of the line; infinite if the case names none
     * @param freiesTempo that of the open line round it
     * @param radius infinite where it is straight
     * @param talfahrt for a descent that is steep and long enough
     */
    record Bau(
            Gleiskorrektur fahrbahn,
            double tempo,
            double freiesTempo,
            Set<Gleiskorrektur> massnahmen,
            Set<Gleisbereich> bereiche,
            Optional<Gleiskorrektur> bruecke,
            boolean brueckeGemindert,
            Optional<Gleiskorrektur> uebergang,
            double radius,
            boolean gegenQuietschen,
            Optional<Gleiskorrektur> talfahrt) {

        Optional<Gleisbereich> bereich(Betriebsweise betrieb) {
            return bereiche.stream()
                    .filter(einer -> einer.betrieb() == betrieb)
                    .max(Comparator.comparingDouble(Gleisbereich::tempo));
        }

        boolean imRangierbahnhof() {
            return bereich(Betriebsweise.RANGIEREN).isPresent()
                    || bereich(Betriebsweise.ABDRUECKEN).isPresent();
        }

        Bau ohneTalfahrt() {
            return new Bau(
                    fahrbahn,
                    tempo,
                    freiesTempo,
                    massnahmen,
                    bereiche,
                    bruecke,
                    brueckeGemindert,
                    uebergang,
                    radius,
                    gegenQuietschen,
                    Optional.empty());
        }

        /** Without the noise protection that is new, which is all that does not lie on each of these pieces already. */
        Bau ohneNeuenSchutz(List<Bau> bisher, Function<String, Gleiskorrektur> fahrbahnen) {
            Predicate<Predicate<Bau>> schon =
                    hat -> !bisher.isEmpty() && bisher.stream().allMatch(hat);
            boolean bleibt = fahrbahn.ohneSchutz().isEmpty() || schon.test(alt -> alt.fahrbahn.equals(fahrbahn));
            return new Bau(
                    bleibt ? fahrbahn : fahrbahnen.apply(fahrbahn.ohneSchutz()),
                    tempo,
                    freiesTempo,
                    massnahmen.stream()
                            .filter(eine -> schon.test(alt -> alt.massnahmen.contains(eine)))
                            .collect(Collectors.toCollection(LinkedHashSet::new)),
                    bereiche,
                    bruecke,
                    brueckeGemindert && schon.test(Bau::brueckeGemindert),
                    uebergang,
                    radius,
                    gegenQuietschen && schon.test(Bau::gegenQuietschen),
                    talfahrt);
        }

        /** In the words of the case, for the report. */
        List<String> merkmale() {
            List<String> namen = new ArrayList<>();
            if (bruecke.isEmpty() && uebergang.isEmpty()) {
                namen.add(fahrbahn.name());
            }
            double mindestens =
                    bereich(Betriebsweise.MINDESTTEMPO).map(Gleisbereich::tempo).orElse(0.0);
            double gezeigt = bereich(Betriebsweise.RANGIEREN)
                    .filter(einer -> bereich(Betriebsweise.ABDRUECKEN).isEmpty())
                    .map(Gleisbereich::tempo)
                    .orElse(Math.max(tempo, mindestens));
            if (Double.isFinite(gezeigt)) {
                namen.add(German.number(gezeigt) + "\u00a0km/h");
            }
            bereiche.forEach(einer -> namen.add(einer.name()));
            bruecke.ifPresent(eine -> namen.add("Brücke " + eine.name() + (brueckeGemindert ? " gemindert" : "")));
            uebergang.ifPresent(einer -> namen.add("Bahnübergang"));
            if (Double.isFinite(radius)) {
                namen.add("Radius " + German.number(radius) + "\u00a0m" + (gegenQuietschen ? " ohne Quietschen" : ""));
            }
            talfahrt.ifPresent(eine -> namen.add("Talfahrt"));
            massnahmen.forEach(eine -> namen.add(eine.name()));
            return namen;
        }
    }
}
