package de.pegelrecht.fakten;

/** The least distance that a guide's table gives a device; 0 if it gives none. */
public record Leitfadenabstand(Ort ort, double meter, Satz satz) implements Begruendet {
    public static Leitfadenabstand keiner(Ort ort, Satz satz) {
        return new Leitfadenabstand(ort, 0, satz);
    }
}
