package de.pegelrecht.regelpflege;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one scenario went.
 *
 * @param fehlschlag null if it passed
 * @param gefeuert the {@code kennung} of each rule that fired in it
 * @param ordner the rule folders that it loaded
 */
public record Szenarioergebnis(
        Szenario szenario, @Nullable Fehlschlag fehlschlag, Set<String> gefeuert, Set<String> ordner) {
    /** The first step that failed, and in German what it expected and what it got. */
    public record Fehlschlag(int zeile, String schritt, String meldung) {}
}
