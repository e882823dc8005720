package de.pegelrecht.regelwerk.verkehr.schiene;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.OhneStreckentempo;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Rangierbahnhof;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Querschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Schienenbonus;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** The level of tracks and yards by the Schall 03 of 2014, with the tables that the rules have stated. */
public final class Schienenrechnung {
    /** What a case says about its railway. */
    public record Bahn(Verkehrswege wege, Bahnanlagen anlagen, Oertlichkeit oertlichkeit) {}

    private final Bahn bahn;
    private final Schienentafeln tafeln;
    private final Bahnbetrieb betrieb;
    private final OffeneVerkehrsangaben proben;
    private final Bahnarchiv archiv;
    private final Rechenprotokoll protokoll;
    private final Optional<Schienenbonus> bonus;
    private final boolean auchOhneSchutz;
    private final boolean ohneNeueGebaeude;
    private final boolean rangierbahnhofFehlt;
    private final OptionalInt nachOktaven;

    /** Traces the ways to these places on all cores, unless an earlier run has. */
    public Schienenrechnung(
            FactSnapshot massstaebe,
            Bahn bahn,
            List<Immissionsort> orte,
            OffeneVerkehrsangaben proben,
            Bahnarchiv archiv,
            Rechenprotokoll protokoll) {
        this.bahn = bahn;
        this.proben = proben;
        this.archiv = archiv;
        this.protokoll = protokoll;
        tafeln = new Schienentafeln(massstaebe);
        bonus = massstaebe.sorted(Schienenbonus.class).stream().findFirst();
        auchOhneSchutz = proben.vergleichOhneSchutz();
        ohneNeueGebaeude = proben.neueGebaeudeAlsSchutz(bahn.oertlichkeit().hindernisse());
        List<Geometry> waende = bahn.oertlichkeit().hindernisse().stream()
                .filter(eines -> eines.steht(false))
                .flatMap(eines -> Stream.ofNullable(eines.linie()))
                .<Geometry>map(Linie::grundriss)
                .toList();
        betrieb = new Bahnbetrieb(
                tafeln, bahn.wege(), bahn.anlagen(), waende, proben, auchOhneSchutz, new Ort(0, orte.get(0), false));
        rangierbahnhofFehlt = massstaebe.has(Rangierbahnhof.class)
                && bahn.anlagen().rangierquellen().isEmpty();
        List<Hindernisangabe> hindernisse = bahn.oertlichkeit().hindernisse();
        nachOktaven = IntStream.range(0, hindernisse.size())
                .filter(i -> Stream.ofNullable(hindernisse.get(i).absorption()).anyMatch(grad -> !grad.einheitlich()))
                .findFirst();
        betrieb.fuerAlle((strecke, eine) -> eine.bericht().forEach(protokoll::nimm));
        if (bahn.anlagen().mitKoordinaten(bahn.wege()) && nachOktaven.isEmpty()) {
            IntStream.range(0, hindernisse.size())
                    .filter(i -> Bahnumfeld.reflexionOffen(hindernisse.get(i)))
                    .forEach(i -> proben.melde(new Ungeklaert(
                            Gegenfall.REFLEXION_AN_GLEISEN,
                            hindernisse.get(i).id(),
                            "hindernisse[" + i + "].reflexionsverlust")));
            protokoll
                    .progress()
                    .mapInParallel(
                            orte.stream()
                                    .flatMap(ort -> imRaum(ort).stream())
                                    .distinct()
                                    .toList(),
                            this::verfolge);
        }
    }

