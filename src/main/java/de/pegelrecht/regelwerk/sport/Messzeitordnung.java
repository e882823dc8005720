package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.zeit.Tageseinteilung;
import de.pegelrecht.immission.zeit.Woche;
import de.pegelrecht.immission.zeit.Zeitordnung;
import de.pegelrecht.regelwerk.sport.fakten.KurzeNutzungsgrenzen;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsfenster;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsnutzung;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days of one log. Where the case does not say when the facility was used, a Gegenprobe tries the other ways. */
final class Messzeitordnung implements Zeitordnung {
    private static final int MINUTE = 60;

    private final SportZeitordnung ordnung;
    private final Messangaben messung;
    private final Unterstellungen unterstellt;
    private final Optional<KurzeNutzungsgrenzen> kurz;
    private boolean sonntagUngewiss;

    Messzeitordnung(
            SportZeitordnung ordnung,
            Messangaben messung,
            Unterstellungen unterstellt,
            Optional<KurzeNutzungsgrenzen> kurz) {
        this.ordnung = ordnung;
        this.messung = messung;
        this.unterstellt = unterstellt;
        this.kurz = kurz;
    }

    /** The log has levels for a Sunday whose use is unknown. */
    boolean sonntagUngewiss() {
        return sonntagUngewiss;
    }

    @Override
    public Tageseinteilung am(DayOfWeek tag, Woche woche) {
        return ordnung.ordnung(
                tag,
                woche,
                ungewiss(tag, woche) ? List.of(Zeitspanne.ganzerTag(tag)) : ordnung.genutzt(woche),
                nebenDerSchule(woche),
                List.of());
    }

    @Override
    public Tageseinteilung am(DayOfWeek tag, Woche woche, IntToDoubleFunction energie) {
        Optional<Sonntagsfenster> fenster = ordnung.sonntage().fenster();
        if (!ungewiss(tag, woche) || kurz.isEmpty() || fenster.isEmpty()) {
            return am(tag, woche);
        }
        int beginn = Zeitspanne.ganzerTag(tag).beginn();
        ToDoubleFunction<Zeitspanne> darin =
                spanne -> IntStream.range((spanne.beginn() - beginn) / MINUTE, (spanne.ende() - beginn) / MINUTE)
                        .mapToDouble(energie)
                        .sum();
        List<Zeitspanne> kernzeit = fenster.get().kernzeit().am(tag);
        List<Zeitspanne> minuten = kernzeit.stream()
                .flatMap(spanne -> IntStream.range(0, spanne.laenge() / MINUTE)
                        .mapToObj(
                                i -> new Zeitspanne(spanne.beginn() + i * MINUTE, spanne.beginn() + (i + 1) * MINUTE)))
                .toList();
        sonntagUngewiss |= minuten.stream().anyMatch(minute -> darin.applyAsDouble(minute) > 0);
        int laengste = (int) Math.ceil(kurz.get().unterMinuten()) - 1;
        if (unterstellt.gilt(Gegenfall.KURZE_NUTZUNG)) {
            Optional<Zeitspanne> lauteste = minuten.stream()
                    .map(minute -> new Zeitspanne(minute.beginn(), minute.beginn() + laengste * MINUTE))
                    .filter(spanne -> Zeitspanne.gesamtlaenge(
                                    spanne.schnitt(fenster.get().mittag().am(tag)))
                            > kurz.get().mittagsUeber() * MINUTE)
                    .max(Comparator.comparingDouble(darin));
            return lauteste.map(spanne -> ordnung.ordnung(
                            tag,
                            woche,
                            Stream.concat(Stream.of(spanne), ordnung.andere(woche).stream())
                                    .toList(),
                            nebenDerSchule(woche),
                            Zeitspanne.ohne(kernzeit, List.of(spanne))))
                    .orElseGet(() -> am(tag, woche));
        }
        if (unterstellt.gilt(Gegenfall.UNTERBROCHENE_NUTZUNG)) {
            return new Tageseinteilung(
                    ordnung.sonntage().bei(new Sonntagsnutzung(woche.selten(), laengste, laengste, 0, false)),
                    ordnung.kuerzung(woche, nebenDerSchule(woche)),
                    minuten.stream()
                            .sorted(Comparator.comparingDouble(darin).reversed())
                            .skip(laengste)
                            .toList());
        }
        return am(tag, woche);
    }

    private boolean ungewiss(DayOfWeek tag, Woche woche) {
        return woche.wie(tag) == DayOfWeek.SUNDAY
                && messung.betrieb().isEmpty()
                && Zeitspanne.ganzerTag(tag).schnitt(ordnung.erklaert(woche)).isEmpty();
    }

    /**
     * Stated operating times are those of general sport, and without any the school is taken to be alone. The Gegenprobe
     * reads it the other way.
     */
    private List<Wochenplan.Einsatz> nebenDerSchule(Woche woche) {
        if (!unterstellt.gilt(Gegenfall.SCHULZEIT)) {
            return ordnung.gemessen(woche);
        }
        return messung.betrieb().isEmpty() ? woche.plan(messung.zeiten()).einsaetze() : List.of();
    }
}
