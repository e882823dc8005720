package de.pegelrecht.immission;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Mittelungszeit;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.text.Deutsch;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The periods of the week that the rules have stated, each with the weight that every source has in it. */
public final class Zeitraster {
    /** One period. {@code gewichte} is indexed by the number of the source. */
    public static final class Periode {
        private final Mittelungszeit mittelung;
        private final double[] gewichte;
        private final List<Object> grundlagen;

        private Periode(Mittelungszeit mittelung, List<Wochenplan> plaene, int[] vorbilder, List<Object> grundlagen) {
            this.mittelung = mittelung;
            this.gewichte = new double[plaene.size()];
            this.grundlagen = grundlagen;
            for (int i = 0; i < gewichte.length; i++) {
                gewichte[i] = vorbilder[i] < i ? gewichte[vorbilder[i]] : mittelung.gewicht(plaene.get(i));
            }
        }

        double gewicht(Beitrag beitrag) {
            return gewichte[beitrag.quelle().nummer()];
        }

        boolean laeuft(Beitrag beitrag) {
            return gewicht(beitrag) > 0;
        }

        List<Zeitspanne> spannen() {
            return mittelung.spannen();
        }

        /** The yardsticks that shaped it. */
        List<Object> grundlagen() {
            return grundlagen;
        }

        String text() {
            List<Zeitspanne> spannen = mittelung.spannen();
            Uhrzeiten uhrzeiten = new Uhrzeiten(spannen.stream()
                    .map(spanne -> new Uhrzeiten.Abschnitt(spanne.von(), spanne.bis()))
                    .toList());
            return Deutsch.wochentag(spannen.get(0).wochentag()) + " " + uhrzeiten.text();
        }
    }

    /** Stretches of the week that a yardstick sets apart. */
    public record Sonderzeit(List<Zeitspanne> spannen, Object grundlage) {}

    /** Stretches that carry a surcharge in dB, by day. */
    public record Zuschlag(List<Sonderzeit> zeiten, double dezibel) {
        public static final Zuschlag KEINER = new Zuschlag(List.of(), 0);
    }

    /**
     * Use by which the periods get shorter.
     *
     * @param fest stretches that are left out with all that sounds in them
     * @param beweglich use whose place within its window is unknown
     */
    public record Abzug(List<Sonderzeit> fest, Wochenplan beweglich) {
        public static final Abzug KEINER = new Abzug(List.of(), new Wochenplan(List.of()));
    }

    private static final int VIELE_QUELLEN = 10;

    private final Map<Zeit, List<Periode>> perioden = new EnumMap<>(Zeit.class);
    private final List<Beurteilungszeit> zeiten;
    private final List<Wochenplan> plaene;
    private final Zuschlag zuschlag;
    private final Abzug abzug;
    private @Nullable Zeitraster ohneZuschlag;
    private @Nullable Zeitraster ohneLautesteStunde;

    /** Lays out the week; {@code plaene} holds each source's times by its number. */
    public Zeitraster(List<Beurteilungszeit> zeiten, List<Wochenplan> plaene, Zuschlag zuschlag, Abzug abzug) {
        this.zeiten = zeiten;
        this.plaene = plaene;
        this.zuschlag = zuschlag;
        this.abzug = abzug;
        pruefeAbdeckung(zeiten);
        int[] vorbilder = vorbilder(plaene);
        for (DayOfWeek tag : DayOfWeek.values()) {
            for (Beurteilungszeit zeit : zeiten) {
                for (List<Zeitspanne> ganz : abschnitte(zeit, tag)) {
                    List<Object> grundlagen = new ArrayList<>(List.of(zeit));
                    List<Zeitspanne> weg = treffer(ganz, abzug.fest(), grundlagen);
                    List<Zeitspanne> rest = weg.isEmpty()
                            ? ganz
                            : ganz.stream()
                                    .flatMap(spanne -> spanne.ohne(weg).stream())
                                    .toList();
                    double sekunden = zeit.dauer().toSeconds()
                            - Zeitspanne.gesamtlaenge(weg)
                            - abzug.beweglich().laengsteEinwirkzeit(rest);
                    if (!rest.isEmpty() && sekunden > 0) {
                        Mittelungszeit mittelung = new Mittelungszeit(
                                rest,
                                sekunden,
                                zeit.zeit() == Zeit.NACHT ? List.of() : treffer(rest, zuschlag.zeiten(), grundlagen),
                                zuschlag.dezibel());
                        perioden.computeIfAbsent(zeit.zeit(), neu -> new ArrayList<>())
                                .add(new Periode(mittelung, plaene, vorbilder, grundlagen));
                    }
                }
            }
        }
        // Of several equally loud periods the report names the first of the week.
        perioden.values()
                .forEach(liste -> liste.sort(Comparator.comparingInt(
                        periode -> periode.mittelung.spannen().get(0).beginn() % Zeitspanne.WOCHE)));
    }

