package de.pegelrecht.bericht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Zeit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table's columns for what to do next. */
final class Schrittespalten {
    static final int ANZAHL = 7;

    private record Schluessel(
            @Nullable String ort, @Nullable Zeit zeit, Groesse groesse, boolean selten) {}

    private final Ergebnis ergebnis;
    private final Map<Schluessel, Gegenueberstellung> angaben = new HashMap<>();

    Schrittespalten(Ergebnis ergebnis) {
        this.ergebnis = ergebnis;
        ergebnis.gegenueberstellungen()
                .forEach(eine -> angaben.put(
                        new Schluessel(eine.immissionsort(), eine.zeit(), eine.groesse(), eine.selten()), eine));
    }

    /** Drafts and warnings concern the whole case and stand in its first row. */
    List<Ergebnistabelle.Feld> zeile(int nummer) {
        Optional<Pruefung> pruefung = nummer < ergebnis.pruefungen().size()
                ? Optional.of(ergebnis.pruefungen().get(nummer))
                : Optional.empty();
        Optional<Minderung> minderung = pruefung.map(Pruefung::minderung);
        Optional<Gegenueberstellung> angabe = pruefung.map(
                eine -> angaben.get(new Schluessel(eine.immissionsort(), eine.zeit(), eine.groesse(), eine.selten())));
        return List.of(
                Ergebnistabelle.zahl(pruefung.map(Pruefung::reserve).orElse(null)),
                Ergebnistabelle.zahl(minderung.map(Minderung::bedarf).orElse(null)),
                Ergebnistabelle.text(minderung.map(Schrittespalten::text).orElse(null)),
                Ergebnistabelle.zahl(angabe.map(Gegenueberstellung::angegeben).orElse(null)),
                Ergebnistabelle.text(angabe.map(Gegenueberstellung::text).orElse(null)),
                nummer > 0 || ergebnis.entwuerfe().isEmpty()
                        ? Ergebnistabelle.text(null)
                        : new Ergebnistabelle.Entwuerfe(
                                Ergebnistabelle.text(ergebnis.datei()),
                                Ergebnistabelle.text(ergebnis.aktenzeichen()),
                                ergebnis.entwuerfe()),
                Ergebnistabelle.text(nummer > 0 ? null : String.join("\n", Benennung.warnungen(ergebnis, false))));
    }

    static Ergebnistabelle.Text alsText(Ergebnistabelle.Entwuerfe entwuerfe) {
        return Ergebnistabelle.text(
                entwuerfe.alle().stream().map(Schrittespalten::text).collect(Collectors.joining("\n\n")));
    }

    private static String text(Minderung minderung) {
        StringBuilder text = new StringBuilder(minderung.text());
        minderung.vorschlaege().forEach(vorschlag -> text.append("\nMöglich: ").append(vorschlag.text()));
        return text.toString();
    }

    private static String text(Textentwurf entwurf) {
        StringBuilder text = new StringBuilder(entwurf.titel()).append('\n').append(entwurf.einleitung());
        for (int i = 0; i < entwurf.punkte().size(); i++) {
            text.append('\n').append(i + 1).append(". ").append(entwurf.punkte().get(i));
        }
        return text.toString();
    }
}
