package de.pegelrecht.regelwerk.verkehr.wege;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.immission.ausbreitung.Geodaten;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.verkehrsweg.fakten.Bahnangaben;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * What only today's Schall 03 reckons with, besides the tracks.
 *
 * @param wandsockel for a reflecting wall by its id, how far its absorbing base reaches above the top of the rail
 */
public record Bahnanlagen(
        @UniqueBy List<Rangierquelle> rangierquellen,
        @UniqueBy List<Rangierquelle> rangierquellenVorher,
        List<Gewaesser> gewaesser,
        @InRange(min = 0, max = 20, unit = Unit.METRE) Map<String, Double> wandsockel) {
    public static final Bahnanlagen KEINE = new Bahnanlagen(List.of(), List.of(), List.of(), Map.of());

    /** An area of water. */
    public record Gewaesser(Umriss umriss) {}

    public List<Rangierquelle> alleQuellen() {
        return Stream.concat(rangierquellen.stream(), rangierquellenVorher.stream())
                .toList();
    }

    public void pruefe(
            Verkehrswege wege, List<Immissionsort> orte, Standorteinwaende lage, SelfChecking.Objections objections) {
        for (Rangierquelle quelle : alleQuellen()) {
            Geometry grundriss = quelle.grundriss();
            Consumer<String> melde = meldung -> objections.add(quelle, quelle.schluessel(), meldung);
            if (grundriss != null) {
                lage.pruefeBahn(
                        "Die Rangierquelle " + German.quote(quelle.id()),
                        grundriss,
                        requireNonNullElse(quelle.hoehe(), 0.0),
                        !rangierquellen.contains(quelle),
                        melde);
                Standorteinwaende.pruefeNaehe(grundriss, orte, melde);
            }
            if (wege.alleGleise().stream().anyMatch(gleis -> gleis.id().equals(quelle.id()))) {
                objections.add(quelle, "id", "So heißt schon ein Gleis. Geben Sie der Quelle einen eigenen Namen.");
            }
        }
        if (objections.wasRead("bahnanlagen")) {
            rangierquellenVorher.stream()
                    .filter(alt -> alt.unter(rangierquellen).isEmpty())
                    .forEach(
                            alt -> objections.add(
                                    alt,
                                    "id",
                                    "Diese Quelle steht nur im bisherigen Zustand. Nennen Sie sie mit derselben „id“ auch im neuen; entfällt sie, dann mit 0 Vorgängen."));
        }
        gewaesser.forEach(eines -> Standorteinwaende.pruefeNaehe(
                eines.umriss().polygon(), orte, meldung -> objections.add(eines, "umriss", meldung)));
        if (!mitKoordinaten(wege)
                && objections.wasRead("wege")
                && objections.wasRead("bahnanlagen")
                && !(gewaesser.isEmpty() && wandsockel.isEmpty())) {
            objections.add(
                    gewaesser.isEmpty() ? "wandsockel" : "gewaesser",
                    "Das zählt nur für Gleise mit einer „linie“ und für Rangierquellen. Streichen Sie die Angabe.");
        }
    }

    public void pruefeSockel(List<Hindernisangabe> hindernisse, SelfChecking.Objections objections) {
        List<String> waende = hindernisse.stream()
                .filter(eines -> eines.linie() != null)
                .map(Hindernisangabe::id)
                .toList();
        wandsockel.keySet().stream()
                .filter(id -> !waende.contains(id))
                .forEach(id -> objections.add(
                        "wandsockel",
                        "Eine Wand " + German.quote(id) + " gibt es unter „hindernisse“ nicht."
                                + Spelling.didYouMean(id, waende).orElse("")));
    }

    /** A track or a source of a yard has coordinates. */
    public boolean mitKoordinaten(Verkehrswege wege) {
        return !alleQuellen().isEmpty() || wege.alleGleise().stream().anyMatch(gleis -> gleis.linie() != null);
    }

    /** Gives the facts from which the rules state their assumptions. */
    public void beschreibe(FactList fakten, Verkehrswege wege, List<Hindernisangabe> hindernisse) {
        if (wege.alleGleise().isEmpty() && alleQuellen().isEmpty()) {
            return;
        }
        fakten.add(new Bahnangaben(
                mitKoordinaten(wege),
                wege.alleGleise().stream().anyMatch(gleis -> gleis.linie() == null),
                !alleQuellen().isEmpty(),
                doppelt(wege.gleise()) || doppelt(wege.gleiseVorher())));
        if (mitKoordinaten(wege)) {
            // How these reflect is the Schall 03's own matter, so the rules for geodata need not say it.
            Geodaten.beschreibe(
                    fakten,
                    hindernisse.stream()
                            .filter(eines -> eines.herkunft() != null)
                            .map(eines -> eines.reflektierend(0))
                            .toList());
        }
    }

    private static boolean doppelt(List<Gleis> gleise) {
        List<Gleis> ganze =
                gleise.stream().filter(gleis -> gleis.anteil() == null).toList();
        return ganze.stream().map(Gleis::zuege).distinct().count() < ganze.size();
    }

    public void skizziere(Lageskizze skizze) {
        gewaesser.forEach(
                eines -> skizze.nimm(Lageskizze.Art.BODEN, "", eines.umriss().polygon()));
        rangierquellen.forEach(quelle -> skizze.nimm(Lageskizze.Art.QUELLE, quelle.id(), quelle.grundriss()));
    }
}
