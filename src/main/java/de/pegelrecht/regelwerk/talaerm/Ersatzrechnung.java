package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.ausbreitung.Ausbreitungsarchiv;
import de.pegelrecht.immission.ausbreitung.Quellenliste;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.talaerm.fakten.Berichtigung;
import de.pegelrecht.regelwerk.talaerm.fakten.Ersatzfremdgeraeusch;
import de.pegelrecht.regelwerk.talaerm.fakten.Ersatzvergleich;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds the measurements at substitute places against the prognosis, and corrects their sources by the difference. */
final class Ersatzrechnung {
    /**
     * What the measurements say of one source.
     *
     * @param mittel the dB to add to its mean level
     * @param spitze the dB to add to its computed peak
     * @param ueberMittel by how much a measured peak lies above its uncorrected mean level, if it has none of its own
     */
    private record Befund(double mittel, double spitze, double ueberMittel, double ki, boolean impulseBeurteilt) {
        /** Of several measurements, the least favourable counts. */
        Befund oder(Befund anderer) {
            return new Befund(
                    Math.max(mittel, anderer.mittel),
                    Math.max(spitze, anderer.spitze),
                    Math.max(ueberMittel, anderer.ueberMittel),
                    Math.max(ki, anderer.ki),
                    impulseBeurteilt || anderer.impulseBeurteilt);
        }
    }

    /** A source's levels at a substitute place by the prognosis; the peak is empty if the case says nothing about it. */
    private record Erwartet(Schallquelle quelle, double mittel, Optional<Double> spitze) {}

    private final Anlagenrechnung anlage;
    private final Fremdgeraeuschabzug fremdgeraeusch;
    private final ToDoubleFunction<Schallquelle> zuschlag;
    private final Map<Integer, Befund> befunde = new TreeMap<>();

    /** {@code zuschlag} is what the prognosis adds to a source's mean level at every place. */
    Ersatzrechnung(
            List<Ersatzwerte> messungen,
            Anlagenrechnung anlage,
            Fremdgeraeuschabzug fremdgeraeusch,
            ToDoubleFunction<Schallquelle> zuschlag) {
        this.anlage = anlage;
        this.fremdgeraeusch = fremdgeraeusch;
        this.zuschlag = zuschlag;
        messungen.forEach(this::vergleiche);
        befunde.forEach((nummer, befund) -> {
            Schallquelle quelle = anlage.teil().schallquellen().get(nummer);
            anlage.fakten()
                    .add(new Berichtigung(quelle, befund.mittel() + zuschlag.applyAsDouble(quelle), befund.spitze()));
        });
    }

    /** The source's contribution by the prognosis, corrected if it was measured. */
    Beitrag berichtige(Beitrag beitrag) {
        Befund befund = befunde.get(beitrag.quelle().nummer());
        if (befund == null) {
            return beitrag;
        }
        Optional<Double> spitze = befund.ueberMittel() == Dezibel.STILLE
                ? beitrag.spitze().map(pegel -> pegel + befund.spitze())
                : beitrag.laeq().map(pegel -> pegel + befund.ueberMittel());
        return new Beitrag(
                beitrag.pfad().gemessenMit(befund.mittel() + zuschlag.applyAsDouble(beitrag.quelle())),
                beitrag.laeq().map(pegel -> pegel + befund.mittel()),
                Math.max(beitrag.ki(), befund.ki()),
                beitrag.kt(),
                beitrag.korrektur(),
                spitze);
    }

    boolean impulseBeurteilt(Schallquelle quelle) {
        Befund befund = befunde.get(quelle.nummer());
        return befund != null && befund.impulseBeurteilt();
    }

    private void vergleiche(Ersatzwerte werte) {
        List<Erwartet> alle = erwartet(werte);
        double berechnet = Dezibel.summeVon(alle, Erwartet::mittel);
        Double fremd = werte.angaben().fremdgeraeusch();
        if (fremd != null && fremdgeraeusch.vertauscht(werte.laeq(), fremd)) {
            throw new FallUnlesbar(
                    werte.fakt().text(),
                    0,
                    "Das „fremdgeraeusch“ von " + German.pegel(fremd) + " dB(A) liegt weit über dem Messwert von "
                            + German.pegel(werte.laeq()) + " dB(A), der es enthalten soll. Sind die Werte vertauscht?");
        }
        Unterstellungen unterstellt = anlage.vorgaben().unterstellt();
        double gemessen = ohne(
                unterstellt.gilt(Gegenfall.STILLSTAND_AM_ERSATZORT)
                        ? werte.laeqOhnePausen(unterstellt.wert(Gegenfall.STILLSTAND_AM_ERSATZORT))
                        : werte.laeq(),
                fremd);
        anlage.fakten().add(new Ersatzvergleich(werte.fakt(), alle.size(), werte.laeq(), gemessen, berechnet));
        if (fremd != null) {
            anlage.fakten().add(new Ersatzfremdgeraeusch(werte.fakt(), fremd, Dezibel.bereinigt(werte.laeq() - fremd)));
        }
        double ki = werte.lafteq()
                .map(takt -> ohne(takt, fremd) - ohne(werte.laeq(), fremd))
                .orElse(0.0);
        // A short measurement may miss the peaks, so it raises those of the prognosis and never lowers them.
        double hoechste = alle.stream()
                .mapToDouble(eine -> eine.spitze().orElse(Dezibel.STILLE))
                .max()
                .orElseThrow();
        double mehr = werte.hoechsterWert().map(pegel -> pegel - hoechste).orElse(0.0);
        double spitze = Math.max(
                0, Math.max(werte.spitzeBekannt() ? 0 : gemessen - berechnet, hoechste == Dezibel.STILLE ? 0 : mehr));
        boolean alleOhne = alle.stream().allMatch(eine -> eine.spitze().equals(Optional.of(Dezibel.STILLE)));
        for (Erwartet eine : alle) {
            // A peak that the prognosis does not explain may stem from any source that has none.
            boolean verdaechtig =
                    werte.spitzeBekannt() && mehr > 0 && (eine.spitze().isEmpty() || alleOhne);
            befunde.merge(
                    eine.quelle().nummer(),
                    new Befund(
                            abweichung(eine, gemessen, berechnet),
                            spitze,
                            verdaechtig ? werte.hoechsterWert().orElseThrow() - eine.mittel() : Dezibel.STILLE,
                            ki,
                            werte.impulseBeurteilt()),
                    Befund::oder);
        }
    }

