package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.text.German;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One kind of change, in steps from 1 to {@code stufen} that get ever stricter.
 *
 * @param schaetzung the step that is likely to lower the source's share by so many dB
 */
public record Massnahme(
        @Nullable String quelle,
        int stufen,
        IntFunction<Abwandlung> abwandlung,
        IntFunction<String> text,
        DoubleToIntFunction schaetzung) {

    /** No source is made quieter than this by any measure. */
    private static final int HOECHSTENS_DB = 60;

    /** {@code satz} takes the amount; {@code schritt} is in dB. */
    static Massnahme leiser(@Nullable String quelle, @Nullable Zeit zeit, double schritt, UnaryOperator<String> satz) {
        return new Massnahme(
                quelle,
                (int) Math.round((quelle == null ? 2 : 1) * HOECHSTENS_DB / schritt),
                stufe -> new Abwandlung.Leiser(quelle, zeit, Dezibel.bereinigt(stufe * schritt)),
                stufe -> satz.apply(German.number(stufe * schritt) + " dB"),
                db -> (int) Math.ceil(Dezibel.bereinigt(db / schritt)));
    }

    /** A source gets quieter in whole dB. */
    public static Massnahme leiser(String quelle) {
        return leiser(quelle, null, 1, db -> German.quote(quelle) + " wird um " + db + " leiser.");
    }

    /** The same at one time only; {@code satz} takes the amount. */
    public static Massnahme leiser(String quelle, Zeit zeit, UnaryOperator<String> satz) {
        return leiser(quelle, zeit, 1, satz);
    }

    /** A change that is made in full or not at all. */
    public static Massnahme ganz(Abwandlung.Kuerzer abwandlung, String text) {
        return new Massnahme(abwandlung.quelle(), 1, stufe -> abwandlung, stufe -> text, db -> 1);
    }
}
