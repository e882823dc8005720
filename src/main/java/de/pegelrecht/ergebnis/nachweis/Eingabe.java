package de.pegelrecht.ergebnis.nachweis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a case states under one key, in words: a value, or the parts of a block or list.
 *
 * @param schluessel empty for an entry of a list
 * @param wert empty if it has parts
 */
public record Eingabe(String schluessel, String name, String wert, List<Eingabe> teile) {
    private static final int GENANNTE_TEILE = 20;

    public boolean liste() {
        return !teile.isEmpty() && teile.get(0).schluessel().isEmpty();
    }

    /** All that stands under a dotted path, in any entry of the lists along it. */
    public Stream<Eingabe> unter(String pfad) {
        if (liste()) {
            return teile.stream().flatMap(teil -> teil.unter(pfad));
        }
        int punkt = pfad.indexOf('.');
        Stream<Eingabe> hier =
                teile.stream().filter(teil -> teil.schluessel().equals(punkt < 0 ? pfad : pfad.substring(0, punkt)));
        return punkt < 0 ? hier : hier.flatMap(teil -> teil.unter(pfad.substring(punkt + 1)));
    }

    public boolean hat(String... pfade) {
        return Stream.of(pfade).flatMap(this::unter).findAny().isPresent();
    }

    public Optional<String> wert(String pfad) {
        return unter(pfad).findFirst().map(Eingabe::text);
    }

    /** The entries of the list under this key. */
    public List<Eingabe> eintraege(String liste) {
        return unter(liste).flatMap(eine -> eine.teile().stream()).toList();
    }

    /** With all its parts, in one line. */
    public String text() {
        if (teile.isEmpty()) {
            return wert;
        }
        return teile.stream()
                        .limit(GENANNTE_TEILE)
                        .map(teil -> liste()
                                ? teil.text()
                                : teil.name()
                                        + (teil.teile().isEmpty() ? ": " + teil.wert() : " (" + teil.text() + ")"))
                        .collect(Collectors.joining(liste() ? "; " : ", "))
                + (teile.size() > GENANNTE_TEILE ? " und " + (teile.size() - GENANNTE_TEILE) + " weitere" : "");
    }
}
