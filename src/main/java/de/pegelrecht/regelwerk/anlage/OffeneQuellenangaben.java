package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.fakten.AnFassade;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.ImNahbereich;
import de.pegelrecht.fakten.Impulsbefund;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.ausbreitung.Quellenliste;
import de.pegelrecht.immission.ausbreitung.Raumwinkel;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.messung.auswertung.Kurzmessungen;
import java.util.Optional;

/** Tells the rules what the case leaves open about each source, and takes the other answer in a Gegenprobe. */
public final class OffeneQuellenangaben {

    /** Which surcharges could still be due, by the regulation. */
    public record Offen(boolean toene, boolean impulse) {}

    private final FactList fakten;
    private final Standort standort;
    private final Rechenvorgaben vorgaben;
    private final Unterstellungen unterstellt;
    private final Kurzmessungen messungen;
    private final Abwandlung abwandlung;
    private final boolean mitReflektoren;
    private final boolean oktavenUnbeachtet;
    private final Quellenliste quellen;

    public OffeneQuellenangaben(Anlagenrechnung rechnung) {
        fakten = rechnung.fakten();
        quellen = rechnung.teil().quellen();
        standort = quellen.standort();
        vorgaben = rechnung.vorgaben();
        messungen = rechnung.teil().messungen();
        abwandlung = rechnung.teil().abwandlung();
        unterstellt = vorgaben.unterstellt();
        mitReflektoren = standort.hindernisse().stream().anyMatch(Hindernisangabe::reflektiert);
        oktavenUnbeachtet = standort.verfahren() != Prognoseverfahren.ISO_9613_2
                && standort.hindernisse().stream()
                        .anyMatch(eines ->
                                eines.absorption() != null && eines.absorption().anderswoKleiner());
    }

    /** The source's contribution with its C_met, and with what this run takes or changes. */
    public Beitrag ergaenze(Beitrag beitrag, Immissionsort ort, Offen offen) {
        Schallpfad pfad = beitrag.pfad();
        double toene = offen.toene() && beitrag.hoerbar() ? frage(pfad, Gegenfall.TONZUSCHLAG, "kt") : 0;
        return new Beitrag(
                        pfad,
                        beitrag.laeq(),
                        impulszuschlag(beitrag, offen.impulse()),
                        beitrag.kt() + toene,
                        beitrag.korrektur() - cmet(pfad, ort),
                        beitrag.spitze())
                .lauterUm(wand(pfad)
                        + andereOktaven(pfad)
                        + naeher(pfad, ort)
                        - abwandlung.abzug(pfad.fakt().id()));
    }

    private double impulszuschlag(Beitrag beitrag, boolean offen) {
        Schallpfad pfad = beitrag.pfad();
        Double angegeben = pfad.quelle().ki();
        if (angegeben != null
                && beitrag.ki() < angegeben
                && pfad.gemessenerImpulszuschlag().isPresent()) {
            frage(pfad, Gegenfall.HOEHERE_ANGABE, "ki");
            return unterstellt.gilt(Gegenfall.HOEHERE_ANGABE) ? angegeben : beitrag.ki();
        }
        Optional<Double> gemessen = messungen
                .unbeurteilteImpulse(pfad.fakt(), pfad.ort())
                .filter(db -> offen || (angegeben != null && angegeben > 0));
        if (gemessen.isPresent()) {
            fakten.addOnce(new Impulsbefund(
                    gemessen.get() - beitrag.ki(),
                    new Ungeklaert(
                            Gegenfall.GEMESSENE_IMPULSE,
                            pfad.ort(),
                            null,
                            pfad.fakt().id(),
                            pfad.fakt().pfad("messung"))));
            return Math.max(beitrag.ki(), unterstellt.gemesseneImpulse() ? gemessen.get() : 0);
        }
        return beitrag.ki() + (offen && beitrag.hoerbar() ? frage(pfad, Gegenfall.IMPULSZUSCHLAG, "ki") : 0);
    }

    private double wand(Schallpfad pfad) {
        Quelle quelle = pfad.quelle();
        if (!quelle.hatLeistung() || pfad.ort().innen()) {
            return 0;
        }
        Raumwinkel winkel = quellen.raumwinkel(pfad.fakt(), vorgaben.wandabstaende());
        if (winkel.anFassade()) {
            fakten.addOnce(new AnFassade(pfad.fakt()));
        }
        if (mitReflektoren && standort.ueberschlaegig() && !quelle.abstand().leer()) {
            // A stated placement says what the wall does; without one, only a position could.
            return winkel.offen()
                    ? frage(pfad, Gegenfall.WAND_OHNE_LAGE, quelle.ausdehnung().leer() ? "lage" : "abstand")
                    : 0;
        }
        return winkel.offen() && !pfad.parkplatz() ? frage(pfad, Gegenfall.WAND, "aufstellung") : 0;
    }

    private double andereOktaven(Schallpfad pfad) {
        return oktavenUnbeachtet && !pfad.ort().innen() && pfad.quelle().hatSpektrum()
                ? frage(pfad, Gegenfall.REFLEXION_ANDERER_OKTAVEN, pfad.fakt().bauteil() ? "bauteil" : "lw_oktav")
                : 0;
    }

    /** What a source gains if its coordinates are right and its stated distance is not. */
    private double naeher(Schallpfad pfad, Immissionsort ort) {
        double gewinn = pfad.quelle().hatLeistung() ? pfad.quelle().abstandsfehler(ort, standort.gelaende()) : 0;
        if (gewinn > 0) {
            frage(pfad, Gegenfall.KUERZERER_ABSTAND, "abstand");
        }
        return unterstellt.gilt(Gegenfall.KUERZERER_ABSTAND) ? gewinn : 0;
    }

    private double cmet(Schallpfad pfad, Immissionsort ort) {
        Optional<Double> angegeben = pfad.quelle().cmet().fuer(ort.id());
        if (angegeben.isEmpty() || angegeben.get() == 0) {
            return angegeben.orElse(pfad.berechnetesCmet());
        }
        Optional<Double> anteil = pfad.quelle().ausdehnung().wetteranteil(ort.lage());
        if (pfad.ort().innen() || anteil.filter(einer -> einer == 0).isPresent()) {
            fakten.addOnce(new ImNahbereich(pfad.fakt(), pfad.ort()));
            return 0;
        }
        double hoechstens = vorgaben.wetter()
                .flatMap(grenzen -> anteil.or(() -> pfad.quelle()
                                .abstandZu(ort, standort.gelaende())
                                .map(meter -> Freifeld.cmet(1, meter, grenzen.hoehen(), 0)))
                        .map(einer -> einer * grenzen.c0()))
                .orElse(angegeben.get());
        if (hoechstens < angegeben.get()) {
            frage(pfad, Gegenfall.NAHBEREICH, "cmet");
        }
        return unterstellt.gilt(Gegenfall.NAHBEREICH) ? Math.min(hoechstens, angegeben.get()) : angegeben.get();
    }

    /** Notes an open question, and gives the figure of its other answer if this run takes that. */
    private double frage(Schallpfad pfad, Gegenfall fall, String schluessel) {
        fakten.addOnce(new Ungeklaert(fall, pfad.fakt().id(), pfad.fakt().pfad(schluessel)));
        return unterstellt.wert(fall);
    }
}
