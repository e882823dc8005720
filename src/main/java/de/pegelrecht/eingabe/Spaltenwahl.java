package de.pegelrecht.eingabe;

import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each column of one table means.
 *
 * @param mitBezug one column names the entry of another list that each row belongs to
 */
record Spaltenwahl(Class<?> art, boolean mitBezug, Map<String, String> spalten, List<String> ignorieren) {
    /** The key under which a row holds that name. */
    static final String BEZUG = "gehoert_zu";

    boolean ignoriert(String ueberschrift) {
        return ignorieren.stream().anyMatch(name -> meint(name, ueberschrift));
    }

    Optional<String> zuordnung(String ueberschrift) {
        return spalten.entrySet().stream()
                .filter(eine -> meint(eine.getKey(), ueberschrift))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Optional<Spaltenziel> ziel(String ueberschrift) {
        Optional<String> zuordnung = zuordnung(ueberschrift);
        String name = zuordnung.orElse(ueberschrift);
        if (mitBezug && Ueberschriften.nenntEintrag(name)) {
            return Optional.of(new Spaltenziel(String.class, BEZUG));
        }
        boolean einheitBleibt = zuordnung.isPresent() && !name.contains("[");
        return Ueberschriften.ziel(name, art)
                .map(ziel -> einheitBleibt ? ziel.in(Ueberschriften.einheit(ueberschrift)) : ziel);
    }

    /** Null for a column that is left out on purpose. */
    @Nullable
    Spaltenziel verlange(String ueberschrift) {
        return ignoriert(ueberschrift) ? null : ziel(ueberschrift).orElseThrow(() -> unbekannt(ueberschrift));
    }

    private Unlesbar unbekannt(String ueberschrift) {
        String name = zuordnung(ueberschrift).orElse(ueberschrift);
        return new Unlesbar(
                name,
                "ist hier keine bekannte Angabe. "
                        + Unlesbar.vorschlag(
                                Ueberschriften.ohneEinheit(name),
                                Bauplan.von(art).schluessel().values())
                        + " Benennen Sie die Spalte um, oder nennen Sie sie im Fall unter „ignorieren“ oder „spalten“.");
    }

    private static boolean meint(String name, String ueberschrift) {
        String kern = Spelling.normalized(name);
        return kern.isEmpty()
                ? name.equals(ueberschrift)
                : (kern.equals(Spelling.normalized(ueberschrift))
                        || kern.equals(Spelling.normalized(Ueberschriften.ohneEinheit(ueberschrift))));
    }
}
