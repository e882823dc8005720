package de.pegelrecht.ergebnis;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a meter's log was rated at one place, day by day and night by night. */
public record Messbericht(String immissionsort, String datei, List<Tag> tage) {
    /**
     * One Beurteilungszeit of one day; a night belongs to the day it starts on.
     *
     * @param zeitraum its hours or, where that counts, the loudest one
     * @param pegel before any Messabschlag; a lower bound where the log has gaps, null where it has nothing
     * @param abdeckung the measured share of the operating time, in per cent
     * @param ueberschritten the installation alone exceeds the Richtwert, by its level or its peak
     */
    public record Tag(
            LocalDate datum,
            boolean feiertag,
            Zeit zeit,
            boolean selten,
            String zeitraum,
            @Nullable Double pegel,
            @Nullable Double spitzenpegel,
            double abdeckung,
            boolean ueberschritten) {}
}
