package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Gegenergebnis;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.zeile.Probeergebnis;
import de.pegelrecht.regelwerk.pruefung.zeile.Spielraum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the Gegenproben that the rules of one session ask for, and compares their rows with its own. */
final class Gegenproben {

    /** Runs these places again, taking these answers as well. */
    interface Lauf {
        Map<Pruefpunkt, Probeergebnis> mit(List<Gegenstand> orte, List<Gegenprobe> proben);
    }

    /** Beyond this, trials are long enough to run side by side. */
    private static final int VIELE_ZEILEN = 40;

    private static final Probeergebnis OHNE_ZEILE =
            new Probeergebnis(Urteil.ERFUELLT, null, Double.NaN, Double.NaN, false, List.of(), "");

    private final Session sitzung;
    private final Lauf lauf;
    private final List<Gegenprobenbefund> vorbehalte = new ArrayList<>();

    Gegenproben(Session sitzung, Lauf lauf) {
        this.sitzung = sitzung;
        this.lauf = lauf;
    }

    /** Runs those that can change a verdict, and has the rules decide anew after each. */
    void entscheide(Predicate<Gegenfall> erlaubt) {
        for (Gegenprobe probe : proben(eine -> !eine.nurVorbehalt() && erlaubt.test(eine.fall()))) {
            Map<Pruefpunkt, Probeergebnis> bisher = Probeergebnis.aus(sitzung.facts());
            for (Gegenprobenbefund eine : befunde(List.of(probe), bisher, punkt -> true)) {
                Probeergebnis davor = bisher.getOrDefault(eine.punkt(), OHNE_ZEILE);
                boolean vergleich = probe.folge() == Gegenprobe.Folge.VERGLEICH;
                if (!vergleich && davor.bestanden() && eine.anders().bestanden()) {
                    vorbehalte.add(eine);
                } else {
                    sitzung.insert(new Gegenergebnis(
                            eine.punkt(),
                            probe,
                            eine.anders().urteil(),
                            eine.anders().eigen(),
                            eine.anders().grund(),
                            Gegenprobenbefund.fuelle(probe, probe.wortlaut(), eine.ungeklaert()),
                            eine.pfad(),
                            Gegenprobenbefund.fuelle(probe, probe.frage(), eine.ungeklaert()),
                            !vergleich && davor.urteil() != Urteil.OFFEN));
                }
            }
            sitzung.fire();
        }
    }

    /** The passes that another answer would spoil. Call it after {@link #entscheide}. */
    List<Gegenprobenbefund> vorbehalte() {
        List<Gegenprobe> proben = proben(Gegenprobe::nurVorbehalt);
        if (proben.isEmpty() && vorbehalte.isEmpty()) {
            return List.of();
        }
        Map<Pruefpunkt, Probeergebnis> bisher = Probeergebnis.aus(sitzung.facts());
        // A row that escapes its limit only by a default is as doubtful as one that keeps it.
        Predicate<Pruefpunkt> bestanden = punkt -> {
            Probeergebnis stand = bisher.getOrDefault(punkt, OHNE_ZEILE);
            return stand.bestanden() || stand.urteil() == Urteil.NICHT_ANWENDBAR;
        };
        List<Gegenprobenbefund> alle = new ArrayList<>(vorbehalte);
        List<Gegenprobe> lautere = proben(probe -> probe.folge() == Gegenprobe.Folge.VORBEHALT_ZUSAMMEN);
        List<Gegenprobe> begleiter = proben(probe -> probe.folge() == Gegenprobe.Folge.VORBEHALT_DAZU);
        proben.stream()
                .filter(probe -> !lautere.contains(probe) && !begleiter.contains(probe))
                .forEach(probe -> alle.addAll(befunde(List.of(probe), bisher, bestanden)));
        alle.addAll(lauter(lautere, bisher));
        alle.removeIf(eine -> !bestanden.test(eine.punkt()) || bestuendeEbenso(eine, bisher));
        if (!lautere.isEmpty()) {
            begleiter.forEach(probe -> alle.addAll(dazu(probe, lautere, bisher, alle)));
        }
        return alle;
    }

