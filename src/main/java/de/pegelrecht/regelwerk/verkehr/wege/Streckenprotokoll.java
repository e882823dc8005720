package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import de.pegelrecht.verkehrsweg.fakten.UebergangeneAngabe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the computation of one route's level has used and missed. A missing figure is NaN, so that the computation goes
 * on and one run asks for everything; a level with a gap is never used.
 */
public final class Streckenprotokoll {
    private final Pruefpunkt punkt;
    private final Strecke strecke;
    private final String pfad;
    private final boolean bisher;
    private final @Nullable Strecke andere;
    private final OffeneVerkehrsangaben proben;
    private final List<Record> offene = new ArrayList<>();
    private final List<Luecke> luecken = new ArrayList<>();
    private final List<Object> grundlagen = new ArrayList<>();
    private double schutz;

    /** {@code pfad} leads to the route in the case file; {@code andere} is the same route in the other state. */
    public Streckenprotokoll(
            Pruefpunkt punkt,
            Strecke strecke,
            String pfad,
            boolean bisher,
            @Nullable Strecke andere,
            OffeneVerkehrsangaben proben) {
        this.punkt = punkt;
        this.strecke = strecke;
        this.pfad = pfad;
        this.bisher = bisher;
        this.andere = andere;
        this.proben = proben;
    }

    /** The path of one of the route's keys. */
    public String pfad(String schluessel) {
        return pfad + "." + schluessel;
    }

    public boolean bisher() {
        return bisher;
    }

    /** The same road in the other state. */
    public Optional<Strasse> gegenueber() {
        return gegenueber(Strasse.class);
    }

    public <S extends Strecke> Optional<S> gegenueber(Class<S> art) {
        return Optional.ofNullable(andere).filter(art::isInstance).map(art::cast);
    }

    public boolean schnellstrasse(Strasse strasse) {
        return proben.schnellstrasse(strasse);
    }

    /** Notes that a default fills in for this key, and gives the other answer's figure if this run takes it. */
    public Optional<Double> probe(Gegenfall fall, String schluessel) {
        offene.add(new Ungeklaert(fall, punkt.ort(), null, strecke.id(), pfad + "." + schluessel));
        return proben.antwort(fall);
    }

    /** Notes that one statement gives way to another that contradicts it; true if this run takes it all the same. */
    public boolean widerspruch(String schluessel, String was) {
        uebergeht(was);
        return probe(Gegenfall.WIDERSPRUCH_AM_WEG, schluessel).isPresent();
    }

    public void uebergeht(String was) {
        offene.add(new UebergangeneAngabe(name(), was));
    }

    /** Notes a fact for the rules that holds only if the level is used. */
    public void merke(Record fakt) {
        offene.add(fakt);
    }

    /** Tells the rules what the level has left open. Call it only for a level that is used. */
    public void meldeOffenes() {
        offene.forEach(proben::melde);
    }

    public Zeit zeit() {
        return punkt.zeit();
    }

    /** What the case states for this time. */
    public Optional<Double> jetzt(@Nullable TagUndNacht angabe) {
        return TagUndNacht.fuer(angabe, zeit());
    }

    public Groesse groesse() {
        return punkt.groesse();
    }

    public void fehltAmOrt(String schluessel, String was) {
        luecken.add(new Luecke(punkt, punkt.ort().pfad(schluessel), was));
    }

    public List<Luecke> luecken() {
        return luecken;
    }

    public List<Object> grundlagen() {
        return grundlagen;
    }

    public double fehlt(String schluessel, String was) {
        luecken.add(new Luecke(punkt, pfad + "." + schluessel, "für " + name() + " " + was));
        return Double.NaN;
    }

    /** The same for a key with a value by day and by night. */
    public double fehltJetzt(String schluessel, String was) {
        return fehlt(schluessel + "." + Spelling.ofConstant(zeit()), was + " " + zeit().text());
    }

    public double brauche(@Nullable Double wert, String schluessel, String was) {
        return wert != null ? wert : fehlt(schluessel, was);
    }