    /** The route's level at a place; {@code weg} takes what it has used and missed. */
    public double pegel(Strecke strecke, Immissionsort ort, Streckenprotokoll weg) {
        Abstrahlung abstrahlung = betrieb.von(strecke, weg.bisher(), weg.zeit());
        weg.uebernimm(abstrahlung.protokoll());
        if (strecke instanceof Gleis gleis
                && gleis.zustand().streckengeschwindigkeit() == null
                && abstrahlung.protokoll().luecken().isEmpty()) {
            proben.melde(new OhneStreckentempo(gleis.id(), weg.bisher(), weg.pfad("streckengeschwindigkeit")));
        }
        Optional<Raumpunkt> lage = gezeichnet(strecke) ? imUmfeld(ort, weg) : daneben(strecke.querschnitt(), ort, weg);
        if (lage.isEmpty() || !weg.luecken().isEmpty()) {
            return Double.NaN;
        }
        Bahnempfaenger empfaenger = archiv.empfaenger(lage.get(), protokoll.mitWegen());
        Bahnumfeld umfeld = umfeld(strecke, weg.bisher(), false);
        double energie = empfaenger.energie(umfeld, abstrahlung.teile());
        if (auchOhneSchutz && !weg.bisher() && energie > 0) {
            weg.ohneSchutz(Dezibel.pegel(
                    empfaenger.energie(umfeld(strecke, false, true), abstrahlung.ohneSchutz()) / energie));
        }
        bonus.filter(einer -> abstrahlung.strassenbahn()).ifPresent(weg::nach);
        if (bonus.isPresent() && !abstrahlung.strassenbahn()) {
            weg.uebergeht("der Schienenbonus, weil er nur noch für Fahrzeuge der Straßenbahn gilt");
        }
        double versatz = strecke.querschnitt().aenderung(ort)
                - abschlag(abstrahlung)
                + (strecke instanceof Gleis gleis ? bauwerke(gleis, weg) : 0);
        if (protokoll.mitWegen()) {
            protokoll.notiere(
                    ort.id(),
                    strecke.id() + (weg.bisher() ? " (bisher)" : ""),
                    weg.groesse(),
                    weg.zeit(),
                    empfaenger.wege(umfeld, abstrahlung.teile()),
                    versatz);
        }
        return Dezibel.pegel(energie) + versatz;
    }

    /** The case says that goods trains are formed, but describes none of the sources of that. */
    public boolean rangierbahnhofFehlt() {
        return rangierbahnhofFehlt;
    }

    /** The level of some routes with coordinates anywhere, in their new state. Threads may share it; it keeps no ways. */
    public ToDoubleFunction<Punkt> feld(List<? extends Strecke> strecken, Zeit zeit) {
        return lage -> {
            Bahnempfaenger empfaenger =
                    new Bahnempfaenger(Raumpunkt.bei(lage, requireNonNull(lage.hoehe())), new HashMap<>(), false);
            return Dezibel.summeVon(strecken, strecke -> {
                Abstrahlung abstrahlung = betrieb.von(strecke, false, zeit);
                return Dezibel.pegel(empfaenger.energie(umfeld(strecke, false, false), abstrahlung.teile()))
                        - abschlag(abstrahlung);
            });
        };
    }

    private double abschlag(Abstrahlung abstrahlung) {
        return abstrahlung.strassenbahn() ? bonus.map(Schienenbonus::abschlag).orElse(0.0) : 0;
    }

    /** What a Gegenprobe adds for bridges, crossings and stations. Where the new state settles them, the old one gets none. */
    private double bauwerke(Gleis gleis, Streckenprotokoll weg) {
        boolean geklaert = geklaert(gleis)
                || (weg.bisher()
                        && gleis.unter(bahn.wege().gleise())
                                .filter(Schienenrechnung::geklaert)
                                .isPresent());
        return geklaert
                ? 0
                : weg.probe(Gegenfall.BAUWERKE_AM_GLEIS, "freie_strecke").orElse(0.0);
    }

    private static boolean geklaert(Gleis gleis) {
        return gleis.freieStrecke()
                || gleis.zustand().mitBauwerk()
                || gleis.abschnitte().stream().anyMatch(einer -> einer.zustand().mitBauwerk());
    }

    private Raumpunkt verfolge(Raumpunkt ort) {
        Bahnempfaenger empfaenger = archiv.empfaenger(ort, protokoll.mitWegen());
        betrieb.fuerAlle((strecke, abstrahlung) -> {
            if (gezeichnet(strecke)) {
                boolean bisher = abstrahlung.protokoll().bisher();
                try {
                    empfaenger.energie(umfeld(strecke, bisher, false), abstrahlung.teile());
                    if (auchOhneSchutz && !bisher) {
                        empfaenger.energie(umfeld(strecke, false, true), abstrahlung.ohneSchutz());
                    }
                } catch (Gelaende.Ausserhalb e) {
                    throw Oertlichkeit.ausserhalb(German.quote(strecke.id()), e);
                }
            }
        });
        return ort;
    }

