package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fakten.Gebaeudereflexion;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.ausbreitung.Geodaten;
import de.pegelrecht.verkehrsweg.fakten.Schallschutz;
import de.pegelrecht.verkehrsweg.fakten.Schnellstrasse;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import de.pegelrecht.verkehrsweg.fakten.VergleichOhneSchutz;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a case leaves open about its routes, and the other answers that this run takes. */
public final class OffeneVerkehrsangaben {
    private static final Set<Gegenfall> FAELLE = EnumSet.range(Gegenfall.ANGEGEBENER_VERKEHR, Gegenfall.ZUSCHAUER);

    private final FactSnapshot massstaebe;
    private final FactList fakten;
    private final boolean ohneSchutz;
    private final Unterstellungen unterstellt;
    private final List<Schnellstrasse> schnellstrassen;

    public OffeneVerkehrsangaben(FactSnapshot massstaebe, FactList fakten) {
        this.massstaebe = massstaebe;
        this.fakten = fakten;
        ohneSchutz = massstaebe.has(VergleichOhneSchutz.class);
        unterstellt = Unterstellungen.aus(massstaebe);
        schnellstrassen = massstaebe.all(Schnellstrasse.class);
    }

    /** This run is a Gegenprobe about the traffic on public routes. */
    public static boolean laufen(Unterstellungen unterstellt) {
        return FAELLE.stream().anyMatch(unterstellt::gilt);
    }

    /** The figure of the other answer, if this run takes it. */
    public Optional<Double> antwort(Gegenfall fall) {
        return unterstellt.gilt(fall) ? Optional.of(unterstellt.wert(fall)) : Optional.empty();
    }

    /** The same, and tells the rules of the open question. */
    public Optional<Double> frage(Ungeklaert offen) {
        melde(offen);
        return antwort(offen.fall());
    }

    /** The loss with which obstacles from geodata reflect, if there are any that need it. */
    public Optional<Double> reflexion(List<Hindernisangabe> hindernisse) {
        return Geodaten.reflexion(hindernisse, massstaebe).map(Gebaeudereflexion::strasse);
    }

    public void melde(Record fakt) {
        fakten.addOnce(fakt);
    }

    boolean schnellstrasse(Strasse strasse) {
        String gattung = strasse.gattung();
        return gattung != null && schnellstrassen.stream().anyMatch(zeile -> zeile.heisst(gattung));
    }

    /** The rules compare the two states without the project's noise protection. */
    public boolean vergleichOhneSchutz() {
        return ohneSchutz;
    }

    /** Whether the comparison leaves out this improvement of {@code name}. Where the case is silent, a Gegenprobe does. */
    public boolean alsSchutz(Schutzart art, String name) {
        List<Schutzart> arten = massstaebe.single(Schallschutz.class).arten();
        return arten.isEmpty()
                ? frage(new Ungeklaert(Gegenfall.NEUER_SCHALLSCHUTZ, name, "vorhaben.schallschutz"))
                        .isPresent()
                : arten.contains(art);
    }

    /** The same for the buildings that the project puts up. Its walls are always left out. */
    public boolean neueGebaeudeAlsSchutz(List<Hindernisangabe> hindernisse) {
        return vergleichOhneSchutz()
                && hindernisse.stream()
                        .filter(eines -> !eines.steht(true) && eines.linie() == null)
                        .findFirst()
                        .filter(eines -> alsSchutz(Schutzart.ABSCHIRMUNG, eines.id()))
                        .isPresent();
    }
}
