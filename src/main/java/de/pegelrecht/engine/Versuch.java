package de.pegelrecht.engine;

import java.util.List;
import java.util.function.Consumer;

/**
 * How the workshop watches and alters a run of the rules.
 *
 * @param gefeuert is told the {@link Regelquelle#kennung} of each rule that fires
 * @param geladen is told the folders of each set of rules that a case uses
 * @param ausgesetzt the {@code kennung} of a rule that must not fire; empty for none
 * @param variante the number of the variant that fires in its place; see {@link Regeltexte#mitVarianten}
 */
public record Versuch(Consumer<String> gefeuert, Consumer<List<String>> geladen, String ausgesetzt, int variante) {
    static final Versuch KEINER = new Versuch(kennung -> {}, ordner -> {}, "", -1);

    /** Stands between a variant's name and its number. */
    static final String TRENNER = " ~ ";

    /** A variant matches only while this fact with its number is in the session. Public for the compiled rules. */
    public record Schalter(int nummer) {}

    public static Versuch beobachte(Consumer<String> gefeuert, Consumer<List<String>> geladen) {
        return new Versuch(gefeuert, geladen, "", -1);
    }

    public static Versuch ersetze(Regelquelle regel, int variante) {
        return new Versuch(kennung -> {}, ordner -> {}, regel.kennung(), variante);
    }
}
