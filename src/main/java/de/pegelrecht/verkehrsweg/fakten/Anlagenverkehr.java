package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fall.Gebiet;
import org.jspecify.annotations.Nullable;

/** An installation's traffic on public routes at one place and time. {@code massnahmen} is empty until the authority has decided on them. */
public record Anlagenverkehr(
        Pruefpunkt punkt,
        Antwort vermischt,
        boolean nurSelten,
        String massnahmen,
        @Nullable Gebiet grenzwertWie) implements Punktbezogen {}