    private static boolean gezeichnet(Strecke strecke) {
        return !(strecke instanceof Gleis gleis) || gleis.linie() != null;
    }

    private static Optional<Raumpunkt> imRaum(Immissionsort ort) {
        return Optional.ofNullable(ort.lage())
                .filter(lage -> lage.hoehe() != null)
                .map(lage -> Raumpunkt.bei(lage, requireNonNull(lage.hoehe())));
    }

    private Optional<Raumpunkt> imUmfeld(Immissionsort ort, Streckenprotokoll weg) {
        nachOktaven.ifPresent(
                i -> weg.fehltImFall(
                        "hindernisse[" + i + "].reflexionsverlust",
                        "für "
                                + German.quote(
                                        bahn.oertlichkeit().hindernisse().get(i).id())
                                + " ein Reflexionsverlust statt der Absorption je Oktave, weil die Schall 03 mit einer Zahl für alle Oktaven rechnet"));
        if (imRaum(ort).isEmpty()) {
            weg.fehltAmOrt("lage", "die Lage von " + German.quote(ort.id()) + " mit seiner Höhe");
        }
        return imRaum(ort);
    }

    /** The place beside a track that runs east through the origin. */
    private static Optional<Raumpunkt> daneben(Querschnitt querschnitt, Immissionsort ort, Streckenprotokoll weg) {
        if (querschnitt.abstand().leer()) {
            weg.fehlt("linie", "die Lage der Gleisachse oder ihr Abstand");
            return Optional.empty();
        }
        return Optional.of(new Raumpunkt(0, querschnitt.abstaende(ort, weg).get(0), querschnitt.hoehe(ort, weg)));
    }

    private Bahnumfeld umfeld(Strecke strecke, boolean bisher, boolean ohneNeueWaende) {
        if (!gezeichnet(strecke)) {
            return archiv.frei(tafeln);
        }
        Bahnarchiv.Zustand zustand = new Bahnarchiv.Zustand(
                bisher,
                ohneNeueWaende,
                ohneNeueWaende && ohneNeueGebaeude,
                proben.antwort(Gegenfall.REFLEXION_AN_GLEISEN),
                proben.antwort(Gegenfall.SCHIENENHOEHE));
        return archiv.umfeld(
                zustand,
                () -> auswahl(zustand),
                auswahl -> new Bahnumfeld(
                        tafeln, bahn.oertlichkeit(), bahn.anlagen(), bahn.wege().alleGleise(), auswahl));
    }

    private Bahnumfeld.Auswahl auswahl(Bahnarchiv.Zustand zustand) {
        List<Hindernisangabe> hindernisse = bahn.oertlichkeit().hindernisse();
        Gelaende gelaende = bahn.oertlichkeit().relief();
        List<Gleisachse> gleise = betrieb.achsen(zustand.bisher());
        BitSet stehend = new BitSet();
        Map<Integer, List<Raumpunkt>> niedrige = new HashMap<>();
        for (int i = 0; i < hindernisse.size(); i++) {
            Hindernisangabe eines = hindernisse.get(i);
            boolean wand = eines.linie() != null;
            stehend.set(
                    i,
                    eines.steht(zustand.bisher())
                            && !((wand ? zustand.ohneNeueWaende() : zustand.ohneNeueGebaeude()) && !eines.steht(true)));
            if (stehend.get(i) && wand && !gleise.isEmpty()) {
                int nummer = i;
                Bahnumfeld.niedrig(tafeln, eines.hindernis(gelaende), gleise, gelaende)
                        .ifPresent(krone -> niedrige.put(nummer, krone));
            }
        }
        return new Bahnumfeld.Auswahl(stehend, zustand.verlust(), niedrige);
    }
}
