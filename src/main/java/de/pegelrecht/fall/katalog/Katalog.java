package de.pegelrecht.fall.katalog;

import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.text.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The sources that the rules know by name. Immutable. */
public final class Katalog {
    private final Map<String, Katalogeintrag> eintraege = new TreeMap<>();

    /**
     * {@code fundstelle} gives the citation of a row's rule.
     *
     * @throws RegelnFehlerhaft if the rows do not fit together
     */
    public Katalog(List<Katalogzeile> zeilen, Function<Katalogzeile, String> fundstelle) {
        List<Katalogzeile> alle = zeilen.stream()
                .map(zeile -> zeile.belegt(zeile.beiwerk().stand(), fundstelle.apply(zeile)))
                .sorted(Comparator.comparing(Katalogzeile::kennung))
                .toList();
        Katalogpruefung.pruefeZeilen(alle);
        for (Katalogzeile zeile : alle) {
            if (zeile.rechenart() != null) {
                Map<String, List<Katalogzeile>> wahlen = new LinkedHashMap<>();
                for (String schluessel : Katalogangabe.WAHLSCHLUESSEL) {
                    wahlen.put(
                            schluessel,
                            alle.stream()
                                    .filter(eine -> eine.art().equals(zeile.art())
                                            && eine.schluessel().equals(schluessel))
                                    .toList());
                }
                wahlen.values().removeIf(List::isEmpty);
                Katalogeintrag eintrag = new Katalogeintrag(zeile, Collections.unmodifiableMap(wahlen));
                Katalogpruefung.pruefe(eintrag);
                eintraege.put(Spelling.normalized(zeile.art()), eintrag);
            }
        }
    }

    /** Sorted by name. */
    public List<Katalogeintrag> eintraege() {
        return List.copyOf(eintraege.values());
    }

    /** For a name in any spelling. */
    public Optional<Katalogeintrag> eintrag(String art) {
        return Optional.ofNullable(eintraege.get(Spelling.normalized(art)));
    }

    /** For the sources of a sports facility, or for those under the TA Lärm. */
    public Quellenkatalog fuer(boolean sport) {
        return (quelle, objections) -> new Katalogeinsatz(this, sport, quelle, objections).setzeEin();
    }
}
