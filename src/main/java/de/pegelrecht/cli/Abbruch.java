package de.pegelrecht.cli;

/** The call cannot be carried out. The message is for the user. */
final class Abbruch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abbruch(String meldung) {
        super(meldung);
    }

    Abbruch(String meldung, Throwable ursache) {
        super(meldung, ursache);
    }
}
