package de.pegelrecht.app.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();
    private long now;

    @Test
    void itAppearsOnlyOnceTheWorkTakesAWhileAndLeavesAnEmptyLine() {
        ProgressBar bar = bar(Terminal.Watched.STDERR);
        bar.accept(0.1);
        assertThat(error.size()).isZero();
        now = Duration.ofSeconds(1).toNanos();
        bar.accept(0.5);
        bar.clear();
        assertThat(error.toString(UTF_8)).matches("\r\\[#{15}-{15}] 50 % \r +\r");
    }

    @Test
    void itStaysOutOfLogFiles() {
        ProgressBar bar = bar(Terminal.Watched.NONE);
        now = Duration.ofSeconds(1).toNanos();
        bar.accept(0.5);
        assertThat(error.size()).isZero();
    }

    private ProgressBar bar(Terminal.Watched watched) {
        return new ProgressBar(new Terminal(OutputStream.nullOutputStream(), error, UTF_8, false, watched), () -> now);
    }
}
