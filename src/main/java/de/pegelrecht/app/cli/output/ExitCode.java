package de.pegelrecht.app.cli.output;

import de.pegelrecht.ergebnis.Urteil;

/** The exit codes. With several cases, the earliest constant that occurs wins. */
public enum ExitCode {
    INTERNAL_ERROR(70),
    INPUT_ERROR(2),
    FAILED(1),
    UNDECIDED(3),
    OK(0);

    private final int code;

    ExitCode(int code) {
        this.code = code;
    }

    public static ExitCode of(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> FAILED;
            case OFFEN, ERMESSEN, NICHT_ANWENDBAR -> UNDECIDED;
            case ERFUELLT, BEDINGT_ERFUELLT -> OK;
        };
    }

    public ExitCode worse(ExitCode other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public int code() {
        return code;
    }
}
