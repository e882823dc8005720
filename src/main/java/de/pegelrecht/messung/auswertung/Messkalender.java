package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.immission.zeit.Feiertage;
import de.pegelrecht.immission.zeit.Tageseinteilung;
import de.pegelrecht.immission.zeit.Woche;
import de.pegelrecht.immission.zeit.Zeitraum;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lays the periods of each day over the dates of a log, with holidays and both changes of the clock. */
final class Messkalender {
    private static final int JE_TAG = 24 * 60;

    private record Schluessel(LocalDate datum, Zeit zeit) {}

    /** The periods of one time of one date, and whether the log reaches into any of them. */
    private static final class Sammlung {
        private final List<Messperiode> perioden = new ArrayList<>();
        private boolean beruehrt;
    }

    private final Minutenspeicher speicher;
    private final Messvorgaben vorgaben;
    private final Messzuschlaege zuschlaege;
    private final List<Betriebszeit> zeiten;
    private final Feiertage feiertage;
    private final Set<LocalDate> seltene;
    private final Map<Set<DayOfWeek>, BitSet> betriebe = new HashMap<>();
    private final Map<LocalDate, List<Beurteilungszeit>> zeitenJeTag = new HashMap<>();
    private final Map<Schluessel, Sammlung> sammlungen =
            new TreeMap<>(Comparator.comparing(Schluessel::datum).thenComparing(Schluessel::zeit));
    private boolean ausserhalbGemessen;

    Messkalender(
            Minutenspeicher speicher,
            Messvorgaben vorgaben,
            Messzuschlaege zuschlaege,
            List<Betriebszeit> zeiten,
            Set<LocalDate> seltene) {
        this.speicher = speicher;
        this.vorgaben = vorgaben;
        this.zuschlaege = zuschlaege;
        this.zeiten = zeiten;
        this.seltene = seltene;
        feiertage = vorgaben.kalender().feiertage();
        ersterTag().minusDays(1).datesUntil(letzterTag().plusDays(2)).forEach(this::teile);
    }

    /** Those that the log reaches into, by date. */
    List<Messabschnitt> abschnitte() {
        List<Messabschnitt> abschnitte = new ArrayList<>();
        sammlungen.forEach((wann, sammlung) -> {
            List<Messperiode> perioden = sammlung.perioden.stream()
                    .filter(periode -> !periode.entfaellt())
                    .toList();
            if (sammlung.beruehrt && !perioden.isEmpty()) {
                abschnitte.add(new Messabschnitt(
                        wann.datum(),
                        feiertage.ist(wann.datum()),
                        wann.zeit(),
                        seltene.contains(wann.datum()),
                        perioden,
                        sammlung.perioden.stream()
                                .mapToDouble(Messperiode::soll)
                                .sum()));
            }
        });
        return abschnitte;
    }

    /** The log has levels from times at which the installation is said to rest. */
    boolean ausserhalbGemessen() {
        return ausserhalbGemessen;
    }

    /** The dates of the log that may be holidays. */
    List<LocalDate> ungewisseTage() {
        return ersterTag()
                .datesUntil(letzterTag().plusDays(1))
                .filter(feiertage::ungewiss)
                .toList();
    }

    /** The installation never runs at this time, or the time occurs on none of the log's dates. */
    boolean entbehrlich(Zeit zeit) {
        boolean kommtVor = zeit == Zeit.NACHT
                || sammlungen.keySet().stream()
                        .anyMatch(wann -> wann.zeit() == zeit
                                && !wann.datum().isBefore(ersterTag())
                                && !wann.datum().isAfter(letzterTag()));
        return !kommtVor || erklaerte(zeit).isEmpty();
    }

    /** The periods of an ordinary week in which the installation is said to run, with the weight of that time. */
    Map<Zeitraum, Double> erklaerte(Zeit zeit) {
        Woche woche = vorgaben.kalender().regelwoche();
        Wochenplan plan = woche.plan(zeiten);
        Map<Zeitraum, Double> gewichte = new LinkedHashMap<>();
        Stream.of(DayOfWeek.values())
                .flatMap(
                        tag -> vorgaben.ordnung().am(tag, woche).zeitraeume(tag, woche, vorgaben.ruhezeiten()).stream())
                .filter(zeitraum -> zeitraum.zeit() == zeit)
                .forEach(zeitraum -> gewichte.put(zeitraum, zeitraum.mittelung().gewicht(plan)));
        gewichte.values().removeIf(gewicht -> gewicht == 0);
        return gewichte;
    }

    Messverlauf verlauf() {
        return new Messverlauf(speicher, vorgaben.ruhezeiten(), zeitenJeTag, feiertage);
    }

    private LocalDate ersterTag() {
        return Ortszeit.zeit(speicher.beginn()).toLocalDate();
    }