    private double ohne(double gemessen, @Nullable Double fremd) {
        return fremd == null ? gemessen : fremdgeraeusch.ohne(gemessen, fremd);
    }

    /** The same for all sources. In a Gegenprobe, each is as loud as the measurement leaves room for. */
    private double abweichung(Erwartet eine, double gemessen, double berechnet) {
        Unterstellungen unterstellt = anlage.vorgaben().unterstellt();
        if (unterstellt.gilt(Gegenfall.GEDAEMPFTER_ERSATZORT)) {
            // The bare prognosis would get no Messabschlag.
            return Dezibel.bereinigt(berechnet - gemessen) > unterstellt.wert(Gegenfall.GEDAEMPFTER_ERSATZORT)
                    ? anlage.vorgaben().messabschlag()
                    : gemessen - berechnet;
        }
        if (!unterstellt.gilt(Gegenfall.UNGLEICHE_ABWEICHUNG)) {
            return gemessen - berechnet;
        }
        double spanne = unterstellt.wert(Gegenfall.UNGLEICHE_ABWEICHUNG);
        // What hardly reaches the microphone has hardly been measured.
        double abschlag = eine.mittel() + spanne < berechnet ? anlage.vorgaben().messabschlag() : 0;
        return abschlag
                + (gemessen <= berechnet
                        ? Math.min(0, gemessen - eine.mittel())
                        : Math.min(
                                gemessen - berechnet + spanne,
                                Dezibel.summe(eine.mittel(), Dezibel.differenz(gemessen, berechnet)) - eine.mittel()));
    }

    private List<Erwartet> erwartet(Ersatzwerte werte) {
        Map<String, Ersatzmessung.Laufende> laufende = werte.angaben().inBetrieb().stream()
                .collect(Collectors.toMap(Ersatzmessung.Laufende::quelle, eine -> eine));
        List<Quelle> quellen = anlage.teil().quellen().mitPegeln().stream()
                .filter(quelle -> laufende.containsKey(quelle.id()))
                .map(quelle -> {
                    Ersatzmessung.Laufende weg = requireNonNull(laufende.get(quelle.id()));
                    return quelle.zuAnderemOrt(weg.abstand(), weg.di());
                })
                .toList();
        List<Schallquelle> fakten = anlage.teil().schallquellen().stream()
                .filter(quelle -> laufende.containsKey(quelle.id()))
                .toList();
        Quellenliste liste = new Quellenliste(anlage.teil().quellen().standort(), quellen, quellen);
        Immissionsort hier = werte.angaben().ort();
        List<Erwartet> alle = new ArrayList<>();
        for (Schallpfad pfad : new Schallprognose(
                        liste, anlage.vorgaben(), Map.of(), new Rechenprotokoll(), new Ausbreitungsarchiv())
                .mitSpitzen()
                .zu(new Ort(0, hier, false), hier, liste.schallquellen())) {
            Schallquelle quelle = fakten.get(alle.size());
            double daempfung =
                    requireNonNullElse(requireNonNull(laufende.get(quelle.id())).daempfung(), 0.0);
            double mittel = pfad.laeq()
                    .filter(pegel -> pegel != Dezibel.STILLE)
                    .orElseThrow(
                            () -> new FallUnlesbar(
                                    werte.fakt().text(),
                                    0,
                                    "Der Pegel der " + quelle.text()
                                            + " lässt sich dort nicht berechnen. Ergänzen Sie die Höhe in der „lage“ der Ersatzmessung und bei der Quelle."));
            alle.add(new Erwartet(
                    quelle,
                    mittel + zuschlag.applyAsDouble(quelle) - daempfung,
                    pfad.lafmax().map(pegel -> pegel - daempfung)));
        }
        return alle;
    }
}
