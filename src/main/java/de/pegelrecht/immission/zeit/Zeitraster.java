package de.pegelrecht.immission.zeit;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods of an ordinary week, or of the days of rare events, each with the weight that every source has in it. */
public final class Zeitraster {

    /**
     * One day to be rated.
     *
     * @param datum null in an ordinary week
     * @param nur for a date, the stretches that its periods must touch
     */
    public record Tag(
            DayOfWeek tag, @Nullable LocalDate datum, Woche woche, Tageseinteilung ordnung, List<Zeitspanne> nur) {}

    /** One period. */
    public static final class Periode {
        private final Tag tag;
        private final Zeitraum zeitraum;
        private final double[] gewichte;

        private Periode(Tag tag, Zeitraum zeitraum, int[] vorbilder) {
            this.tag = tag;
            this.zeitraum = zeitraum;
            gewichte = new double[vorbilder.length];
            for (int i = 0; i < gewichte.length; i++) {
                gewichte[i] = vorbilder[i] < i
                        ? gewichte[vorbilder[i]]
                        : zeitraum.mittelung().gewicht(plan(i));
            }
        }

        public double gewicht(int quelle) {
            return gewichte[quelle];
        }

        public Wochenplan plan(int quelle) {
            return tag.woche().plaene().get(quelle);
        }

        public Tag tag() {
            return tag;
        }

        public Zeitraum zeitraum() {
            return zeitraum;
        }

        /** The name of the day on which it begins. */
        public String tagesname() {
            DayOfWeek beginn = zeitraum.spannen().get(0).wochentag();
            return tag.datum() == null
                    ? German.weekday(beginn)
                    : (tag.woche().feiertage().contains(beginn) ? "Feiertag" : German.weekday(beginn)) + ", "
                            + German.date(tag.datum().plusDays(beginn == tag.tag() ? 0 : 1));
        }

        public String text() {
            return tagesname()
                    + (tag.datum() == null ? " " : ", ")
                    + zeitraum.uhrzeiten().text();
        }
    }

    private static final int VIELE_QUELLEN = 10;

    private final Map<Zeit, List<Periode>> perioden = new EnumMap<>(Zeit.class);
    private final List<Tag> tage;
    private final Zuschlagszeiten zuschlag;
    private @Nullable Zeitraster ohneZuschlag;
    private @Nullable Zeitraster ohneLautesteStunde;

    private Zeitraster(List<Tag> tage, Zuschlagszeiten zuschlag) {
        this.tage = tage;
        this.zuschlag = zuschlag;
        IdentityHashMap<Woche, int[]> vorbilder = new IdentityHashMap<>();
        for (Tag tag : tage) {
            for (Zeitraum zeitraum : tag.ordnung().zeitraeume(tag.tag(), tag.woche(), zuschlag)) {
                if (tag.datum() == null
                        || !Zeitspanne.schnitt(zeitraum.spannen(), tag.nur()).isEmpty()) {
                    perioden.computeIfAbsent(zeitraum.zeit(), neu -> new ArrayList<>())
                            .add(new Periode(
                                    tag, zeitraum, vorbilder.computeIfAbsent(tag.woche(), Zeitraster::vorbilder)));
                }
            }
        }
        // Of several equally loud periods the report names the first of the week, or the first date.
        perioden.values()
                .forEach(liste -> liste.sort(Comparator.comparingInt(periode -> periode.tag.datum() != null
                        ? -1
                        : periode.zeitraum.spannen().get(0).beginn() % Zeitspanne.WOCHE)));
    }

    public static Zeitraster regelwoche(Betriebskalender kalender, Zeitordnung ordnung, Zuschlagszeiten zuschlag) {
        List<Tag> tage = ganz(kalender.regelwoche(), ordnung);
        pruefeAbdeckung(tage);
        return new Zeitraster(tage, zuschlag);
    }

