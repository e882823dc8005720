package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Belegstand;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.fall.format.Memo;
import de.pegelrecht.fall.katalog.Katalog;
import de.pegelrecht.fall.katalog.Katalogauftrag;
import de.pegelrecht.fall.katalog.Katalogvermerk;
import de.pegelrecht.fall.katalog.Katalogzeile;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSet;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;

/** Asks the rules for the catalogue of sources, and tells a result what it took from there. */
public final class Kataloglauf {
    /** Only a case that names an entry loads these rules. */
    public static final String REGELORDNER = "katalog";

    private Kataloglauf() {}

    /**
     * The catalogue of these rules.
     *
     * @throws RegelnFehlerhaft if they have none, or a broken one
     */
    public static Katalog katalog(RuleRepository regeln) {
        FactSnapshot tafeln = tafeln(regeln);
        tafeln.single(Katalogvermerk.class);
        return new Katalog(tafeln.all(Katalogzeile.class), tafeln::fundstelle);
    }

    /** Loads nothing until a source asks for it. */
    public static Quellenkatalog fuer(Regelwerk<?> regelwerk, RuleRepository regeln) {
        Memo<RuleRepository, Katalog> geladen = new Memo<>();
        return (quelle, objections) -> geladen.get(regeln, () -> katalog(regeln))
                .fuer(sport(regelwerk))
                .setzeEin(quelle, objections);
    }

    static RuleSet regelsatz(RuleRepository regeln) {
        if (!regeln.hasFolder(REGELORDNER)) {
            throw new RegelnFehlerhaft("Diese Regeln haben noch keinen Katalog der Quellen: In "
                    + German.quote(regeln.path(REGELORDNER).toString())
                    + " liegt nichts. Exportieren Sie die Regeln neu, und übertragen Sie Ihre Änderungen.");
        }
        return regeln.ruleSet(List.of(REGELORDNER));
    }

    static List<Katalogquelle> quellen(Fall fall) {
        return fall.quellenangaben().stream()
                .flatMap(quelle -> quelle.ansatz().stream())
                .map(Katalogansatz::nachweis)
                .toList();
    }

    /** The one sentence on all entries that nobody has checked against the original; empty if there are none. */
    static Optional<Vorbehalt> ungeprueft(Fall fall, RuleRepository regeln, boolean bestanden) {
        List<String> betroffene = quellen(fall).stream()
                .filter(quelle -> quelle.belege().stream().anyMatch(beleg -> beleg.stand() != Belegstand.GEPRUEFT))
                .map(Katalogquelle::quelle)
                .toList();
        if (betroffene.isEmpty()) {
            return Optional.empty();
        }
        FactSnapshot tafeln = tafeln(regeln);
        Katalogvermerk vermerk = tafeln.single(Katalogvermerk.class);
        return Optional.of(new Vorbehalt(
                "quellen["
                        + fall.quellenangaben().stream()
                                .map(Quelle::id)
                                .toList()
                                .indexOf(betroffene.get(0)) + "].katalog",
                vermerk.wortlaut() + (bestanden ? " " + vermerk.wennBestanden() : ""),
                betroffene.stream()
                        .distinct()
                        .map(id -> "Quelle " + German.quote(id))
                        .toList(),
                tafeln.fundstelle(vermerk)));
    }

    static boolean sport(Regelwerk<?> regelwerk) {
        return regelwerk.spellings().get(0).equals("18-bimschv");
    }

    static FactSnapshot tafeln(RuleRepository regeln) {
        return regelsatz(regeln).answerTo(new Katalogauftrag());
    }
}
