package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The movements on a whole car park. A number is null where it is unknown.
 *
 * @param von the start of the hours that the day's number is about
 * @param tags in each hour of operation or, if {@code jeTag}, in all of a day's together
 * @param nachts in each other hour of the clock that it is open in
 * @param luecken for each time that lacks a number, the key that would settle it
 */
public record Parkbewegungen(
        LocalTime von,
        LocalTime bis,
        @Nullable Double tags,
        boolean jeTag,
        @Nullable Double nachts,
        Map<Zeit, String> luecken) {
    public Parkbewegungen(LocalTime von, LocalTime bis, @Nullable Double tags, boolean jeTag, @Nullable Double nachts) {
        this(
                von,
                bis,
                tags,
                jeTag,
                nachts,
                luecken(tags == null, false, nachts == null && tags == null, nachts == null));
    }

    private static Map<Zeit, String> luecken(
            boolean tagsTagzahl, boolean tagsNachtzahl, boolean nachtsTagzahl, boolean nachtsNachtzahl) {
        Map<Zeit, String> alle = new EnumMap<>(Zeit.class);
        if (tagsTagzahl || tagsNachtzahl) {
            alle.put(Zeit.TAG, tagsTagzahl ? "bewegungen" : "bewegungen_nacht");
        }
        if (nachtsTagzahl || nachtsNachtzahl) {
            alle.put(Zeit.NACHT, nachtsTagzahl ? "bewegungen" : "bewegungen_nacht");
        }
        return alle;
    }

    /** The numbers keep their hours of the clock, so under a shifted night each time may need either. */
    Parkbewegungen beiNachtAb(LocalTime beginn, List<Zeitspanne> offen) {
        List<Zeitspanne> nacht = taeglich(beginn, nachtende(beginn));
        List<Zeitspanne> ohneTagzahl = tags == null ? Zeitspanne.schnitt(offen, taeglich(von, bis)) : List.of();
        List<Zeitspanne> ohneNachtzahl = nachts == null ? Zeitspanne.ohne(offen, taeglich(von, bis)) : List.of();
        return new Parkbewegungen(
                von,
                bis,
                tags,
                jeTag,
                nachts,
                luecken(
                        !Zeitspanne.ohne(ohneTagzahl, nacht).isEmpty(),
                                !Zeitspanne.ohne(ohneNachtzahl, nacht).isEmpty(),
                        !Zeitspanne.schnitt(ohneTagzahl, nacht).isEmpty(),
                                !Zeitspanne.schnitt(ohneNachtzahl, nacht).isEmpty()));
    }

    private LocalTime nachtende(LocalTime beginn) {
        return beginn.plusSeconds((long) Zeitspanne.TAG - Zeitspanne.sekunden(von, bis));
    }

    private static List<Zeitspanne> taeglich(LocalTime von, LocalTime bis) {
        return Stream.of(DayOfWeek.values())
                .map(tag -> Zeitspanne.am(tag, von, bis))
                .toList();
    }

    public Parkbewegungen mitNachts(double anzahl) {
        return new Parkbewegungen(von, bis, tags, jeTag, anzahl);
    }

    /** The key that would settle the number at this time; empty if it is known. */
    public Optional<String> fehlt(Zeit zeit) {
        return Optional.ofNullable(luecken.get(zeit == Zeit.NACHT ? zeit : Zeit.TAG));
    }

    /** Turns opening hours into counted events, hour by hour, so that a Ruhezeit gets its share and no more. */
    public Wochenplan verteile(Wochenplan plan) {
        List<Zeitspanne> offen = plan.fenster();
        List<Wochenplan.Einsatz> einsaetze = new ArrayList<>();
        for (DayOfWeek tag : DayOfWeek.values()) {
            Zeitspanne tagzeit = Zeitspanne.am(tag, von, bis);
            List<Zeitspanne> amTag = tagzeit.schnitt(offen);
            double stunden = Zeitspanne.gesamtlaenge(amTag) / (double) Zeitspanne.STUNDE;
            // An unknown number leaves its rows open. It must still run, so that there are such rows.
            double jeStunde = tags == null ? 1 : jeTag ? tags / Math.max(stunden, 1.0 / Zeitspanne.STUNDE) : tags;
            amTag.stream()
                    .flatMap(teil -> teil.stunden().stream())
                    .forEach(teil -> einsaetze.add(new Wochenplan.Einsatz(teil, jeStunde * teil.laenge(), true)));
            double anzahl = requireNonNullElse(nachts, 1.0);
            for (Zeitspanne stunde : new Zeitspanne(tagzeit.ende(), tagzeit.beginn() + Zeitspanne.TAG).stunden()) {
                List<Zeitspanne> teile = stunde.schnitt(offen);
                if (!teile.isEmpty() && anzahl > 0) {
                    Zeitspanne fenster = new Zeitspanne(
                            teile.get(0).beginn(), teile.get(teile.size() - 1).ende());
                    einsaetze.add(new Wochenplan.Einsatz(inDerWoche(fenster), anzahl * Zeitspanne.STUNDE, true));
                }
            }
        }
        einsaetze.replaceAll(einsatz -> gezaehlt(einsatz, plan));
        return new Wochenplan(einsaetze, Zeitspanne.STUNDE, plan.begrenzt(), plan.hoechstens());
    }

    /** A proposed number says nothing of the hour, so all of it may fall into any, as with a stated {@code anzahl}. */
    private static Wochenplan.Einsatz gezaehlt(Wochenplan.Einsatz einsatz, Wochenplan plan) {
        return plan.hoechstens() > einsatz.sekunden()
                        && einsatz.fenster().ohne(plan.begrenzt()).isEmpty()
                ? new Wochenplan.Einsatz(einsatz.fenster(), plan.hoechstens(), true)
                : einsatz;
    }

    private static Zeitspanne inDerWoche(Zeitspanne spanne) {
        return spanne.beginn() < Zeitspanne.WOCHE ? spanne : spanne.verschoben(-Zeitspanne.WOCHE);
    }
}