    /** Dated events lie on their own weekdays and holidays; their noise may reach into the days beside them. */
    public static Zeitraster selteneTage(Betriebskalender kalender, Zeitordnung ordnung, Zuschlagszeiten zuschlag) {
        List<Tag> tage = new ArrayList<>();
        kalender.ohneTermine().ifPresent(woche -> tage.addAll(ganz(woche, ordnung)));
        Set<Map.Entry<Woche, DayOfWeek>> gesehen = new HashSet<>();
        for (LocalDate termin : kalender.termine()) {
            Woche woche = kalender.um(termin, true);
            if (gesehen.add(Map.entry(woche, termin.getDayOfWeek()))) {
                List<Zeitspanne> fenster = kalender.fenster(termin);
                termin.minusDays(1)
                        .datesUntil(termin.plusDays(2))
                        .forEach(datum -> tage.add(new Tag(
                                datum.getDayOfWeek(), datum, woche, ordnung.am(datum.getDayOfWeek(), woche), fenster)));
            }
        }
        return new Zeitraster(tage, zuschlag);
    }

    public Zeitraster ohneZuschlag() {
        if (ohneZuschlag == null) {
            ohneZuschlag = new Zeitraster(tage, Zuschlagszeiten.KEINE);
        }
        return ohneZuschlag;
    }

    /** The same days, with each time that has a loudest hour averaged over all its hours instead. */
    public Zeitraster ohneLautesteStunde() {
        if (ohneLautesteStunde == null) {
            ohneLautesteStunde = new Zeitraster(
                    tage.stream().map(Zeitraster::ohneLautesteStunde).toList(), zuschlag);
        }
        return ohneLautesteStunde;
    }

    public Zuschlagszeiten zuschlag() {
        return zuschlag;
    }

    public List<Periode> perioden(Zeit zeit) {
        return perioden.getOrDefault(zeit, List.of());
    }

    private static Tag ohneLautesteStunde(Tag tag) {
        List<Beurteilungszeit> ganze = tag.ordnung().zeiten().stream()
                .map(zeit -> zeit.stundenweise()
                        ? new Beurteilungszeit(zeit.zeit(), zeit.tage(), zeit.uhrzeiten(), zeit.wortlaut())
                        : zeit)
                .toList();
        return new Tag(
                tag.tag(),
                tag.datum(),
                tag.woche(),
                new Tageseinteilung(ganze, tag.ordnung().kuerzung(), List.of()),
                tag.nur());
    }

    private static List<Tag> ganz(Woche woche, Zeitordnung ordnung) {
        return Stream.of(DayOfWeek.values())
                .map(tag -> new Tag(tag, null, woche, ordnung.am(tag, woche), List.of()))
                .toList();
    }

    /** For each source the first one with the same times, since most sources of a large site share theirs. */
    private static int[] vorbilder(Woche woche) {
        List<Wochenplan> plaene = woche.plaene();
        int[] vorbilder = new int[plaene.size()];
        Map<Wochenplan, Integer> erste = new HashMap<>();
        for (int i = 0; i < vorbilder.length; i++) {
            vorbilder[i] =
                    plaene.size() < VIELE_QUELLEN ? i : requireNonNullElse(erste.putIfAbsent(plaene.get(i), i), i);
        }
        return vorbilder;
    }

    /** Noise in an hour that no rule covers would vanish unnoticed. */
    private static void pruefeAbdeckung(List<Tag> tage) {
        List<Zeitspanne> alle = new ArrayList<>();
        for (Tag tag : tage) {
            tag.ordnung().zeiten().stream()
                    .filter(zeit -> zeit.tage().tage().contains(tag.tag()))
                    .forEach(zeit -> alle.addAll(zeit.uhrzeiten().am(tag.tag())));
        }
        for (DayOfWeek tag : DayOfWeek.values()) {
            List<Zeitspanne> frei = Zeitspanne.ganzerTag(tag).ohne(alle);
            if (!frei.isEmpty()) {
                throw new RegelnFehlerhaft("Keine Beurteilungszeit erfasst " + German.weekday(tag) + " "
                        + German.time(frei.get(0).von()) + " bis "
                        + German.time(frei.get(0).bis())
                        + " Uhr. Die Beurteilungszeiten müssen die ganze Woche abdecken.");
            }
        }
    }
}
