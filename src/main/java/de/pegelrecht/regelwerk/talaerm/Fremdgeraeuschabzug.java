package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.regelwerk.talaerm.fakten.Fremdgeraeuschanteil;
import de.pegelrecht.regelwerk.talaerm.fakten.Fremdgeraeuschkorrektur;
import de.pegelrecht.regelwerk.talaerm.fakten.Korrekturgrenze;
import java.util.List;
import java.util.Optional;

/** Takes the extraneous noise out of a source's reading, and out of its Takt maxima. */
final class Fremdgeraeuschabzug {
    private final FactList fakten;
    private final List<Fremdgeraeuschkorrektur> korrektur;
    private final List<Korrekturgrenze> grenze;
    private final boolean immer;

    Fremdgeraeuschabzug(FactList fakten, Rechenvorgaben vorgaben) {
        this.fakten = fakten;
        korrektur = vorgaben.massstaebe().sorted(Fremdgeraeuschkorrektur.class);
        grenze = vorgaben.massstaebe().sorted(Korrekturgrenze.class);
        immer = vorgaben.unterstellt().gilt(Gegenfall.FREMDGERAEUSCH_ABGEZOGEN);
    }

    Beitrag von(Beitrag beitrag, JeOrt<Pegelangabe> fremdgeraeusch, List<Erklaert> grundlagen) {
        Schallpfad pfad = beitrag.pfad();
        Optional<Double> fremd = fremdgeraeusch
                .fuer(pfad.ort().id())
                .filter(pegel -> !pegel.keine())
                .map(Pegelangabe::wert);
        double gemessen = beitrag.laeq().orElse(Dezibel.STILLE);
        if (fremd.isEmpty() || gemessen == Dezibel.STILLE) {
            return beitrag;
        }
        double pegel = ohne(gemessen, fremd.get());
        fakten.add(new Fremdgeraeuschanteil(pfad.fakt(), pfad.ort(), gemessen, fremd.get(), pegel));
        grundlagen.addAll(korrektur);
        if (!abziehbar(gemessen, fremd.get())) {
            grundlagen.addAll(grenze);
        }
        double ki = pfad.gemessenerImpulszuschlag()
                .map(db -> ohne(gemessen + db, fremd.get()) - pegel)
                .orElse(beitrag.ki());
        return new Beitrag(pfad, Optional.of(pegel), ki, beitrag.kt(), beitrag.korrektur(), beitrag.spitze());
    }

    double ohne(double gemessen, double fremd) {
        if (immer || abziehbar(gemessen, fremd)) {
            // What vanishes in the extraneous noise still runs, so it keeps its row.
            return Math.max(Math.min(0, gemessen), Dezibel.differenz(gemessen, fremd));
        }
        return grenze.isEmpty() || korrektur.isEmpty()
                ? gemessen
                : Math.min(gemessen, Dezibel.differenz(fremd + korrektur.get(0).mindestabstand(), fremd));
    }

    private boolean abziehbar(double gemessen, double fremd) {
        double abstand = Dezibel.bereinigt(gemessen - fremd);
        return !korrektur.isEmpty()
                && abstand > 0
                && abstand >= korrektur.get(0).mindestabstand();
    }

    /** Read the other way round, the two levels would leave more than the reading. */
    boolean vertauscht(double gemessen, double fremd) {
        return !korrektur.isEmpty()
                && Dezibel.bereinigt(fremd - gemessen) > korrektur.get(0).mindestabstand();
    }
}
