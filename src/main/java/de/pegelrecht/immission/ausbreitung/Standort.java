package de.pegelrecht.immission.ausbreitung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.daempfung.Iso9613;
import de.pegelrecht.akustik.daempfung.Klima;
import de.pegelrecht.akustik.daempfung.NurAbstand;
import de.pegelrecht.akustik.daempfung.Vdi2714;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Ausbreitung;
import de.pegelrecht.fakten.Gebaeudereflexion;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gelaendemodell;
import de.pegelrecht.fakten.Quellenmodell;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.SchwacheReflexion;
import de.pegelrecht.fakten.UnbeachtetesGelaende;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The site of an installation as its case describes it, and the method by which sound crosses it.
 *
 * @param hindernisse those that stand once the installation is there
 * @param verlust with which a Gegenprobe lets those reflect of which the case does not say how they do
 * @param vorgabe with which those from geodata reflect, once the rules have said it
 */
public record Standort(
        Prognoseverfahren verfahren,
        Prognose prognose,
        Oertlichkeit oertlichkeit,
        List<Hindernisangabe> hindernisse,
        Optional<Double> verlust,
        Optional<Double> vorgabe) {
    public Standort(Prognoseverfahren verfahren, Prognose prognose, Oertlichkeit oertlichkeit) {
        this(verfahren, prognose, oertlichkeit, oertlichkeit.stehende(false), Optional.empty(), Optional.empty());
    }

    /** Gives the facts from which the rules say how the levels come about. */
    public void beschreibe(FactList fakten, List<Schallquelle> schallquellen, List<Quelle> quellen) {
        if (quellen.stream().noneMatch(Quelle::hatLeistung)) {
            return;
        }
        Klima klima = prognose.klima().orElseThrow();
        fakten.add(new Ausbreitung(
                verfahren,
                prognose.temperatur() != null && prognose.luftfeuchte() != null,
                prognose.boden() != null,
                prognose.c0() != null,
                prognose.beschreibtLuftOderBoden() || !hindernisse.isEmpty() || oertlichkeit.gelaende() != null,
                klima.temperatur(),
                klima.luftfeuchte()));
        if (!ueberschlaegig()) {
            fakten.add(modell(hindernisse));
        }
        schwacheReflexionen(fakten);
        Geodaten.beschreibe(fakten, hindernisse);
        ohneReflexion(oertlichkeit, false, Gegenfall.REFLEXION).forEach(fakten::add);
        for (Schallquelle fakt : schallquellen) {
            Quelle quelle = quellen.get(fakt.nummer());
            if (oertlichkeit.gelaende() != null
                    && quelle.hatLeistung()
                    && !quelle.abstand().leer()) {
                fakten.add(new UnbeachtetesGelaende(fakt.text()));
            }
            boolean pauschal = !quelle.bewuchs().leer() || !quelle.bebauung().leer();
            if (quelle.hatLeistung() && (pauschal || !ueberschlaegig())) {
                fakten.add(new Quellenmodell(fakt, quelle.hatSpektrum(), pauschal));
            }
        }
    }

    private void schwacheReflexionen(FactList fakten) {
        if (verfahren == Prognoseverfahren.ISO_9613_2) {
            List<String> schwache = hindernisse.stream()
                    .filter(eines -> eines.reflexionAngegeben()
                            && eines.reflexionsgrad().jeOktave().stream().anyMatch(Iso9613::uebergeht))
                    .map(eines -> German.quote(eines.id()))
                    .toList();
            if (!schwache.isEmpty()) {
                fakten.add(new SchwacheReflexion(German.some(schwache)));
            }
        }
    }

    /** A question for each obstacle of which the case does not say how it reflects. */
    public static Stream<Ungeklaert> ohneReflexion(Oertlichkeit oertlichkeit, boolean auchBisher, Gegenfall fall) {
        List<Hindernisangabe> hindernisse = oertlichkeit.hindernisse();
        return IntStream.range(0, hindernisse.size())
                .filter(i -> hindernisse.get(i).reflexionOffen()
                        && (auchBisher || hindernisse.get(i).steht(false)))
                .mapToObj(i -> new Ungeklaert(fall, hindernisse.get(i).id(), "hindernisse[" + i + "].absorption"));
    }

    public static Gelaendemodell modell(List<Hindernisangabe> hindernisse) {
        return new Gelaendemodell(
                !hindernisse.isEmpty(),
                hindernisse.stream()
                        .filter(Hindernisangabe::reflexionOffen)
                        .map(eines -> German.quote(eines.id()))
                        .toList());
    }

    /** The terrain with the obstacles that the method reckons with: the rough one knows only reflectors. */
    public Bebauung bebauung() {
        return oertlichkeit.bebauung(new Oertlichkeit.Auswahl(
                false,
                ueberschlaegig() ? Oertlichkeit.Umfang.REFLEKTOREN : Oertlichkeit.Umfang.ALLES,
                verlust,
                vorgabe));
    }

    /** For a source or a place without a height. */
    Bebauung imGrundriss() {
        return oertlichkeit.bebauung(
                new Oertlichkeit.Auswahl(false, Oertlichkeit.Umfang.REFLEKTOREN_IM_GRUNDRISS, verlust, vorgabe));
    }

    public Gelaende gelaende() {
        return oertlichkeit.relief();
    }

    public boolean ueberschlaegig() {
        return verfahren == Prognoseverfahren.UEBERSCHLAEGIG;
    }

    double c0() {
        return requireNonNullElse(prognose.c0(), 0.0);
    }

    /** The same site, on which obstacles reflect with this loss unless the case says how they do. */
    Standort reflektierend(double dezibel) {
        return new Standort(
                verfahren,
                prognose,
                oertlichkeit,
                hindernisse.stream().map(eines -> eines.reflektierend(dezibel)).toList(),
                Optional.of(dezibel),
                vorgabe);
    }

    /** The same site, on which obstacles from geodata reflect as the rules say. */
    Standort nach(FactSnapshot massstaebe) {
        return new Standort(
                verfahren,
                prognose,
                oertlichkeit,
                hindernisse,
                verlust,
                Geodaten.reflexion(hindernisse, massstaebe).map(Gebaeudereflexion::anlage));
    }

    /** The method where all heights are known. */
    Verfahren mitHoehen() {
        return switch (verfahren) {
            case UEBERSCHLAEGIG -> new NurAbstand(c0());
            case VDI_2714 -> new Vdi2714(true);
            case ISO_9613_2 -> new Iso9613(prognose.klima().orElseThrow(), boden(), c0());
        };
    }

    /** The method for a distance alone, if it has one. With obstacles that would miss their reflections. */
    Optional<Verfahren> ohneHoehen() {
        return switch (verfahren) {
            case UEBERSCHLAEGIG -> Optional.of(new NurAbstand(0));
            case VDI_2714 -> hindernisse.isEmpty() ? Optional.of(new Vdi2714(false)) : Optional.empty();
            case ISO_9613_2 -> Optional.empty();
        };
    }

    /** Hard ground is the loudest. */
    private @Nullable Boden boden() {
        Double g = requireNonNullElse(prognose.boden(), new Bodenfaktor(0.0)).g();
        return g == null
                ? null
                : new Boden(
                        g,
                        prognose.bodenflaechen().stream()
                                .map(flaeche ->
                                        new Boden.Flaeche(flaeche.umriss().polygon(), flaeche.g()))
                                .toList());
    }

    public void skizziere(Lageskizze skizze) {
        prognose.bodenflaechen()
                .forEach(boden ->
                        skizze.nimm(Lageskizze.Art.BODEN, "", boden.umriss().polygon()));
        oertlichkeit.skizziere(skizze);
    }
}
