package de.pegelrecht.ergebnis;

/** The rules do not compile, or fail to give a row exactly one verdict. The message is German. */
public final class RegelnFehlerhaft extends RuntimeException {
    /** In a message, precedes what went wrong while rules that do compile were running. */
    public static final String IM_LAUF = "Fehler in den Regeln. ";

    private static final long serialVersionUID = 1L;

    public RegelnFehlerhaft(String meldung) {
        super(meldung);
    }

    public RegelnFehlerhaft(String meldung, Throwable ursache) {
        super(meldung, ursache);
    }
}
