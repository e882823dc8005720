package de.pegelrecht.cli;

import de.pegelrecht.ergebnis.Urteil;

/** The exit codes. With several cases, the earliest constant that occurs wins. */
enum Rueckgabe {
    PROGRAMMFEHLER(70),
    EINGABEFEHLER(2),
    NICHT_ERFUELLT(1),
    UNENTSCHIEDEN(3),
    ERFUELLT(0);

    private final int code;

    Rueckgabe(int code) {
        this.code = code;
    }

    static Rueckgabe fuer(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> NICHT_ERFUELLT;
            case OFFEN, ERMESSEN, NICHT_ANWENDBAR -> UNENTSCHIEDEN;
            case ERFUELLT, BEDINGT_ERFUELLT -> ERFUELLT;
        };
    }

    Rueckgabe oder(Rueckgabe andere) {
        return compareTo(andere) <= 0 ? this : andere;
    }

    int code() {
        return code;
    }
}
