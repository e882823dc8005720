package de.pegelrecht.cli;

import java.io.File;
import java.util.Optional;

/** The program's side of its agreement with the launchers. Under {@code java -jar} it does nothing. */
final class Startskript extends Thread {
    /** Added to each exit code and taken off by the launcher, which so tells the program's codes from Java's own. */
    private static final int VERSATZ = Integer.getInteger("pegelrecht.versatz", 0);

    private static final int TAKT_MS = 200;

    private Startskript() {
        super("startskript");
        setDaemon(true);
    }

    static int rueckgabe(int code) {
        return code + VERSATZ;
    }

    /** Ends the program when its launcher is gone: one that is killed outright cannot pass that on. */
    static void begleite() {
        if (VERSATZ != 0) {
            new Startskript().start();
        }
    }

    @Override
    public void run() {
        verwirfGeaendertesArchiv();
        Optional<Long> anfangs = aufrufer();
        while (anfangs.isPresent()) {
            try {
                Thread.sleep(TAKT_MS);
                if (!aufrufer().equals(anfangs) && ohneAufrufer(anfangs.get())) {
                    System.exit(Rueckgabe.PROGRAMMFEHLER.code());
                }
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // The check that has used the memory up reports it.
            }
        }
    }

    /** The system also gives no answer when it is short of file handles, so the program must still find itself. */
    private static boolean ohneAufrufer(long anfangs) {
        return ProcessHandle.current().isAlive() && !aufrufer().equals(Optional.of(anfangs));
    }

    private static Optional<Long> aufrufer() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }

    /** A batch file cannot compare times. Without the note of its size, it builds the class-data archive anew. */
    private static void verwirfGeaendertesArchiv() {
        String archiv = System.getProperty("pegelrecht.archiv", "");
        File notiz = new File(archiv + ".txt");
        if (!archiv.isEmpty() && new File(archiv).lastModified() > notiz.lastModified()) {
            notiz.deleteOnExit();
        }
    }
}
