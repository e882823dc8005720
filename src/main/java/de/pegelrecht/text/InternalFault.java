package de.pegelrecht.text;

/** What users read in place of a stack trace. */
public final class InternalFault {
    private InternalFault() {}

    public static String message(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "Der Arbeitsspeicher reicht nicht. Teilen Sie den Fall auf.";
        }
        StackTraceElement[] stack = error.getStackTrace();
        return "Das Programm ist auf einen eigenen Fehler gestoßen; es gibt kein Ergebnis. Bitte melden Sie ihn mit der"
                + " Falldatei und diesem Text: " + error
                + (stack.length == 0 ? "" : " in " + stack[0].getFileName() + ", Zeile " + stack[0].getLineNumber());
    }
}
