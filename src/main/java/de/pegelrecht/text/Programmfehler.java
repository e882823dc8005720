package de.pegelrecht.text;

/** What users read in place of a stack trace. */
public final class Programmfehler {
    private Programmfehler() {}

    public static String meldung(Throwable fehler) {
        if (fehler instanceof OutOfMemoryError) {
            return "Der Arbeitsspeicher reicht nicht. Teilen Sie den Fall auf.";
        }
        StackTraceElement[] stapel = fehler.getStackTrace();
        return "Das Programm ist auf einen eigenen Fehler gestoßen; es gibt kein Ergebnis. Bitte melden Sie ihn mit der"
                + " Falldatei und diesem Text: " + fehler
                + (stapel.length == 0 ? "" : " in " + stapel[0].getFileName() + ", Zeile " + stapel[0].getLineNumber());
    }
}
