package de.pegelrecht.regelwerk;

import java.util.List;
import java.util.function.DoubleSupplier;

/** Random cases under the TA Lärm and the 18. BImSchV, in which many features meet near the limits. */
final class Anlagenfaelle {

    /** A change to the first source that must change no row. */
    enum Umbau {
        KEINER,
        STILLE_QUELLE,
        FENSTER_GETEILT,
        QUELLE_GETEILT
    }

    private final Zufall zufall;
    private final boolean sport;
    private final Umbau umbau;
    private final boolean selten;

    Anlagenfaelle(Zufall zufall, boolean sport, Umbau umbau) {
        this.zufall = zufall;
        this.sport = sport;
        this.umbau = umbau;
        selten = zufall.in(40);
    }

    /** All but the levels and sources. */
    String kopf() {
        return "format: 1\nstichtag: " + (sport ? zufall.eines("2026-03-02", "2016-03-02") : "2026-03-02")
                + "\nregelwerk: " + (sport ? "18-bimschv" : "ta-laerm")
                + "\nbundesland: " + zufall.eines("HE", "BY")
                + "\nanlass: " + zufall.eines("genehmigung", "ueberwachung")
                + "\nanlage: {" + (sport ? sportanlage() : anlage()) + "}\n";
    }

    String fall(boolean mitQuellen) {
        return kopf()
                + zufall.oft(40, "ermittlung: messung\n")
                + (selten ? ereignisse() : "")
                + "immissionsorte:\n  - {" + ort() + (!mitQuellen || zufall.in(15) ? angegeben(mitQuellen) : "") + "}\n"
                + (mitQuellen ? "quellen:\n" + quellen() : "");
    }

    String ort() {
        return "id: IO, gebiet: " + zufall.eines("WA", "WA", "WA", "WR", "MI", "GE", "kleingarten")
                + zufall.oft(8, ", schutz_wie: " + zufall.eines("WR", "MI", "altenheim"))
                + zufall.oft(10, ", nutzung: tag")
                + zufall.oft(
                        12, ", bescheid: {tag: " + (48 + zufall.zahl(6)) + ", nacht: " + (34 + zufall.zahl(6)) + "}")
                + zufall.eines(
                        "",
                        ", vorbelastung: keine",
                        ", vorbelastung: " + tabelle(() -> zufall.pegel(45, 57), () -> zufall.pegel(30, 43)),
                        ", vorbelastung: {tag: 52}")
                + (sport
                        ? ""
                        : zufall.oft(
                                15,
                                ", zwischenwert: {tag: " + zufall.eines("57.5", "60", "63") + ", nacht: "
                                        + zufall.eines("42.5", "45", "48") + "}"))
                + (sport
                        ? ""
                        : zufall.oft(
                                8,
                                ", sonderfall: {umstaende: Ortsüblich"
                                        + zufall.eines("", ", zumutbar: ja", ", zumutbar: nein") + "}"));
    }

    private String anlage() {
        return zufall.eines(
                        "genehmigungsbeduerftig: ja",
                        "genehmigungsbeduerftig: nein",
                        "genehmigungsbeduerftig: nein",
                        "art: gewerbe")
                + zufall.oft(15, ", sanierung_binnen_jahren: 2")
                + zufall.oft(25, ", abhilfe_bei_anderen: " + zufall.eines("ja", "nein"))
                + zufall.oft(15, ", vorbelastung_erhoeht: ja")
                + zufall.oft(10, ", unvermeidbar: ja");
    }

    private String sportanlage() {
        return "altanlage: " + zufall.eines("ja", "nein") + zufall.oft(10, ", herausragende_bedeutung: ja")
                + zufall.oft(15, ", andere_nutzung: " + Fenster.liste(List.of(Fenster.ziehe(zufall))));
    }

    private String ereignisse() {
        return "seltene_ereignisse: {termine: "
                + zufall.eines(
                        "3",
                        "10",
                        "12",
                        "20",
                        "[2026-06-13]",
                        "[2026-06-05, 2026-06-12, 2026-06-19]",
                        "[2026-10-03, 2026-06-14]",
                        "[2026-08-15]",
                        "")
                + zufall.eines("", ", zugelassen: ja", ", zugelassen: ja", ", zugelassen: nein")
                + zufall.oft(20, ", andere_anlagen: 6") + "}\n";
    }

    private String angegeben(boolean nebenQuellen) {
        return ", beurteilungspegel: " + eigene(44, 28)
                + zufall.oft(60, () -> ", spitzenpegel: " + eigene(74, 50))
                + zufall.oft(15, () -> ", sonntag: {beurteilungspegel: " + eigene(44, 28) + "}")
                + zufall.oft(
                        12,
                        ", fremdgeraeusch_l95: " + tabelle(() -> 62, () -> 50)
                                + zufall.oft(70, ", ki: 0, kt: 0, laeq: " + tabelle(() -> 60, () -> 49)))
                + (selten && !nebenQuellen
                        ? ", selten: {beurteilungspegel: " + eigene(46 + zufall.zahl(12), 30 + zufall.zahl(14))
                                + zufall.oft(60, () -> ", spitzenpegel: " + eigene(78, 52)) + "}"
                        : "");
    }

