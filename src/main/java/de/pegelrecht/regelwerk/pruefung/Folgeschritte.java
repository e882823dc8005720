package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Abgleichschwelle;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Behoerdensache;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.pruefung.entwurf.Abgleich;
import de.pegelrecht.regelwerk.pruefung.entwurf.Nachforderung;
import de.pegelrecht.regelwerk.pruefung.entwurf.Nebenbestimmungen;
import de.pegelrecht.regelwerk.pruefung.entwurf.UngepruefteZeiten;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.entwurf.Wortlaute;
import de.pegelrecht.regelwerk.pruefung.geraet.Geraetesuche;
import de.pegelrecht.regelwerk.pruefung.minderung.Aenderungsproben;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.pruefung.minderung.Minderungssuche;
import de.pegelrecht.regelwerk.pruefung.minderung.Minderungstext;
import de.pegelrecht.regelwerk.pruefung.minderung.Probelauf;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.regelwerk.pruefung.zeile.Spielraum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the rows of one case, and works out what to do next about them. */
public final class Folgeschritte {
    /** Each search takes a few dozen runs of one place. */
    private static final int GESUCHTE_ZEILEN = 20;

    private final boolean mitProben;
    private final Ermittlung ermittlung;
    private final List<EntschiedeneZeile> zeilen = new ArrayList<>();
    private final Map<Gegenstand, Probelauf> laeufe = new HashMap<>();
    private final Map<Gegenstand, Massnahmenkatalog> kataloge = new HashMap<>();
    private final Wortlaute wortlaute = new Wortlaute();
    private final Set<String> behoerdensachen = new HashSet<>();
    private final List<Gegenueberstellung> gegenueberstellungen = new ArrayList<>();
    private final UngepruefteZeiten ungeprueftes;
    private final Set<Voraussetzung> voraussetzungen = new LinkedHashSet<>();
    private final Geraetesuche geraetesuche = new Geraetesuche();
    private double schritt = 1;
    private boolean gescheitert;

    /** Without {@code mitProben} no changed case is run, and there are no proposals. */
    public Folgeschritte(boolean mitProben, Ermittlung ermittlung, List<Zeit> zeiten) {
        ungeprueftes = new UngepruefteZeiten(zeiten);
        this.mitProben = mitProben;
        this.ermittlung = ermittlung;
    }

    /** Takes the rows of one part. */
    public void nimm(FactSnapshot stand, List<EntschiedeneZeile> neue, Probelauf lauf, Fallteil teil) {
        schritt = Spielraum.schritt(stand);
        zeilen.addAll(neue);
        for (EntschiedeneZeile zeile : neue) {
            laeufe.put(zeile.punkt().ort(), lauf);
            gescheitert |= zeile.urteil() == Urteil.NICHT_ERFUELLT;
        }
        if (mitProben && neue.stream().anyMatch(EntschiedeneZeile::zuLaut)) {
            Massnahmenkatalog eines = teil.massnahmen(stand);
            neue.forEach(zeile -> kataloge.put(zeile.punkt().ort(), eines));
        }
    }

    /** After {@link #nimm}: false if the case will have neither drafts nor a comparison with stated levels. */
    public boolean brauchtWortlaute(List<EntschiedeneZeile> neue, boolean mitFragen) {
        return !gescheitert || mitFragen || mitAbgleich(neue);
    }

    private static boolean mitAbgleich(List<EntschiedeneZeile> zeilen) {
        return zeilen.stream().anyMatch(zeile -> zeile.abgleich().isPresent());
    }

    /** Takes the sentences that the rules state once the rows are decided. */
    public void nimmWortlaute(FactSnapshot stand, List<EntschiedeneZeile> neue, Probelauf lauf, Fallteil teil) {
        wortlaute.nimm(stand);
        stand.all(Behoerdensache.class).forEach(eine -> behoerdensachen.addAll(eine.schluessel()));
        if (wortlaute.hat(Baustein.NEBENBESTIMMUNGEN_TITEL)) {
            ungeprueftes.nimm(stand);
            voraussetzungen.addAll(teil.voraussetzungen(stand));
        }
        if (mitAbgleich(neue)) {
            for (Abgleichschwelle schwelle : stand.all(Abgleichschwelle.class)) {
                Abgleich abgleich = new Abgleich(wortlaute, schwelle.dezibel(), ermittlung, lauf::messabschlag);
                neue.forEach(zeile -> abgleich.von(zeile).ifPresent(gegenueberstellungen::add));
            }
        }
    }