    Zeitraster ohneZuschlag() {
        if (ohneZuschlag == null) {
            ohneZuschlag = new Zeitraster(zeiten, plaene, Zuschlag.KEINER, abzug);
        }
        return ohneZuschlag;
    }

    /** The same week, with each time that has a loudest hour averaged over all its hours instead. */
    Zeitraster ohneLautesteStunde() {
        if (ohneLautesteStunde == null) {
            List<Beurteilungszeit> ganze = zeiten.stream()
                    .map(zeit -> zeit.stundenweise()
                            ? new Beurteilungszeit(zeit.zeit(), zeit.tage(), zeit.uhrzeiten(), zeit.wortlaut())
                            : zeit)
                    .toList();
            ohneLautesteStunde = new Zeitraster(ganze, plaene, zuschlag, abzug);
        }
        return ohneLautesteStunde;
    }

    List<Beurteilungszeit> zeiten() {
        return zeiten;
    }

    Zuschlag zuschlag() {
        return zuschlag;
    }

    Wochenplan plan(int quelle) {
        return plaene.get(quelle);
    }

    List<Periode> perioden(Zeit zeit) {
        return perioden.getOrDefault(zeit, List.of());
    }

    /** The periods that a Beurteilungszeit has on one day. */
    public static List<List<Zeitspanne>> abschnitte(Beurteilungszeit zeit, DayOfWeek tag) {
        if (!zeit.tage().tage().contains(tag)) {
            return List.of();
        }
        List<Zeitspanne> spannen = zeit.uhrzeiten().am(tag);
        if (!zeit.stundenweise()) {
            return List.of(spannen);
        }
        List<List<Zeitspanne>> stunden = new ArrayList<>();
        spannen.forEach(spanne -> spanne.stunden().forEach(stunde -> stunden.add(List.of(stunde))));
        return stunden;
    }

    /** For each source the first one with the same times, since most sources of a large site share theirs. */
    private static int[] vorbilder(List<Wochenplan> plaene) {
        int[] vorbilder = new int[plaene.size()];
        Map<Wochenplan, Integer> erste = new HashMap<>();
        for (int i = 0; i < vorbilder.length; i++) {
            vorbilder[i] =
                    plaene.size() < VIELE_QUELLEN ? i : requireNonNullElse(erste.putIfAbsent(plaene.get(i), i), i);
        }
        return vorbilder;
    }

    /** The parts of the stretches that special times cover; notes the yardsticks of those that do. */
    private static List<Zeitspanne> treffer(
            List<Zeitspanne> spannen, List<Sonderzeit> sonderzeiten, List<Object> grundlagen) {
        if (sonderzeiten.isEmpty()) {
            return List.of();
        }
        List<Zeitspanne> teile = new ArrayList<>();
        for (Sonderzeit sonderzeit : sonderzeiten) {
            int davor = teile.size();
            spannen.forEach(spanne -> teile.addAll(spanne.schnitt(sonderzeit.spannen())));
            if (teile.size() > davor) {
                grundlagen.add(sonderzeit.grundlage());
            }
        }
        return Zeitspanne.vereinigt(teile);
    }

    /** Noise in an hour that no rule covers would vanish unnoticed. */
    private static void pruefeAbdeckung(List<Beurteilungszeit> zeiten) {
        List<Zeitspanne> alle = new ArrayList<>();
        zeiten.forEach(zeit -> alle.addAll(zeit.uhrzeiten().an(zeit.tage())));
        for (DayOfWeek tag : DayOfWeek.values()) {
            List<Zeitspanne> frei =
                    Zeitspanne.am(tag, LocalTime.MIDNIGHT, LocalTime.MIDNIGHT).ohne(alle);
            if (!frei.isEmpty()) {
                throw new RegelnFehlerhaft("Keine Beurteilungszeit erfasst " + Deutsch.wochentag(tag) + " "
                        + Deutsch.uhrzeit(frei.get(0).von()) + " bis "
                        + Deutsch.uhrzeit(frei.get(0).bis())
                        + " Uhr. Die Beurteilungszeiten müssen die ganze Woche abdecken.");
            }
        }
    }
}