    private String eigene(double tags, double nachts) {
        return tabelle(() -> zufall.eigenerPegel(tags, tags + 13), () -> zufall.eigenerPegel(nachts, nachts + 14));
    }

    private String tabelle(DoubleSupplier tags, DoubleSupplier nachts) {
        return "{tag: " + tags.getAsDouble() + ", nacht: " + nachts.getAsDouble()
                + (sport
                        ? ", morgen: " + (tags.getAsDouble() - 5) + ", mittag: " + tags.getAsDouble() + ", abend: "
                                + tags.getAsDouble()
                        : "")
                + "}";
    }

    private String quellen() {
        StringBuilder text = new StringBuilder(erste());
        for (int i = zufall.zahl(3); i > 0; i--) {
            text.append(weitere("Q" + i, selten && i == 1));
        }
        return text
                + (sport
                        ? zufall.oft(
                                25,
                                "  - {id: Schule, schulsport: ja, betrieb: [{tage: mo-fr, von: '08:00', bis: '14:00'}]}\n")
                        : zufall.oft(
                                15,
                                "  - {id: Fremde, verkehr: betriebsfremd, laeq: " + zufall.pegel(35, 45) + ", betrieb: "
                                        + Fenster.liste(List.of(Fenster.ziehe(zufall))) + "}\n"));
    }

    /** A plain source, which can be split and doubled. */
    private String erste() {
        Fenster fenster = Fenster.ziehe(zufall);
        double pegel = zufall.eigenerPegel(
                fenster.bis() > 22 * 60 || fenster.von() < 7 * 60 ? 28 : 44,
                fenster.bis() > 22 * 60 || fenster.von() < 7 * 60 ? 44 : 62);
        String rest = zufall.oft(60, () -> ", lafmax: " + zufall.eigenerPegel(pegel > 50 ? 72 : 58, 88))
                + zufall.oft(60, ", ki: 0, kt: " + zufall.eines("0", "3")) + ", betrieb: "
                + Fenster.liste(umbau == Umbau.FENSTER_GETEILT ? fenster.geteilt() : List.of(fenster)) + "}\n";
        if (umbau == Umbau.QUELLE_GETEILT) {
            double haelfte = pegel - 10 * Math.log10(2);
            return "  - {id: A, laeq: " + haelfte + rest + "  - {id: B, laeq: " + haelfte + rest;
        }
        return "  - {id: A, laeq: " + pegel + rest
                + (umbau == Umbau.STILLE_QUELLE
                        ? "  - {id: Still, laeq: 0, ki: 0, kt: 0, betrieb: " + Fenster.liste(List.of(fenster)) + "}\n"
                        : "");
    }

    private String weitere(String id, boolean ereignis) {
        Fenster fenster = Fenster.ziehe(zufall);
        double mehr = ereignis ? 12 : 0;
        String zusatz = "";
        String pegel;
        switch (zufall.zahl(5)) {
            case 0 -> {
                pegel = "lwa_1h: " + zufall.eigenerPegel(62 + mehr, 84 + mehr) + ", abstand: 40";
                zusatz = ", anzahl: " + (1 + zufall.zahl(6));
            }
            case 1 ->
                pegel = "lwa: {tag: " + zufall.eigenerPegel(74 + mehr, 90 + mehr) + ", nacht: "
                        + zufall.eigenerPegel(60 + mehr, 76 + mehr) + "}, abstand: 25"
                        + zufall.oft(50, ", aufstellung: wand");
            case 2 -> {
                double mittel = zufall.eigenerPegel(30 + mehr, 50 + mehr);
                pegel = "laeq: " + mittel + ", lafteq: " + Math.max(mittel, zufall.eigenerPegel(34 + mehr, 54 + mehr))
                        + (sport ? "" : zufall.oft(50, ", fremdgeraeusch: " + zufall.pegel(24 + mehr, 32 + mehr)));
            }
            default -> {
                pegel = "laeq: " + zufall.eigenerPegel(30 + mehr, 52 + mehr)
                        + zufall.oft(50, () -> ", lafmax: " + zufall.eigenerPegel(60 + mehr, 76 + mehr));
                zusatz = zufall.oft(40, ", dauer: 20min");
            }
        }
        return "  - {id: " + id + ", " + pegel + (ereignis ? ", selten: ja" : "")
                + (sport ? "" : zufall.oft(10, ", notsituation: ja"))
                + (zusatz.isEmpty() && zufall.in(20) ? "" : ", betrieb: [" + fenster.text(zusatz) + "]") + "}\n";
    }
}
