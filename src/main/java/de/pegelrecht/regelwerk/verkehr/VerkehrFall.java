package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.verkehr.fakten.Bauart;
import de.pegelrecht.regelwerk.verkehr.fakten.Verkehrsweg;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.verkehrsweg.fakten.Schallschutz;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the 16. BImSchV. */
public record VerkehrFall(
        @Embedded Kopf kopf,
        Vorhabensangaben vorhaben,
        @NotEmpty @UniqueBy List<Verkehrsort> immissionsorte,
        @Embedded Verkehrswege wege,
        @Embedded Bahnanlagen bahnanlagen,
        @Embedded Oertlichkeit oertlichkeit)
        implements Fall, Kartierbar, SelfChecking {
    private static final List<String> SCHALL_03 = List.of("verkehr/schall03");
    private static final String VERGLEICH = "verkehr/vergleich";

    @Override
    public List<String> weitereRegeln() {
        List<String> ordner = new ArrayList<>(wege.parkplatzregeln());
        if (wege.mitNeuenGleisangaben() || !bahnanlagen.equals(Bahnanlagen.KEINE)) {
            ordner.addAll(SCHALL_03);
        }
        if (vorhaben.prognosejahr() != null
                || vorhaben.prognosejahrVorher() != null
                || vorhaben.ohneErweiterung()
                || wege.alleGleise().stream()
                                .flatMap(gleis -> gleis.tabellenjahre().stream())
                                .distinct()
                                .count()
                        > 1
                || schallschutz().angegeben()) {
            ordner.add(VERGLEICH);
        }
        return ordner;
    }

    @Override
    public List<String> entbehrlicheRegeln() {
        List<String> ordner = new ArrayList<>(wege.alleGleise().isEmpty() ? List.of() : SCHALL_03);
        if (vorhaben.art() == Bauart.EINGRIFF) {
            ordner.add(VERGLEICH);
        }
        return ordner;
    }

    Schallschutz schallschutz() {
        return new Schallschutz(
                vorhaben.schallschutz(),
                immissionsorte.stream()
                        .anyMatch(ort -> !ort.beurteilungspegelOhneSchutz().leer()));
    }

    @Override
    public List<Immissionsort> orte() {
        return immissionsorte.stream().map(Verkehrsort::immissionsort).toList();
    }

    @Override
    public Kartenteil mitZelle(Ort ort, Immissionsort zelle) {
        List<Verkehrsort> orte = new ArrayList<>(immissionsorte);
        orte.add(new Verkehrsort(zelle, Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT));
        return new Verkehrsfeld(new VerkehrFall(kopf, vorhaben, orte, wege, bahnanlagen, oertlichkeit), ort);
    }

    @Override
    public void check(Objections objections) {
        List<Immissionsort> orte = orte();
        Standorteinwaende lage = new Standorteinwaende(oertlichkeit, objections);
        lage.pruefeOrte(orte);
        wege.pruefeLage(orte, bahnanlagen, lage, objections);
        bahnanlagen.pruefe(wege, orte, lage, objections);
        if (objections.wasRead("oertlichkeit")) {
            bahnanlagen.pruefeSockel(oertlichkeit.hindernisse(), objections);
        }
        if (Boolean.TRUE.equals(vorhaben.aendertGelaende()) && vergleichtImGelaende()) {
            objections.add(
                    "vorhaben.aendert_gelaende",
                    "Ein Fall hat nur ein Gelände, das nach dem Vorhaben; der bisherige Pegel wäre darin falsch. Berechnen Sie ihn in einem eigenen Fall mit dem bisherigen Gelände, und nennen Sie ihn hier als „beurteilungspegel_vorher“ statt der bisherigen Straßen oder Gleise.");
        }
        boolean strasse = vorhaben.verkehrsweg() == Verkehrsweg.STRASSE;
        boolean fremde = strasse
                ? !wege.alleGleise().isEmpty() || !bahnanlagen.alleQuellen().isEmpty()
                : !wege.alleStrassen().isEmpty() || !wege.alleParkplaetze().isEmpty();
        if (fremde) {
            objections.add(
                    "vorhaben.verkehrsweg",
                    "Beurteilt wird nur der Verkehrsweg, der gebaut oder geändert wird. Streichen Sie die "
                            + (strasse ? "Gleise" : "Straßen und Parkplätze")
                            + " oder prüfen Sie sie in einem eigenen Fall.");
        }
    }

    /** The level before an intervention is computed over the case's terrain, which knows only one state. */
    boolean vergleichtImGelaende() {
        return vorhaben.art() == Bauart.EINGRIFF
                && oertlichkeit.gelaende() != null
                && (wege.gleiseVorher().stream().anyMatch(gleis -> gleis.linie() != null)
                        || !wege.parkplaetzeVorher().isEmpty()
                        || !bahnanlagen.rangierquellenVorher().isEmpty()
                        || wege.strassenVorher().stream()
                                .anyMatch(strasse -> !strasse.fahrstreifen().isEmpty()));
    }

    /** The project. */
    public record Vorhabensangaben(
            Verkehrsweg verkehrsweg,
            Bauart art,
            @Nullable LocalDate verfahrensbeginn,
            boolean strassenbahn,
            boolean gueterzugbildung,
            boolean ohneSchienenbonus,
            boolean ohneErweiterung,
            @Nullable Boolean aendertGelaende,

            @Nullable @InRange(min = 1970, max = 2100, unit = Unit.NONE)
            Integer prognosejahr,

            @Nullable @InRange(min = 1970, max = 2100, unit = Unit.NONE)
            Integer prognosejahrVorher,

            List<Schutzart> schallschutz)
            implements SelfChecking {

        @Override
        public void check(Objections objections) {
            if (schallschutz.contains(Schutzart.KEINER)
                    && schallschutz.stream().anyMatch(eine -> eine != Schutzart.KEINER)) {
                objections.add(
                        "schallschutz", "„keiner“ widerspricht den anderen Einträgen. Streichen Sie es oder diese.");
            }
            if (ohneErweiterung && art == Bauart.ERWEITERUNG) {
                objections.add(
                        "ohne_erweiterung",
                        "Das widerspricht der Art „erweiterung“. Streichen Sie es, oder ändern Sie die Art.");
            }
            boolean strasse = verkehrsweg == Verkehrsweg.STRASSE;
            if (objections.wasRead("verkehrsweg")
                    && (strasse
                            ? schallschutz.contains(Schutzart.GLEIS)
                            : schallschutz.contains(Schutzart.BELAG) || schallschutz.contains(Schutzart.TEMPO))) {
                objections.add(
                        "schallschutz",
                        "Das passt nicht zu diesem Verkehrsweg. Möglich sind: abschirmung, "
                                + (strasse ? "belag, tempo" : "gleis") + ", keiner.");
            }
        }
    }

    /** An Immissionsort beside the route. */
    public record Verkehrsort(
            @Embedded Immissionsort immissionsort,
            Pegeltabelle beurteilungspegel,
            Pegeltabelle beurteilungspegelVorher,
            Pegeltabelle beurteilungspegelOhneSchutz)
            implements SelfChecking {
        @Override
        public void check(Objections objections) {
            if (beurteilungspegelOhneSchutz.werte().keySet().stream()
                    .anyMatch(zeit -> beurteilungspegelOhneSchutz.pegel(zeit).isEmpty()
                            && beurteilungspegel
                                    .fuer(zeit)
                                    .filter(Pegelangabe::keine)
                                    .isEmpty())) {
                objections.add(
                        "beurteilungspegel_ohne_schutz",
                        "„keine“ hieße, dass es keinen Verkehr gibt. Wirkt hier kein Schallschutz, nennen Sie denselben Pegel wie nach dem Bau.");
            }
            Zeit nutzung = immissionsort.nutzung();
            if (nutzung != null && !Verkehrswege.ZEITEN.contains(nutzung)) {
                objections.add("nutzung", "Diese Zeit gibt es hier nicht. Möglich sind: tag, nacht.");
            }
        }
    }

    @Override
    public void skizziere(Lageskizze skizze) {
        immissionsorte.forEach(ort -> ort.immissionsort().skizziere(skizze));
        wege.skizziere(skizze);
        bahnanlagen.skizziere(skizze);
        oertlichkeit.skizziere(skizze);
    }
}
