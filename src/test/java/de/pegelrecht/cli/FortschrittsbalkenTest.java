package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class FortschrittsbalkenTest {
    private final ByteArrayOutputStream fehler = new ByteArrayOutputStream();
    private long jetzt;

    @Test
    void itAppearsOnlyOnceTheWorkTakesAWhileAndLeavesAnEmptyLine() {
        Fortschrittsbalken balken = balken(Konsole.Sicht.FEHLER);
        balken.accept(0.1);
        assertThat(fehler.size()).isZero();
        jetzt = Duration.ofSeconds(1).toNanos();
        balken.accept(0.5);
        balken.loesche();
        assertThat(fehler.toString(UTF_8)).matches("\r\\[#{15}-{15}] 50 % \r +\r");
    }

    @Test
    void itStaysOutOfLogFiles() {
        Fortschrittsbalken balken = balken(Konsole.Sicht.NICHTS);
        jetzt = Duration.ofSeconds(1).toNanos();
        balken.accept(0.5);
        assertThat(fehler.size()).isZero();
    }

    private Fortschrittsbalken balken(Konsole.Sicht sicht) {
        return new Fortschrittsbalken(
                new Konsole(OutputStream.nullOutputStream(), fehler, UTF_8, false, sicht), () -> jetzt);
    }
}
