package de.pegelrecht.app.cli;

import de.pegelrecht.app.cli.output.ExitCode;
import java.io.File;
import java.util.Optional;

/** The program's side of its agreement with the launchers. Under {@code java -jar} it does nothing. */
final class LauncherProtocol extends Thread {
    /** Added to each exit code and taken off by the launcher, which so tells the program's codes from Java's own. */
    private static final int OFFSET = Integer.getInteger("pegelrecht.versatz", 0);

    private static final int POLL_MS = 200;

    private LauncherProtocol() {
        super("launcher-watch");
        setDaemon(true);
    }

    static int exitCode(int code) {
        return code + OFFSET;
    }

    /** Ends the program when its launcher is gone: one that is killed outright cannot pass that on. */
    static void watchLauncher() {
        if (OFFSET != 0) {
            new LauncherProtocol().start();
        }
    }

    @Override
    public void run() {
        discardChangedArchive();
        Optional<Long> launcher = parentPid();
        while (launcher.isPresent()) {
            try {
                Thread.sleep(POLL_MS);
                if (!parentPid().equals(launcher) && isOrphaned(launcher.get())) {
                    System.exit(ExitCode.INTERNAL_ERROR.code());
                }
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // The check that has used the memory up reports it.
            }
        }
    }

    /** The system also gives no answer when it is short of file handles, so the program must still find itself. */
    private static boolean isOrphaned(long launcher) {
        return ProcessHandle.current().isAlive() && !parentPid().equals(Optional.of(launcher));
    }

    private static Optional<Long> parentPid() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }

    /** A batch file cannot compare times. Without the note of its size, it builds the class-data archive anew. */
    private static void discardChangedArchive() {
        String archive = System.getProperty("pegelrecht.archiv", "");
        File note = new File(archive + ".txt");
        if (!archive.isEmpty() && new File(archive).lastModified() > note.lastModified()) {
            note.deleteOnExit();
        }
    }
}
