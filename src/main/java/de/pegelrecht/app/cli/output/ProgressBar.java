package de.pegelrecht.app.cli.output;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** A bar on the terminal for work that turns out to take a while. Safe to share between threads. */
public final class ProgressBar implements DoubleConsumer {
    private static final int WIDTH = 30;
    private static final long DELAY = Duration.ofMillis(700).toNanos();

    private final Terminal terminal;
    private final LongSupplier clock;
    private final long start;
    private int shown = -1;

    public ProgressBar(Terminal terminal) {
        this(terminal, System::nanoTime);
    }

    ProgressBar(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** Shows a bar for as long as the work takes. */
    public static <T> T during(Terminal terminal, Function<DoubleConsumer, T> work) {
        ProgressBar bar = new ProgressBar(terminal);
        try {
            return work.apply(bar);
        } finally {
            bar.clear();
        }
    }

    @Override
    public synchronized void accept(double fraction) {
        int percent = (int) (100 * fraction);
        if (terminal.watched() != Terminal.Watched.NONE && percent != shown && clock.getAsLong() - start >= DELAY) {
            shown = percent;
            int filled = WIDTH * percent / 100;
            terminal.writeStatus("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + " % ");
        }
    }

    /** Makes room for other output. */
    public synchronized void clear() {
        if (shown >= 0) {
            terminal.writeStatus("\r" + " ".repeat(WIDTH + 10) + "\r");
            shown = -1;
        }
    }
}
