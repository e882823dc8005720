package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The phases of a site, each of which is rated by itself. */
public final class Bauphasen {
    private Bauphasen() {}

    /** A phase as the case states it, with its first and last day. */
    public record Angabe(
            String id, @Nullable LocalDate von, @Nullable LocalDate bis) implements SelfChecking {
        @Override
        public void check(Objections objections) {
            if (von != null && bis != null && bis.isBefore(von)) {
                objections.add("bis", "Die Bauphase endet vor ihrem Beginn. Sind die Daten vertauscht?");
            }
        }

        boolean datiert() {
            return von != null && bis != null;
        }

        private boolean laeuftAm(@Nullable LocalDate tag) {
            return tag != null && von != null && bis != null && !tag.isBefore(von) && !tag.isAfter(bis);
        }
    }

    /** A time in which these phases run together; the whole of the works if it names none. */
    record Abschnitt(List<String> phasen) {
        boolean umfasst(Maschinenangaben maschine) {
            return maschine.phasen().isEmpty() || !Collections.disjoint(phasen, maschine.phasen());
        }

        String name() {
            return String.join(" + ", phasen);
        }

        /** As the period of a row. */
        String text() {
            String namen = German.list(phasen.stream().map(German::quote).toList());
            return phasen.isEmpty()
                    ? ""
                    : phasen.size() == 1 ? "Bauphase " + namen : "Bauphasen " + namen + " zugleich";
        }
    }

    /** Each phase, then those that share a day or, with {@code zugleich}, each with the next. */
    static List<Abschnitt> abschnitte(List<Angabe> phasen, boolean zugleich) {
        Set<List<Angabe>> gruppen = new LinkedHashSet<>();
        phasen.forEach(phase -> gruppen.add(List.of(phase)));
        for (int i = 0; i < phasen.size(); i++) {
            Angabe phase = phasen.get(i);
            if (phase.datiert()) {
                // Whatever phases share a day also share the first day of the one that begins last.
                gruppen.add(phasen.stream()
                        .filter(eine -> eine.laeuftAm(phase.von()))
                        .toList());
            } else if (zugleich && i > 0) {
                gruppen.add(phasen.subList(i - 1, i + 1));
            }
        }
        return gruppen.isEmpty()
                ? List.of(new Abschnitt(List.of()))
                : gruppen.stream()
                        .map(gruppe ->
                                new Abschnitt(gruppe.stream().map(Angabe::id).toList()))
                        .toList();
    }

    /** Without dates nothing says that one phase ends before the next begins. */
    static List<Ungeklaert> ungeklaert(List<Angabe> phasen) {
        return IntStream.range(0, phasen.size())
                .filter(i -> phasen.size() > 1 && !phasen.get(i).datiert())
                .mapToObj(i -> new Ungeklaert(
                        Gegenfall.BAUPHASEN_ZUGLEICH, phasen.get(i).id(), "bauphasen[" + i + "].von"))
                .toList();
    }

    static List<Voraussetzung> voraussetzungen(List<Angabe> phasen) {
        if (phasen.stream().noneMatch(Angabe::datiert)) {
            return phasen.size() < 2
                    ? List.of()
                    : List.of(Voraussetzung.allgemein(Baustein.BAUPHASEN_NACHEINANDER)
                            .mit(
                                    "phasen",
                                    German.list(phasen.stream()
                                            .map(phase -> German.quote(phase.id()))
                                            .toList())));
        }
        return List.of(Voraussetzung.allgemein(Baustein.BAUPHASEN_NACH_PLAN)
                .mit(
                        "phasen",
                        German.list(phasen.stream()
                                .map(phase ->
                                        German.quote(phase.id()) + " vom " + German.date(requireNonNull(phase.von()))
                                                + " bis " + German.date(requireNonNull(phase.bis())))
                                .toList())));
    }

    /** A misspelt name would part machines that run together. */
    static void pruefe(List<Angabe> phasen, List<Maschinenangaben> maschinen, SelfChecking.Objections objections) {
        if (!objections.wasRead("bauphasen")) {
            return;
        }
        List<String> namen = phasen.stream().map(Angabe::id).toList();
        for (Maschinenangaben maschine : maschinen) {
            maschine.phasen().stream()
                    .filter(name -> !namen.contains(name))
                    .forEach(name -> objections.add(
                            maschine,
                            "phasen",
                            "Unter „bauphasen“ gibt es keine Bauphase " + German.quote(name) + ". "
                                    + (namen.isEmpty()
                                            ? "Ergänzen Sie sie dort."
                                            : "Möglich sind: "
                                                    + German.some(namen.stream()
                                                            .map(German::quote)
                                                            .toList()) + ".")));
        }
        boolean mitDaten = phasen.stream().anyMatch(phase -> phase.von() != null || phase.bis() != null);
        for (Angabe phase : phasen) {
            if (mitDaten && !phase.datiert()) {
                objections.add(
                        phase,
                        phase.von() == null ? "von" : "bis",
                        "Nennen Sie „von“ und „bis“ für alle Bauphasen oder für keine.");
            }
            if (objections.wasRead("quellen")
                    && maschinen.stream()
                            .noneMatch(maschine -> maschine.phasen().contains(phase.id()))) {
                objections.add(
                        phase,
                        "id",
                        "Keine Maschine nennt die Bauphase " + German.quote(phase.id())
                                + ". Tragen Sie sie bei ihren Maschinen unter „phasen“ ein, oder streichen Sie sie.");
            }
        }
    }
}