    /** One more trial, for the passes that are still plain and would come near enough to their limit. */
    private List<Gegenprobenbefund> dazu(
            Gegenprobe probe,
            List<Gegenprobe> lautere,
            Map<Pruefpunkt, Probeergebnis> bisher,
            List<Gegenprobenbefund> gefunden) {
        double reichweite =
                probe.wert() + lautere.stream().mapToDouble(Gegenprobe::wert).sum();
        Set<Pruefpunkt> nahe = sitzung.facts().all(Ungeklaert.class).stream()
                .filter(eines -> eines.fall() == probe.fall())
                .flatMap(eines -> bisher.keySet().stream().filter(eines::betrifft))
                .filter(punkt -> {
                    Probeergebnis stand = requireNonNull(bisher.get(punkt));
                    return punkt.groesse() == Groesse.BEURTEILUNGSPEGEL
                            && stand.bestanden()
                            && stand.ueber() >= -reichweite;
                })
                .collect(Collectors.toCollection(HashSet::new));
        gefunden.forEach(eine -> nahe.remove(eine.punkt()));
        if (nahe.isEmpty()) {
            return List.of();
        }
        return befunde(Stream.concat(lautere.stream(), Stream.of(probe)).toList(), bisher, nahe::contains).stream()
                .filter(eine -> nahe.contains(eine.punkt()))
                .toList();
    }

    /** An untested row that would pass on the same terms as the rating level beside it is no news. */
    private static boolean bestuendeEbenso(Gegenprobenbefund eine, Map<Pruefpunkt, Probeergebnis> bisher) {
        Probeergebnis daneben = bisher.getOrDefault(eine.punkt().stelle().beurteilungspegel(), OHNE_ZEILE);
        return !bisher.containsKey(eine.punkt())
                && daneben.bestanden()
                && daneben.urteil() == eine.anders().urteil();
    }

    /** All together first, since a row that bears them all bears each. */
    private List<Gegenprobenbefund> lauter(List<Gegenprobe> proben, Map<Pruefpunkt, Probeergebnis> bisher) {
        double schritt = Spielraum.schritt(sitzung.facts());
        double hoechstens = proben.stream().mapToDouble(Gegenprobe::wert).sum();
        List<Gegenprobenbefund> zusammen = befunde(proben, bisher, punkt -> {
            Probeergebnis stand = requireNonNull(bisher.get(punkt));
            double spielraum = stand.spielraum(schritt, 0);
            return stand.bestanden()
                    && (stand.urteil() != Urteil.ERFUELLT
                            || stand.mitRueckhalt()
                            || !Double.isFinite(spielraum)
                            || spielraum < hoechstens + schritt);
        });
        if (proben.size() < 2 || zusammen.isEmpty()) {
            return zusammen;
        }
        Set<Pruefpunkt> betroffen =
                zusammen.stream().map(Gegenprobenbefund::punkt).collect(Collectors.toSet());
        List<Gegenprobenbefund> alle = new ArrayList<>();
        (bisher.size() > VIELE_ZEILEN ? proben.parallelStream() : proben.stream())
                .map(probe -> befunde(List.of(probe), bisher, betroffen::contains))
                .forEachOrdered(alle::addAll);
        alle.forEach(eine -> betroffen.remove(eine.punkt()));
        zusammen.stream().filter(eine -> betroffen.contains(eine.punkt())).forEach(alle::add);
        return alle;
    }