    /** The rows, each with its margin or with what would end its exceedance. */
    public List<Pruefung> pruefungen() {
        Set<Pruefpunkt> gesucht = mitProben
                ? erste(zeilen.stream()
                        .filter(zeile -> zeile.zuLaut() && zeile.vollstaendig())
                        .sorted(Comparator.comparing(EntschiedeneZeile::urteil)
                                .thenComparingDouble(zeile -> -zeile.ueberschreitung())))
                : Set.of();
        Set<Pruefpunkt> bedingte = mitProben
                ? erste(zeilen.stream()
                        .filter(zeile ->
                                zeile.urteil() == Urteil.BEDINGT_ERFUELLT && Double.isFinite(zeile.spielraum())))
                : Set.of();
        Aenderungsproben proben =
                new Aenderungsproben(gesucht.isEmpty() && bedingte.isEmpty() ? List.of() : zeilen, laeufe, schritt);
        zeilen.replaceAll(zeile -> zeile.urteil() != Urteil.BEDINGT_ERFUELLT
                        || Double.isInfinite(zeile.spielraum())
                        || (bedingte.contains(zeile.punkt()) && haelt(zeile, proben))
                ? zeile
                : zeile.ohneSpielraum());
        Map<Pruefpunkt, Optional<Minderung>> gefunden = suche(gesucht, proben);
        return zeilen.stream()
                .map(zeile -> zeile.pruefung()
                        .mit(
                                Spielraum.alsReserve(zeile.spielraum()),
                                (gesucht.contains(zeile.punkt())
                                                ? requireNonNull(gefunden.get(zeile.punkt()))
                                                : ohneSuche(zeile))
                                        .orElse(null)))
                .toList();
    }

    private Map<Pruefpunkt, Optional<Minderung>> suche(Set<Pruefpunkt> gesucht, Aenderungsproben proben) {
        return zeilen.stream().filter(zeile -> gesucht.contains(zeile.punkt())).toList().parallelStream()
                .collect(Collectors.toMap(
                        EntschiedeneZeile::punkt,
                        zeile -> new Minderungssuche(
                                        zeile,
                                        requireNonNull(
                                                kataloge.get(zeile.punkt().ort())),
                                        proben,
                                        schritt)
                                .suche()));
    }

    /** Empty if no changed case is run. */
    Optional<Geraetesuche> geraetesuche() {
        return mitProben ? Optional.of(geraetesuche) : Optional.empty();
    }

    Optional<Geraetegrenzen> geraet() {
        return geraetesuche.suche();
    }

    public List<Gegenueberstellung> gegenueberstellungen() {
        return List.copyOf(gegenueberstellungen);
    }

    /** Call it after {@link #pruefungen}, which settles the margins. */
    public List<Textentwurf> entwuerfe(Urteil urteil, List<Vermerk> auflagen, List<FehlendeAngabe> fragen) {
        List<Textentwurf> entwuerfe = new ArrayList<>();
        if (EntschiedeneZeile.bestanden(urteil) && wortlaute.hat(Baustein.NEBENBESTIMMUNGEN_TITEL)) {
            List<Voraussetzung> alle = new ArrayList<>(zeilen.isEmpty() ? List.of() : ungeprueftes.neben(zeilen));
            alle.addAll(voraussetzungen);
            Nebenbestimmungen.von(
                            wortlaute,
                            zeilen.stream()
                                    .filter(zeile -> ungeprueftes.begrenzbar(zeile.punkt()))
                                    .toList(),
                            schritt,
                            alle,
                            auflagen)
                    .ifPresent(entwuerfe::add);
        }
        if (!fragen.isEmpty()) {
            Nachforderung.von(wortlaute, fragen, behoerdensachen).ifPresent(entwuerfe::add);
        }
        return List.copyOf(entwuerfe);
    }

    private static Set<Pruefpunkt> erste(Stream<EntschiedeneZeile> zeilen) {
        return zeilen.limit(GESUCHTE_ZEILEN).map(EntschiedeneZeile::punkt).collect(Collectors.toSet());
    }

    /** A pass under conditions may rest on more than the limits that it names, so its margin is tried out. */
    private static boolean haelt(EntschiedeneZeile zeile, Aenderungsproben proben) {
        return zeile.spielraum() <= 0
                || proben.besteht(zeile.punkt(), new Abwandlung.Leiser(null, null, -zeile.spielraum()));
    }

    private Optional<Minderung> ohneSuche(EntschiedeneZeile zeile) {
        if (!zeile.zuLaut()) {
            return Optional.empty();
        } else if (!zeile.vollstaendig()) {
            return Minderungstext.ungeprueft(zeile, Minderungstext.LUECKE);
        }
        return Minderungstext.ungeprueft(
                zeile, mitProben ? Minderungstext.nurFuer(GESUCHTE_ZEILEN) : Minderungstext.NICHT_GESUCHT);
    }
}
