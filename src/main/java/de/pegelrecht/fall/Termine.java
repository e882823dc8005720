package de.pegelrecht.fall;

import de.pegelrecht.akustik.zeit.Kalender;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Days in a year, known by their dates or only by their number. */
public record Termine(List<LocalDate> daten, int ohneDatum) {
    public static final Termine KEINE = new Termine(List.of(), 0);

    /** The most days in one calendar year. */
    public int tageImJahr() {
        return Kalender.meisteJeJahr(daten) + ohneDatum;
    }

    /** A date that both name counts once. */
    public Termine und(Termine andere) {
        return new Termine(Stream.concat(daten.stream(), andere.daten.stream()).toList(), ohneDatum + andere.ohneDatum);
    }
}
