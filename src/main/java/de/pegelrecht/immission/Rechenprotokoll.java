package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.daempfung.Daempfung;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one check gives besides its rows: the ways of the sound, the days of its logs, and the terms behind its levels. */
public final class Rechenprotokoll {
    private final boolean mitWegen;
    private final boolean mitNachweisen;
    private final Progress progress;
    private final List<Schallweg> wege = new ArrayList<>();
    private final List<Messbericht> messungen = new ArrayList<>();
    private final List<Nachweis> nachweise = new ArrayList<>();
    private final Set<Emission> emissionen = new LinkedHashSet<>();

    /** Only a Prüfvermerk needs the Nachweise. */
    public Rechenprotokoll(boolean mitWegen, boolean mitNachweisen, Progress progress) {
        this.mitWegen = mitWegen;
        this.mitNachweisen = mitNachweisen;
        this.progress = progress;
    }

    /** For a run of which only the rows count. */
    public Rechenprotokoll() {
        this(false, false, new Progress(share -> {}));
    }

    /** For one of so many parts of a large case, which may run beside the others. */
    public Rechenprotokoll fuerTeil(int teile) {
        return new Rechenprotokoll(mitWegen, mitNachweisen, progress.forPart(teile));
    }

    /** Takes over what a finished part has gathered. */
    public void nimmTeil(Rechenprotokoll teil) {
        wege.addAll(teil.wege);
        messungen.addAll(teil.messungen);
        emissionen.addAll(teil.emissionen);
        nachweise.addAll(teil.nachweise);
        teil.progress.finish();
    }

    /** Null unless they were asked for. */
    public @Nullable List<Schallweg> wege() {
        return mitWegen ? List.copyOf(wege) : null;
    }

    /** Null without a log. */
    public @Nullable List<Messbericht> messungen() {
        return messungen.isEmpty() ? null : List.copyOf(messungen);
    }

    /** Null if there are none. */
    public @Nullable List<Emission> emissionen() {
        return emissionen.isEmpty() ? null : List.copyOf(emissionen);
    }

    /** All parts of a case give the same, and each counts once. */
    public void nimm(Emission emission) {
        emissionen.add(emission);
    }

    public List<Nachweis> nachweise() {
        return List.copyOf(nachweise);
    }

    public void nimm(Messbericht messung) {
        messungen.add(messung);
    }

    /** They are worked out only if they were asked for. */
    public void nimmNachweise(Supplier<List<Nachweis>> neue) {
        if (mitNachweisen) {
            nachweise.addAll(neue.get());
        }
    }

    public Progress progress() {
        return progress;
    }

    public boolean mitWegen() {
        return mitWegen;
    }

    /** There can be millions, so they are kept only if they will be noted. */
    public List<Weg> behalte(List<Weg> berechnete) {
        return mitWegen ? berechnete : List.of();
    }

    /** {@code versatz} is what the source's sound power lies above the one that the ways were computed with. */
    public void notiere(
            String ort, String quelle, Groesse groesse, @Nullable Zeit zeit, List<Weg> berechnete, double versatz) {
        if (berechnete.isEmpty()) {
            return;
        }
        berechnete.stream()
                .filter(weg -> Double.isFinite(Weg.pegel(List.of(weg)) + versatz))
                .map(weg -> new Schallweg(
                        ort,
                        quelle,
                        groesse,
                        zeit,
                        List.of(
                                runde(weg.quelle().x()),
                                runde(weg.quelle().y()),
                                runde(weg.quelle().z())),
                        runde(weg.strahl().laenge()),
                        weg.strahl().reflektoren(),
                        weg.schirmung().map(Schirmung::hindernisse).orElse(List.of()),
                        weg.schirmung()
                                .map(eine -> Dezibel.runde(
                                        weg.verfahren().umweg(eine).z(), 3))
                                .orElse(null),
                        runde(weg.zuschlag()),
                        runde(weg.sonstiges()),
                        groesse == Groesse.SPITZENPEGEL ? 0 : runde(Weg.cmet(List.of(weg))),
                        runde(Weg.pegel(List.of(weg)) + versatz),
                        weg.baender().stream().map(band -> band(band, versatz)).toList()))
                .sorted(Comparator.comparingDouble(Schallweg::pegel).reversed())
                .forEach(wege::add);
    }

    private static Schallweg.Band band(Weg.Band band, double versatz) {
        Daempfung db = band.daempfung();
        return new Schallweg.Band(
                band.oktave().frequenz(),
                runde(band.leistung() + versatz),
                runde(db.raumwinkel()),
                runde(db.abstand()),
                runde(db.luft()),
                runde(db.boden()),
                runde(db.abschirmung()),
                runde(db.reflexion()),
                runde(band.pegel() + versatz));
    }

    private static double runde(double wert) {
        return Math.round(wert * 100) / 100.0;
    }
}
