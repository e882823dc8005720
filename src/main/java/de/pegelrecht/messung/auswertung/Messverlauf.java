package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.immission.quellen.Tagesgang;
import de.pegelrecht.immission.zeit.Feiertage;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import de.pegelrecht.messung.auswertung.Minutenspeicher.Wert;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The minutes of a log on the day that decides a time, and in the night after it. */
record Messverlauf(
        Minutenspeicher speicher,
        Zuschlagszeiten ruhezeiten,
        Map<LocalDate, List<Beurteilungszeit>> zeitenJeTag,
        Feiertage feiertage) {
    private static final int JE_STUNDE = 60;

    List<Nachweis> nachweise(String ort, List<Messabschnitt> abschnitte) {
        Map<Map.Entry<Zeit, Boolean>, Messabschnitt> lauteste = new LinkedHashMap<>();
        abschnitte.stream()
                .filter(Messabschnitt::gemessen)
                .forEach(abschnitt -> lauteste.merge(
                        Map.entry(abschnitt.zeit(), abschnitt.selten()),
                        abschnitt,
                        (erster, weiterer) ->
                                weiterer.lauteste().pegel() > erster.lauteste().pegel() ? weiterer : erster));
        return lauteste.values().stream()
                .map(abschnitt -> {
                    // At once, so that the log need not be kept.
                    Verlauf verlauf = verlauf(abschnitt, abschnitte);
                    return new Nachweis(
                            ort, abschnitt.zeit(), abschnitt.selten(), Map.of(), () -> Optional.of(verlauf));
                })
                .toList();
    }

    private Verlauf verlauf(Messabschnitt tag, List<Messabschnitt> alle) {
        long von = Math.floorDiv(Math.max(tagesbeginn(tag.datum()), speicher.beginn()) / Ortszeit.MINUTE, JE_STUNDE)
                * JE_STUNDE;
        long bis = (Math.min(tagesbeginn(tag.datum().plusDays(1)), speicher.ende()) - 1) / Ortszeit.MINUTE;
        int stunden = (int) Math.max(1, (bis - von) / JE_STUNDE + 1);
        Tagesgang gang = new Tagesgang(stunden * JE_STUNDE, minute -> wochensekunde(von + minute));
        List<Verlauf.Zeitband> zeiten = gang.zeiten(zeiten(tag.datum()));
        List<Verlauf.Marke> marken = new ArrayList<>(gang.ruhezeiten(ruhezeiten, zeiten));
        marken.addAll(gang.marken(
                Verlauf.Art.AUSGELASSEN,
                minute -> speicher.wert(von + minute, Wert.AUSGELASSEN) > speicher.wert(von + minute, Wert.GEMESSEN)));
        alle.stream()
                .filter(einer -> einer.datum().equals(tag.datum())
                        && einer.gemessen()
                        && einer.lauteste().regel().stundenweise())
                .forEach(einer -> marken.addAll(gang.marken(
                        Verlauf.Art.LAUTESTE_STUNDE,
                        minute -> (von + minute) / JE_STUNDE == einer.lauteste().letzteMinute() / JE_STUNDE)));
        return new Verlauf(
                tag.tag(),
                IntStream.rangeClosed(0, stunden)
                        .mapToObj(
                                stunde -> zeit(von + (long) stunde * JE_STUNDE).getHour())
                        .toList(),
                IntStream.range(0, stunden * JE_STUNDE)
                        .filter(minute -> speicher.wert(von + minute, Wert.ENERGIE) > 0)
                        .mapToObj(minute -> new Verlauf.Stufe(
                                minute,
                                minute + 1,
                                Dezibel.pegel(speicher.wert(von + minute, Wert.ENERGIE)
                                        / speicher.wert(von + minute, Wert.GEMESSEN))))
                        .toList(),
                zeiten,
                marken,
                true);
    }

    /** Where the night before this date ends. */
    private long tagesbeginn(LocalDate datum) {
        return Ortszeit.zeitpunkt(datum.atTime(zeiten(datum).stream()
                .filter(zeit -> zeit.zeit() != Zeit.NACHT && zeit.tage().tage().contains(wochentag(datum)))
                .map(zeit -> zeit.uhrzeiten().beginn())
                .min(Comparator.naturalOrder())
                .orElse(LocalTime.MIDNIGHT)));
    }

    private List<Beurteilungszeit> zeiten(LocalDate datum) {
        return zeitenJeTag.getOrDefault(datum, List.of());
    }

    private int wochensekunde(long minute) {
        LocalDateTime zeit = zeit(minute);
        return Zeitspanne.am(wochentag(zeit.toLocalDate()), zeit.toLocalTime(), zeit.toLocalTime())
                .beginn();
    }

    private DayOfWeek wochentag(LocalDate datum) {
        return feiertage.ist(datum) ? DayOfWeek.SUNDAY : datum.getDayOfWeek();
    }

    private static LocalDateTime zeit(long minute) {
        return Ortszeit.zeit(minute * Ortszeit.MINUTE);
    }
}