    private LocalDate letzterTag() {
        return Ortszeit.zeit(speicher.ende() - 1).toLocalDate();
    }

    private void teile(LocalDate datum) {
        DayOfWeek tag = datum.getDayOfWeek();
        Woche woche = vorgaben.kalender().um(datum, seltene.contains(datum));
        Tageseinteilung ordnung = vorgaben.ordnung()
                .am(
                        tag,
                        woche,
                        minute -> speicher.wert(
                                Ortszeit.zeitpunkt(datum.atStartOfDay().plusMinutes(minute)) / Ortszeit.MINUTE,
                                Minutenspeicher.Wert.ENERGIE));
        zeitenJeTag.put(datum, ordnung.zeiten());
        // Whether an installation rests on a holiday is for the log to show.
        BitSet betrieb = (BitSet) betriebe.computeIfAbsent(
                        woche.feiertage(), neu -> minuten(woche.plan(zeiten).fenster()))
                .clone();
        betrieb.andNot(minuten(ordnung.ungenutzt()));
        for (Zeitraum zeitraum : ordnung.zeitraeume(tag, woche, vorgaben.ruhezeiten())) {
            // The early hour of a Sunday is the end of Saturday's night.
            boolean vomVortag = zeitraum.zeit() == Zeit.NACHT
                    && zeitraum.regel().uhrzeiten().beginn().isBefore(LocalTime.NOON);
            fuelle(
                    sammlungen.computeIfAbsent(
                            new Schluessel(vomVortag ? datum.minusDays(1) : datum, zeitraum.zeit()),
                            neu -> new Sammlung()),
                    zeitraum,
                    datum,
                    betrieb);
        }
    }

    private void fuelle(Sammlung sammlung, Zeitraum zeitraum, LocalDate datum, BitSet betrieb) {
        int tagesbeginn = Zeitspanne.ganzerTag(datum.getDayOfWeek()).beginn();
        BitSet ruhe = minuten(zeitraum.mittelung().erhoeht());
        double erhoeht = Dezibel.energie(zeitraum.mittelung().zuschlag());
        Messperiode periode = null;
        for (Zeitspanne spanne : zeitraum.spannen()) {
            long von = Ortszeit.zeitpunkt(datum.atStartOfDay().plusSeconds(spanne.beginn() - tagesbeginn));
            long bis = Ortszeit.zeitpunkt(datum.atStartOfDay().plusSeconds(spanne.ende() - tagesbeginn));
            sammlung.beruehrt |= von < speicher.ende() && bis > speicher.beginn();
            for (long jetzt = von; jetzt < bis; jetzt += Ortszeit.MINUTE) {
                LocalDateTime zeit = Ortszeit.zeit(jetzt);
                // One hour occurs twice when summer time ends.
                if (periode == null || (zeitraum.regel().stundenweise() && zeit.getMinute() == 0)) {
                    String text = zeitraum.uhrzeiten().text()
                            + (zeitraum.regel().stundenweise() ? Ortszeit.zusatz(jetzt) : "");
                    periode = new Messperiode(zeitraum, speicher, vorgaben, zuschlaege, text);
                    sammlung.perioden.add(periode);
                }
                int stelle = (zeit.getDayOfWeek().getValue() - 1) * JE_TAG + zeit.getHour() * 60 + zeit.getMinute();
                nimm(
                        periode,
                        Math.floorDiv(jetzt, Ortszeit.MINUTE),
                        ruhe.get(stelle) ? erhoeht : 1,
                        betrieb.get(stelle));
            }
        }
    }

    private void nimm(Messperiode periode, long minute, double gewicht, boolean imBetrieb) {
        boolean ausserhalb = vorgaben.gilt(Gegenfall.AUSSERHALB_DES_BETRIEBS);
        if (imBetrieb) {
            // Machines are not averaged with other times, so there the time outside is rated by itself.
            if (!ausserhalb || vorgaben.taktbewertung() == null) {
                periode.nimm(minute, gewicht, true);
            }
        } else if (speicher.wert(minute, Minutenspeicher.Wert.GEMESSEN) > 0) {
            ausserhalbGemessen = true;
            if (ausserhalb || vorgaben.gilt(Gegenfall.LAENGERER_BETRIEB)) {
                periode.nimm(minute, gewicht, false);
            }
        }
    }

    private static BitSet minuten(List<Zeitspanne> spannen) {
        BitSet minuten = new BitSet();
        for (Zeitspanne spanne : spannen) {
            for (int minute = Math.floorDiv(spanne.beginn(), 60); minute * 60 < spanne.ende(); minute++) {
                minuten.set(Math.floorMod(minute, 7 * JE_TAG));
            }
        }
        return minuten;
    }
}