    public <T> T nach(T massstab) {
        grundlagen.add(massstab);
        return massstab;
    }

    /** The row of a table that the case names; an unknown name is a gap like a missing one. */
    public <T extends Tafelzeile> Optional<T> zeile(
            List<T> tafel, @Nullable String angabe, String schluessel, String was) {
        List<T> treffer = tafel.stream()
                .filter(zeile -> angabe != null && zeile.heisst(angabe))
                .toList();
        if (treffer.size() > 1) {
            throw new RegelnFehlerhaft("Die Zeile "
                    + German.quote(treffer.get(0).name()) + " steht mehrfach in ihrer Tabelle. Streichen Sie eine.");
        }
        if (treffer.isEmpty()) {
            fehlt(
                    schluessel,
                    was + " (" + (angabe == null ? "" : German.quote(angabe) + " kennt das Verfahren nicht; ")
                            + "möglich sind: "
                            + tafel.stream().map(Tafelzeile::name).sorted().collect(Collectors.joining(", ")) + ")");
        }
        return treffer.stream().findFirst().map(this::nach);
    }

    /** One figure of that row. */
    public <T extends Tafelzeile> double wert(
            List<T> tafel, @Nullable String angabe, String schluessel, String was, Function<T, Double> spalte) {
        return zeile(tafel, angabe, schluessel, was).map(spalte).orElse(Double.NaN);
    }

    /** One figure of the road's class. */
    public <T extends Tafelzeile> double gattung(List<T> gattungen, Strasse strasse, Function<T, Double> spalte) {
        return wert(gattungen, strasse.gattung(), "gattung", "die Gattung", spalte);
    }

    /** The line of the report for a sound power without a spectrum; none for silence. */
    public Optional<Emission> emission(List<String> merkmale, double hoehe, boolean jeMeter, double pegel) {
        return Double.isFinite(pegel)
                ? Optional.of(new Emission(
                        strecke.id(),
                        bisher,
                        null,
                        null,
                        List.copyOf(merkmale),
                        zeit(),
                        hoehe,
                        jeMeter,
                        Dezibel.runde(pegel, 2),
                        List.of()))
                : Optional.empty();
    }

    /** A gap that a key outside the route would close. */
    public void fehltImFall(String schluessel, String was) {
        luecken.add(new Luecke(punkt, schluessel, was));
    }

    /** Takes over what a computation that holds for all places has used and missed. */
    public void uebernimm(Streckenprotokoll allgemein) {
        allgemein.luecken.forEach(luecke -> fehltImFall(luecke.pfad(), luecke.was()));
        allgemein.offene.forEach(eines -> offene.add(
                eines instanceof Ungeklaert frage
                        ? new Ungeklaert(frage.fall(), punkt.ort(), null, frage.name(), frage.pfad())
                        : eines));
        grundlagen.addAll(allgemein.grundlagen);
    }

    /** Notes by how many dB the level would be higher without the noise protection that the project builds. */
    public void ohneSchutz(double dezibel) {
        schutz = dezibel;
    }

    /** This is the new state of a comparison that leaves out the project's noise protection. */
    public boolean auchOhneSchutz() {
        return !bisher && proben.vergleichOhneSchutz();
    }

    public boolean alsSchutz(Schutzart art) {
        return proben.alsSchutz(art, strecke.id());
    }

    /** For a computation on the side, whose notes do not count. */
    public Streckenprotokoll nebenrechnung() {
        return new Streckenprotokoll(punkt, strecke, pfad, bisher, andere, proben);
    }

    boolean vergleichOhneSchutz() {
        return proben.vergleichOhneSchutz();
    }

    public double schutz() {
        return schutz;
    }

    private String name() {
        return (strecke instanceof Strasse
                        ? "die Straße "
                        : strecke instanceof Parkplatzangabe
                                ? "den Parkplatz "
                                : strecke instanceof Gleis ? "das Gleis " : "die Rangierquelle ")
                + German.quote(strecke.id())
                + (bisher ? " im bisherigen Zustand" : "");
    }
}
