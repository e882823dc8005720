package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a report. All text in it is plain text; only the template makes markup. */
interface Baustein {
    /** Tells the template which kind this is. */
    default String art() {
        return getClass().getSimpleName();
    }

    /** A run of text; {@code stil} is its CSS class. */
    record Wort(String text, String stil) {}

    record Absatz(String stil, List<Wort> woerter) implements Baustein {
        static Absatz von(String text) {
            return new Absatz("", List.of(new Wort(text, "")));
        }

        static Absatz fett(String text) {
            return new Absatz("", List.of(new Wort(text, "fett")));
        }

        static Absatz leise(String text) {
            return von(text).als("leise");
        }

        static Absatz urteil(Urteil urteil) {
            return new Absatz("", List.of()).mit(urteil);
        }

        Absatz als(String neu) {
            return new Absatz(neu, woerter);
        }

        Absatz mit(String text, String wortstil) {
            return new Absatz(
                    stil,
                    Stream.concat(woerter.stream(), Stream.of(new Wort(text, wortstil)))
                            .toList());
        }

        Absatz mit(Urteil urteil) {
            return mit(urteil.text(), "urteil " + Spelling.ofConstant(urteil));
        }

        /** Cites a clause, which a web page may link. */
        Absatz nach(String fundstelle) {
            return mit(" ", "").mit(fundstelle, "beleg");
        }
    }

    record Zwischentitel(String text) implements Baustein {}

    record Kasten(String stil, List<Baustein> inhalt) implements Baustein {}

    record Liste(boolean nummeriert, List<List<Absatz>> punkte) implements Baustein {
        static Liste aus(boolean nummeriert, Stream<Absatz> punkte) {
            return new Liste(nummeriert, punkte.map(List::of).toList());
        }
    }
}