    /** Runs the places that have a row worth trying and something that these Gegenproben would change. */
    private List<Gegenprobenbefund> befunde(
            List<Gegenprobe> proben, Map<Pruefpunkt, Probeergebnis> bisher, Predicate<Pruefpunkt> lohnt) {
        if (proben.isEmpty()) {
            return List.of();
        }
        List<Ungeklaert> offene = sitzung.facts().all(Ungeklaert.class).stream()
                .filter(eines -> proben.stream().anyMatch(probe -> probe.fall() == eines.fall()))
                .sorted(Comparator.comparing(Ungeklaert::pfad, Vermerke::natuerlich)
                        .thenComparing(Ungeklaert::name))
                .toList();
        List<Gegenstand> orte = orte(offene, bisher, lohnt);
        if (orte.isEmpty()) {
            return List.of();
        }
        Map<Pruefpunkt, Probeergebnis> anders = new LinkedHashMap<>(lauf.mit(orte, proben));
        // The traffic on public routes is computed again only where a Gegenprobe concerns it.
        bisher.forEach(
                (punkt, stand) -> anders.putIfAbsent(punkt, punkt.groesse() == Groesse.VERKEHR ? stand : OHNE_ZEILE));
        List<Gegenprobenbefund> alle = new ArrayList<>();
        anders.forEach((punkt, stand) -> {
            if (orte.contains(punkt.ort()) && zaehlt(proben.get(0).folge(), punkt, bisher, anders)) {
                alle.add(Gegenprobenbefund.von(proben, punkt, stand, offene));
            }
        });
        return alle;
    }

    /** A place without any row may get one under the other answer. */
    private List<Gegenstand> orte(
            List<Ungeklaert> offene, Map<Pruefpunkt, Probeergebnis> bisher, Predicate<Pruefpunkt> lohnt) {
        Set<Gegenstand> mitZeilen = bisher.keySet().stream()
                .map(Pruefpunkt::stelle)
                .map(Stelle::ort)
                .collect(Collectors.toSet());
        Set<Gegenstand> genannt =
                offene.stream().map(Ungeklaert::ort).filter(Objects::nonNull).collect(Collectors.toSet());
        boolean ueberall = offene.stream().anyMatch(eines -> eines.ort() == null);
        return Stream.concat(
                        bisher.keySet().stream()
                                .filter(punkt -> (ueberall || genannt.contains(punkt.ort())) && lohnt.test(punkt))
                                .map(Pruefpunkt::ort),
                        genannt.stream().filter(ort -> !mitZeilen.contains(ort)))
                .distinct()
                .sorted(Comparator.comparingLong(Gegenstand::rang))
                .toList();
    }

    private static boolean zaehlt(
            Gegenprobe.Folge folge,
            Pruefpunkt punkt,
            Map<Pruefpunkt, Probeergebnis> bisher,
            Map<Pruefpunkt, Probeergebnis> anders) {
        Probeergebnis davor = bisher.getOrDefault(punkt, OHNE_ZEILE);
        Urteil danach = requireNonNull(anders.get(punkt)).urteil();
        if (danach.compareTo(davor.urteil()) < 0) {
            boolean nurOffen = danach == Urteil.OFFEN
                    && !(requireNonNull(anders.get(punkt)).eigen() > davor.eigen());
            return danach != Urteil.ERFUELLT && !(nurOffen && folge == Gegenprobe.Folge.VORBEHALT_WENN_LAUTER);
        }
        if (folge == Gegenprobe.Folge.VERGLEICH) {
            return danach != davor.urteil()
                    || (danach == Urteil.NICHT_ERFUELLT
                            && requireNonNull(anders.get(punkt)).eigen() < davor.eigen());
        }
        // A place that fails either way is not open, even if it fails at another time.
        return danach != davor.urteil()
                && folge == Gegenprobe.Folge.OFFEN_WENN_ANDERS
                && !davor.bestanden()
                && schlechtestes(anders, punkt.ort()).compareTo(davor.urteil()) > 0;
    }

    private static Urteil schlechtestes(Map<Pruefpunkt, Probeergebnis> zeilen, Gegenstand ort) {
        return zeilen.entrySet().stream()
                .filter(zeile -> zeile.getKey().ort().equals(ort))
                .map(zeile -> zeile.getValue().urteil())
                .min(Comparator.naturalOrder())
                .orElse(Urteil.ERFUELLT);
    }

    private List<Gegenprobe> proben(Predicate<Gegenprobe> gewollt) {
        return sitzung.facts().by(Gegenprobe.class, Gegenprobe::fall).values().stream()
                .filter(gewollt)
                .sorted(Comparator.comparing(Gegenprobe::fall))
                .toList();
    }
}
