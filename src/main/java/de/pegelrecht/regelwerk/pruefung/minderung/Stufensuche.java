package de.pegelrecht.regelwerk.pruefung.minderung;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** Finds the first step that passes, with two trials if the estimate is right. */
public final class Stufensuche {
    private Stufensuche() {}

    /** Step 0 is known to fail. The step found has been tried, and so has the one before it, unless that is 0. */
    public static OptionalInt kleinste(int stufen, int schaetzung, IntPredicate besteht) {
        int scheitert = 0;
        int gelingt = stufen + 1;
        int versuch = Math.max(1, Math.min(stufen, schaetzung));
        for (int sprung = 1; gelingt - scheitert > 1; sprung *= 2) {
            if (besteht.test(versuch)) {
                gelingt = versuch;
                versuch = Math.max(gelingt - sprung, (scheitert + gelingt) / 2);
            } else {
                scheitert = versuch;
                versuch = Math.min(scheitert + sprung, (scheitert + gelingt + 1) / 2);
            }
        }
        return gelingt > stufen ? OptionalInt.empty() : OptionalInt.of(gelingt);
    }
}
