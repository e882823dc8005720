package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import org.jspecify.annotations.Nullable;

/**
 * An Immissionsort near an installation or a sports facility.
 *
 * @param sonntag what differs on Sundays and holidays
 * @param bescheid what the installation's permit allows it here
 */
public record Anlagenort(
        @Embedded Immissionsort immissionsort,
        @Embedded Gebaeudeangabe haus,
        boolean innen,
        @Embedded Ortspegel regelbetrieb,
        @Nullable Sonntagspegel sonntag,
        @Nullable Ortspegel selten,
        Pegeltabelle vorbelastung,
        boolean vorbelastungGemessen,
        Pegeltabelle bescheid,
        Pegeltabelle fremdgeraeuschL95,
        Pegeltabelle laeq,
        @Nullable @InRange(min = 0, max = 30) Double ki,
        @Nullable @InRange(min = 0, max = 30) Double kt,
        @Nullable Messangaben messung)
        implements SelfChecking {
    /** A place of which the case says nothing else. */
    public static Anlagenort nur(Immissionsort ort) {
        return mitPegel(ort, Pegeltabelle.UNBEKANNT);
    }

    /** The same with a stated rating level. */
    public static Anlagenort mitPegel(Immissionsort ort, Pegeltabelle beurteilungspegel) {
        return mit(ort, Gebaeudeangabe.KEINE, beurteilungspegel);
    }

    /** The same with the building that it may name. */
    public static Anlagenort mitGebaeude(Immissionsort ort, Gebaeudeangabe haus) {
        return mit(ort, haus, Pegeltabelle.UNBEKANNT);
    }

    private static Anlagenort mit(Immissionsort ort, Gebaeudeangabe haus, Pegeltabelle beurteilungspegel) {
        Pegeltabelle leer = Pegeltabelle.UNBEKANNT;
        return new Anlagenort(
                ort,
                haus,
                false,
                new Ortspegel(beurteilungspegel, leer),
                null,
                null,
                leer,
                false,
                leer,
                leer,
                leer,
                null,
                null,
                null);
    }

    /** The same place somewhere else. */
    public Anlagenort bei(Punkt lage) {
        return new Anlagenort(
                immissionsort.bei(lage),
                haus,
                innen,
                regelbetrieb,
                sonntag,
                selten,
                vorbelastung,
                vorbelastungGemessen,
                bescheid,
                fremdgeraeuschL95,
                laeq,
                ki,
                kt,
                messung);
    }

    /** Stated levels for Sundays and holidays. */
    public record Sonntagspegel(@Embedded Ortspegel anlage, Pegeltabelle vorbelastung) {}

    @Override
    public void check(Objections objections) {
        bescheid.pruefeAlsBescheid(objections);
        Gebaeudeeinwaende.pruefe(this, objections);
        Immissionsort.pruefeNurTags(immissionsort.nutzung(), objections);
        if (angegeben(false).beurteilungspegel().leer() && (ki != null || kt != null || !laeq.leer())) {
            objections.add(
                    ki != null ? "ki" : kt != null ? "kt" : "laeq",
                    "Am Immissionsort beschreiben „laeq“, „ki“ und „kt“ nur einen dort angegebenen „beurteilungspegel“."
                            + " Für die Rechnung tragen Sie sie bei der Quelle ein.");
        }
    }

    /** The levels that the case states for the rare days, or for the loudest day of regular operation. */
    public Ortspegel angegeben(boolean seltene) {
        if (seltene || sonntag == null) {
            return seltene ? requireNonNullElse(selten, Ortspegel.UNBEKANNT) : regelbetrieb;
        }
        return new Ortspegel(
                regelbetrieb.beurteilungspegel().oderHoeher(sonntag.anlage().beurteilungspegel()),
                regelbetrieb.spitzenpegel().oderHoeher(sonntag.anlage().spitzenpegel()));
    }

    /** A peak for Sundays alone says nothing about the other days, nor does their silence about Sundays. */
    public boolean nenntSpitze(Zeit zeit, boolean seltene) {
        if (seltene || zeit == Zeit.MITTAG) {
            return angegeben(seltene).spitzenpegel().fuer(zeit).isPresent();
        }
        if (sonntag != null
                && Pegelangabe.KEINE.equals(
                        regelbetrieb.beurteilungspegel().werte().get(zeit))) {
            return sonntag.anlage().spitzenpegel().fuer(zeit).isPresent()
                    || regelbetrieb.spitzenpegel().pegel(zeit).isPresent();
        }
        return regelbetrieb.spitzenpegel().fuer(zeit).isPresent();
    }

    /** The Vorbelastung that the case states for Sundays apart. */
    public Pegeltabelle vorbelastungSonntags() {
        return sonntag == null ? Pegeltabelle.UNBEKANNT : sonntag.vorbelastung();
    }

    /** Objects to a key that means nothing indoors. */
    public void pruefeAussen(String schluessel, Objections objections) {
        if (innen) {
            objections.add(
                    schluessel,
                    German.quote(schluessel)
                            + " wird vor dem Gebäude beurteilt. Legen Sie dafür einen Immissionsort ohne „innen“ an.");
        }
    }

    /** A place that names a building stands in its middle, until a result says where it is judged. */
    public void skizziere(Lageskizze skizze, Oertlichkeit oertlichkeit) {
        oertlichkeit.hindernisse().stream()
                .filter(eines -> haus.umfasst(eines.id()))
                .findFirst()
                .ifPresentOrElse(
                        eines -> skizze.nimm(
                                Lageskizze.Art.IMMISSIONSORT,
                                id(),
                                eines.grundriss().getInteriorPoint()),
                        () -> immissionsort.skizziere(skizze));
    }

    public String id() {
        return immissionsort.id();
    }
}
