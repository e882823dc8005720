package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.Betriebszeit;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays the sources' times over an ordinary week, and over the weeks around dates. */
public final class Betriebskalender {

    /**
     * When one source runs.
     *
     * @param jeStunde the number of events an hour that its level holds; 0 if it counts none
     * @param termine for a rare source its dates; empty if there are none or the case names only their number
     */
    public record Quellenzeiten(
            List<Betriebszeit> zeiten,
            double jeStunde,
            boolean selten,
            List<LocalDate> termine,
            UnaryOperator<Wochenplan> aenderung) {

        Wochenplan plan(Function<DayOfWeek, List<Betriebszeit>> jeTag) {
            return aenderung.apply(Betriebszeit.plan(jeTag, jeStunde));
        }

        boolean datiert() {
            return selten && !termine.isEmpty();
        }
    }

    private final List<Quellenzeiten> quellen;
    private final Feiertage feiertage;
    private final Woche regelwoche;
    private final Map<Set<DayOfWeek>, Woche> regelwochen = new HashMap<>();

    public Betriebskalender(List<Quellenzeiten> quellen, Feiertage feiertage) {
        this.quellen = quellen;
        this.feiertage = feiertage;
        regelwoche = woche(
                Set.of(),
                false,
                (nummer, tag) -> Betriebszeit.am(tag, quellen.get(nummer).zeiten()));
    }

    public Feiertage feiertage() {
        return feiertage;
    }

    /** It holds the rare sources too, on their own weekdays. */
    public Woche regelwoche() {
        return regelwoche;
    }

    /** The week for rare sources without dates, if there are any. */
    public Optional<Woche> ohneTermine() {
        return quellen.stream().noneMatch(quelle -> quelle.selten() && !quelle.datiert())
                ? Optional.empty()
                : Optional.of(woche(
                        Set.of(),
                        true,
                        (nummer, tag) -> quellen.get(nummer).datiert()
                                ? List.of()
                                : Betriebszeit.am(tag, quellen.get(nummer).zeiten())));
    }

    public List<Zeitspanne> selteneFenster(Woche woche) {
        return IntStream.range(0, quellen.size())
                .filter(nummer -> quellen.get(nummer).selten())
                .boxed()
                .flatMap(nummer -> woche.plaene().get(nummer).fenster().stream())
                .toList();
    }

    /** The dates of all rare sources. */
    public List<LocalDate> termine() {
        return quellen.stream()
                .filter(Quellenzeiten::selten)
                .flatMap(quelle -> quelle.termine().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The week that is right from the day before a date to the night after the next. On a holiday the Sunday's times hold. */
    public Woche um(LocalDate datum, boolean selten) {
        Map<DayOfWeek, LocalDate> tage = new EnumMap<>(DayOfWeek.class);
        datum.minusDays(1).datesUntil(datum.plusDays(3)).forEach(tag -> tage.put(tag.getDayOfWeek(), tag));
        Set<DayOfWeek> frei = tage.values().stream()
                .filter(feiertage::ist)
                .map(LocalDate::getDayOfWeek)
                .collect(Collectors.toSet());
        BiFunction<Integer, DayOfWeek, List<Betriebszeit>> zeiten = (nummer, tag) -> {
            Quellenzeiten quelle = quellen.get(nummer);
            if (quelle.selten() && (!selten || quelle.datiert())) {
                return selten && tage.containsKey(tag) ? amTermin(quelle, tage.get(tag)) : List.of();
            }
            return Betriebszeit.am(frei.contains(tag) ? DayOfWeek.SUNDAY : tag, quelle.zeiten());
        };
        return selten
                ? woche(frei, true, zeiten)
                : regelwochen.computeIfAbsent(frei, neu -> woche(frei, false, zeiten));
    }

    /** The windows of the rare sources that begin on this date. */
    public List<Zeitspanne> fenster(LocalDate datum) {
        return Betriebszeit.plan(
                        tag -> tag != datum.getDayOfWeek()
                                ? List.of()
                                : quellen.stream()
                                        .filter(Quellenzeiten::selten)
                                        .flatMap(quelle -> amTermin(quelle, datum).stream())
                                        .toList(),
                        0)
                .fenster();
    }

    /** A source's dates on which it is rated although it names other weekdays. */
    public List<LocalDate> unpassende(int nummer) {
        Quellenzeiten quelle = quellen.get(nummer);
        return quelle.termine().stream()
                .filter(datum -> quelle.selten()
                        && passende(quelle, datum).isEmpty()
                        && !amTermin(quelle, datum).isEmpty())
                .toList();
    }

    /** Neither a date nor a source may vanish because the weekdays do not fit. */
    private List<Betriebszeit> amTermin(Quellenzeiten quelle, LocalDate datum) {
        if (!quelle.termine().contains(datum)) {
            return List.of();
        }
        List<Betriebszeit> passende = passende(quelle, datum);
        boolean alle = passende.isEmpty()
                && (quelle.termine().stream()
                                .allMatch(eines -> passende(quelle, eines).isEmpty())
                        || quellen.stream()
                                .noneMatch(eine -> eine.selten()
                                        && eine.termine().contains(datum)
                                        && !passende(eine, datum).isEmpty()));
        return alle ? quelle.zeiten() : passende;
    }

    /** An event takes place on its date even if that is a holiday and its times name only the weekday. */
    private List<Betriebszeit> passende(Quellenzeiten quelle, LocalDate datum) {
        List<Betriebszeit> sonntags =
                feiertage.ist(datum) ? Betriebszeit.am(DayOfWeek.SUNDAY, quelle.zeiten()) : List.of();
        return sonntags.isEmpty() ? Betriebszeit.am(datum.getDayOfWeek(), quelle.zeiten()) : sonntags;
    }

    private Woche woche(
            Set<DayOfWeek> frei, boolean selten, BiFunction<Integer, DayOfWeek, List<Betriebszeit>> zeiten) {
        return new Woche(
                frei,
                IntStream.range(0, quellen.size())
                        .mapToObj(nummer -> quellen.get(nummer).plan(tag -> zeiten.apply(nummer, tag)))
                        .toList(),
                selten);
    }
}
