package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.fakten.Frage;
import de.pegelrecht.fakten.Mitteilung;
import de.pegelrecht.fakten.Satz;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Merges equal remarks and questions and puts them in a fixed order, whatever order the rules fired in. */
final class Vermerke {
    private static final Comparator<Bezug> FALLORDNUNG = Comparator.<Bezug, String>comparing(
                    bezug -> bezug.getClass().getName())
            .thenComparingLong(Bezug::rang);

    private record Inhalt(Mitteilung.Art art, String fundstelle, String text) {}

    private final Map<Inhalt, SortedSet<Bezug>> mitteilungen = new HashMap<>();
    private final Map<Inhalt, String> pfade = new HashMap<>();
    private final Set<FehlendeAngabe> fragen = new HashSet<>();

    void nimm(Mitteilung mitteilung) {
        Satz satz = mitteilung.satz();
        Inhalt inhalt = new Inhalt(mitteilung.art(), satz.regel().fundstelle(), satz.text());
        SortedSet<Bezug> bezuege = mitteilungen.computeIfAbsent(inhalt, neu -> new TreeSet<>(FALLORDNUNG));
        pfade.merge(inhalt, mitteilung.pfad(), (einer, anderer) -> natuerlich(einer, anderer) <= 0 ? einer : anderer);
        if (mitteilung.bezug() != null) {
            bezuege.add(mitteilung.bezug());
        }
    }

    void nimm(Frage frage) {
        fragen.add(new FehlendeAngabe(
                frage.pfad(), frage.satz().text(), frage.satz().regel().fundstelle()));
    }

    List<Vermerk> alle(Mitteilung.Art art) {
        return mitteilungen.entrySet().stream()
                .filter(eintrag -> eintrag.getKey().art() == art)
                .map(eintrag -> new Vermerk(
                        eintrag.getKey().fundstelle(),
                        eintrag.getKey().text(),
                        eintrag.getValue().stream().map(Bezug::text).distinct().toList()))
                .sorted(Comparator.comparing(Vermerk::fundstelle, Vermerke::natuerlich)
                        .thenComparing(Vermerk::text))
                .toList();
    }

    List<Vorbehalt> vorbehalte() {
        return alle(Mitteilung.Art.VORBEHALT).stream()
                .map(einer -> new Vorbehalt(
                        requireNonNull(
                                pfade.get(new Inhalt(Mitteilung.Art.VORBEHALT, einer.fundstelle(), einer.text()))),
                        einer.text(),
                        einer.betrifft(),
                        einer.fundstelle()))
                .toList();
    }

    boolean hatFragen() {
        return !fragen.isEmpty();
    }

    List<FehlendeAngabe> fragen() {
        return fragen.stream()
                .sorted(Comparator.comparing(FehlendeAngabe::pfad, Vermerke::natuerlich)
                        .thenComparing(FehlendeAngabe::frage)
                        .thenComparing(FehlendeAngabe::fundstelle))
                .toList();
    }

    /** Puts [2] before [10]: at the first difference, the longer run of digits is the larger number. */
    static int natuerlich(String a, String b) {
        int gleich = 0;
        while (gleich < Math.min(a.length(), b.length()) && a.charAt(gleich) == b.charAt(gleich)) {
            gleich++;
        }
        int ziffernA = ziffern(a, gleich);
        int ziffernB = ziffern(b, gleich);
        boolean inZahl = (ziffernA > 0 && ziffernB > 0) || (gleich > 0 && Character.isDigit(a.charAt(gleich - 1)));
        return inZahl && ziffernA != ziffernB ? ziffernA - ziffernB : a.compareTo(b);
    }

    private static int ziffern(String text, int ab) {
        int ende = ab;
        while (ende < text.length() && Character.isDigit(text.charAt(ende))) {
            ende++;
        }
        return ende - ab;
    }
}
