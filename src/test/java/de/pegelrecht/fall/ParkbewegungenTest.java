package de.pegelrecht.fall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ParkbewegungenTest {
    private static final Parkbewegungen STUDIE =
            new Parkbewegungen(LocalTime.of(6, 0), LocalTime.of(22, 0), 800.0, true, 7.0);

    @Property(seed = "19", tries = 200)
    void everyOpenDayAndNightHourKeepsItsMovements(
            @ForAll @IntRange(max = 95) int von, @ForAll @IntRange(max = 95) int bis, @ForAll DayOfWeek tag) {
        Wochenplan offen = Betriebszeit.plan(List.of(new Betriebszeit(null, uhr(von), uhr(bis), null, null)));
        Wochenplan gezaehlt = STUDIE.verteile(offen);

        assertCount(offen, gezaehlt, Zeitspanne.am(tag, STUDIE.von(), STUDIE.bis()), 800);
        Zeitspanne.am(tag, STUDIE.bis(), STUDIE.von())
                .stunden()
                .forEach(stunde -> assertCount(offen, gezaehlt, stunde, 7));
    }

    private static void assertCount(Wochenplan offen, Wochenplan gezaehlt, Zeitspanne zeit, double anzahl) {
        assertThat(gezaehlt.laengsteEinwirkzeit(List.of(zeit)) / Zeitspanne.STUNDE)
                .isCloseTo(offen.laengsteEinwirkzeit(List.of(zeit)) > 0 ? anzahl : 0, within(1e-6));
    }

    private static LocalTime uhr(int viertelstunden) {
        return LocalTime.MIDNIGHT.plusMinutes(15L * viertelstunden);
    }
}
