package de.pegelrecht.regelwerk;

/** Random cases under the regulations that have no weekly plan. */
final class UebrigeFaelle {
    private static final String KOPF = "format: 1\nstichtag: 2026-03-02\nregelwerk: ";

    private UebrigeFaelle() {}

    /** With {@code stilleQuelle} a machine of 0 dB runs as long as the first. */
    static String baustelle(Zufall zufall, boolean stilleQuelle) {
        boolean angegeben = zufall.in(25);
        StringBuilder text =
                new StringBuilder(KOPF + "avv-baulaerm\nanlass: " + zufall.eines("genehmigung", "ueberwachung")
                        + "\nimmissionsorte:\n  - {" + ort(zufall) + zufall.oft(15, ", bescheid: {tag: 52, nacht: 38}")
                        + zufall.oft(15, ", fremdgeraeusch_verdeckt: ja")
                        + (angegeben
                                ? ", beurteilungspegel: " + tabelle(zufall, 48, 32) + ", spitzenpegel: {nacht: "
                                        + zufall.eigenerPegel(52, 64) + "}"
                                : "")
                        + "}\nquellen:\n");
        for (int i = 1 + zufall.zahl(3); i > 0; i--) {
            String dauer = "betriebsdauer: {tag: " + zufall.eines("1h", "3h", "9h") + ", nacht: "
                    + zufall.eines("0h", "0h", "1h", "7h") + "}}\n";
            text.append("  - {id: M" + i + ", wirkpegel: " + Math.round(zufall.eigenerPegel(38, 62))
                    + zufall.oft(50, ", tonzuschlag: 0") + ", " + dauer);
            if (stilleQuelle && i == 1) {
                text.append("  - {id: Still, wirkpegel: 0, tonzuschlag: 0, " + dauer);
            }
        }
        return text.toString();
    }

    static String verkehrsweg(Zufall zufall) {
        double tags = zufall.in(50) ? 54 : 65;
        return KOPF + "16-bimschv\nvorhaben: {verkehrsweg: " + zufall.eines("strasse", "schiene") + ", art: "
                + zufall.eines("neubau", "eingriff", "eingriff") + "}\nimmissionsorte:\n  - {" + ort(zufall)
                + ", beurteilungspegel: " + tabelle(zufall, tags, tags - 10)
                + ", beurteilungspegel_vorher: {tag: " + zufall.pegel(tags, tags + 8) + ", nacht: "
                + zufall.pegel(tags - 10, tags - 2) + "}}\n";
    }

    static String plan(Zufall zufall) {
        boolean vorhaben = zufall.in(50);
        String lek = vorhaben ? "{tag: 60, nacht: 45}" : tabelle(zufall, 58, 43);
        return KOPF + "din-45691\nteilflaechen:\n  - {id: TF, umriss: [[0, 0], [100, 0], [100, 100], [0, 100]], lek: "
                + lek + "}\nimmissionsorte:\n  - {" + ort(zufall)
                + ", lage: [" + (160 + zufall.zahl(100)) + ", 50]"
                + zufall.eines("", ", vorbelastung: keine", ", vorbelastung: {tag: 50, nacht: 36}")
                + (vorhaben
                        ? ", beurteilungspegel: " + tabelle(zufall, 36, 21)
                                + "}\nvorhaben: {flaechen: [{teilflaeche: TF}]}\n"
                        : "}\n");
    }

    static String maschine(Zufall zufall) {
        return "format: 1\nregelwerk: baumaschine\nstichtag: " + zufall.eines("1975-12-31", "1980-06-01", "2026-03-02")
                + "\nmaschine: {art: radlader, leistung_kw: " + zufall.eines("80", "150")
                + ", laenge: 6, inbetriebnahme: " + zufall.eines("1972-03-01", "1975-03-01")
                + "}\nvorgaenge:\n  - {art: standlauf, emissionspegel: " + Math.round(zufall.eigenerPegel(78, 92))
                + "}\n  - {art: vorbeifahrt, emissionspegel: " + Math.round(zufall.eigenerPegel(80, 94)) + "}\n";
    }

    private static String ort(Zufall zufall) {
        return "id: IO, gebiet: " + zufall.eines("WA", "WA", "WR", "MI", "GE", "kleingarten")
                + zufall.oft(10, ", schutz_wie: WR") + zufall.oft(10, ", nutzung: tag");
    }

    private static String tabelle(Zufall zufall, double tags, double nachts) {
        return "{tag: " + zufall.eigenerPegel(tags, tags + 11) + ", nacht: " + zufall.eigenerPegel(nachts, nachts + 11)
                + "}";
    }
}
