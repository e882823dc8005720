package de.pegelrecht.ergebnis;

import java.util.List;

/** A draft for the authority to edit: its title marks it as one, and its points are to be numbered. */
public record Textentwurf(Art art, String titel, String einleitung, List<String> punkte) {
    public enum Art {
        NEBENBESTIMMUNGEN,
        NACHFORDERUNG
    }
}
