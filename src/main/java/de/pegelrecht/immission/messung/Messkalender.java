package de.pegelrecht.immission.messung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.text.Deutsch;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lays the Beurteilungszeiten over the dates of a log, with holidays and both changes of the clock. */
final class Messkalender {
    private static final int JE_TAG = 24 * 60;

    private record Schluessel(LocalDate datum, Zeit zeit) {}

    /** The periods of one time of one date, and whether the log reaches into any of them. */
    private static final class Sammlung {
        private final List<Messperiode> perioden = new ArrayList<>();
        private boolean beruehrt;
        private boolean nutzungUnklar;
    }

    private final Minutenspeicher speicher;
    private final Messvorgaben vorgaben;
    private final Feiertage feiertage;
    private final Set<LocalDate> seltene;
    private final BitSet betrieb;
    private final BitSet ruhe;
    private final Map<Schluessel, Sammlung> sammlungen =
            new TreeMap<>(Comparator.comparing(Schluessel::datum).thenComparing(Schluessel::zeit));

    Messkalender(
            Minutenspeicher speicher,
            Messvorgaben vorgaben,
            Wochenplan plan,
            Feiertage feiertage,
            Set<LocalDate> seltene) {
        this.speicher = speicher;
        this.vorgaben = vorgaben;
        this.feiertage = feiertage;
        this.seltene = seltene;
        betrieb = minuten(plan.fenster());
        ruhe = minuten(vorgaben.ruhezeiten().zeiten().stream()
                .flatMap(zeit -> zeit.spannen().stream())
                .toList());
        LocalDate letzter = Ortszeit.zeit(speicher.ende() - 1).toLocalDate();
        for (LocalDate tag = Ortszeit.zeit(speicher.beginn()).toLocalDate().minusDays(1);
                !tag.isAfter(letzter.plusDays(1));
                tag = tag.plusDays(1)) {
            teile(tag);
        }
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
                                .sum(),
                        sammlung.nutzungUnklar));
            }
        });
        return abschnitte;
    }

    /** The installation never runs at this time, or the time occurs on none of the log's dates. */
    boolean entbehrlich(Zeit zeit) {
        LocalDate erster = Ortszeit.zeit(speicher.beginn()).toLocalDate();
        LocalDate letzter = Ortszeit.zeit(speicher.ende() - 1).toLocalDate();
        boolean kommtVor = zeit == Zeit.NACHT
                || sammlungen.keySet().stream()
                        .anyMatch(wann -> wann.zeit() == zeit
                                && !wann.datum().isBefore(erster)
                                && !wann.datum().isAfter(letzter));
        return !kommtVor
                || vorgaben.zeiten().stream()
                        .filter(regel -> regel.zeit() == zeit)
                        .noneMatch(regel ->
                                minuten(regel.uhrzeiten().an(regel.tage())).intersects(betrieb));
    }

    Messverlauf verlauf() {
        return new Messverlauf(speicher, vorgaben, feiertage);
    }

    private void teile(LocalDate tag) {
        boolean feiertag = feiertage.ist(tag);
        for (Beurteilungszeit regel : vorgaben.zeiten()) {
            if (!regel.tage().tage().contains(feiertag ? DayOfWeek.SUNDAY : tag.getDayOfWeek())
                    || !regel.giltFuer(seltene.contains(tag))) {
                continue;
            }
            // The early hour of a Sunday is the end of Saturday's night.
            boolean vomVortag =
                    regel.zeit() == Zeit.NACHT && regel.uhrzeiten().beginn().isBefore(LocalTime.NOON);
            Sammlung sammlung = sammlungen.computeIfAbsent(
                    new Schluessel(vomVortag ? tag.minusDays(1) : tag, regel.zeit()), neu -> new Sammlung());
            sammlung.nutzungUnklar |= feiertag && nutzungWeichtAb(regel, tag);
            if (!regel.stundenweise()) {
                sammlung.perioden.add(
                        new Messperiode(regel, vorgaben, regel.uhrzeiten().text()));
            }
            for (Uhrzeiten.Abschnitt abschnitt : regel.uhrzeiten().abschnitte()) {
                LocalDateTime von = tag.atTime(abschnitt.von());
                fuelle(
                        sammlung,
                        regel,
                        Ortszeit.zeitpunkt(von),
                        Ortszeit.zeitpunkt(von.plusSeconds(Zeitspanne.sekunden(abschnitt.von(), abschnitt.bis()))),
                        feiertag);
            }
        }
    }

    /** Only a Mittagsruhe holds however much more use there is. */
    private boolean nutzungWeichtAb(Beurteilungszeit regel, LocalDate feiertag) {
        int beginn = (feiertag.getDayOfWeek().getValue() - 1) * JE_TAG;
        BitSet zusaetzlich = betrieb.get(beginn, beginn + JE_TAG);
        zusaetzlich.andNot(betrieb.get(6 * JE_TAG, 7 * JE_TAG));
        return regel.nurSelten() != null
                && !zusaetzlich.isEmpty()
                && vorgaben.zeiten().stream()
                        .noneMatch(eine -> eine.zeit() == Zeit.MITTAG && eine.giltFuer(seltene.contains(feiertag)));
    }

    private void fuelle(Sammlung sammlung, Beurteilungszeit regel, long von, long bis, boolean feiertag) {
        sammlung.beruehrt |= von < speicher.ende() && bis > speicher.beginn();
        LocalDate tag = Ortszeit.zeit(von).toLocalDate();
        boolean folgtFeiertag = feiertage.ist(tag.plusDays(1));
        for (long jetzt = von; jetzt < bis; jetzt += Ortszeit.MINUTE) {
            LocalDateTime zeit = Ortszeit.zeit(jetzt);
            if (regel.stundenweise() && (jetzt == von || zeit.getMinute() == 0)) {
                LocalTime ende = zeit.toLocalTime()
                        .plusMinutes(Math.min(60 - zeit.getMinute(), (bis - jetzt) / Ortszeit.MINUTE));
                sammlung.perioden.add(new Messperiode(
                        regel,
                        vorgaben,
                        Deutsch.uhrzeit(zeit.toLocalTime()) + "–" + Deutsch.uhrzeit(ende) + " Uhr"
                                + Ortszeit.zusatz(jetzt)));
            }
            int amTag = zeit.getHour() * 60 + zeit.getMinute();
            int wochentag = (zeit.getDayOfWeek().getValue() - 1) * JE_TAG + amTag;
            int bewertet = (zeit.toLocalDate().equals(tag) ? feiertag : folgtFeiertag) ? 6 * JE_TAG + amTag : wochentag;
            // Whether an installation rests on a holiday is for the log to show.
            if (betrieb.get(wochentag) || betrieb.get(bewertet)) {
                double gewicht = regel.zeit() != Zeit.NACHT && ruhe.get(bewertet)
                        ? Dezibel.energie(vorgaben.ruhezeiten().dezibel())
                        : 1;
                sammlung.perioden
                        .get(sammlung.perioden.size() - 1)
                        .nimm(speicher, Math.floorDiv(jetzt, Ortszeit.MINUTE), gewicht);
            }
        }
    }

    private static BitSet minuten(List<Zeitspanne> spannen) {
        BitSet minuten = new BitSet();
        for (Zeitspanne spanne : spannen) {
            for (int minute = spanne.beginn() / 60; minute * 60 < spanne.ende(); minute++) {
                minuten.set(minute % (7 * JE_TAG));
            }
        }
        return minuten;
    }
}
