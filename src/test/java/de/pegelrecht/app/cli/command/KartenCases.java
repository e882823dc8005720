package de.pegelrecht.app.cli.command;

import java.util.Map;

/** Small invented cases for maps. {@code ORTE} stands for further places. */
final class KartenCases {
    private static final String HEAD = "format: 1\nstichtag: 2026-03-02\n";

    private static final String SITE = """
            immissionsorte:
              - {id: IO, gebiet: WA, lage: [71, 33, 4]}
            ORTE
            hindernisse:
              - {id: Haus, umriss: [[20, 20], [40, 20], [40, 40], [20, 40]], hoehe: 8, absorption: 0.2}
              - {id: Wand, linie: [[44, -10], [44, 15]], hoehe: 5, absorption: 0.4}
            """;

    private static final String PLANT = """
            regelwerk: ta-laerm
            anlage: {genehmigungsbeduerftig: nein}
            quellen:
              - {id: Lüfter, lwa: {tag: 92, nacht: 84}, lwa_max: 100, lage: [3, 4, 2], kt: 3, di: {IO: -5}}
              - {id: Hof, lwa: 95, umriss: [[0, -20], [20, -20], [20, -5], [0, -5]], hoehe: 1, ki: 6, cmet: 1,
                 betrieb: [{tage: werktag, von: '06:00', bis: '09:00'}]}
              - {id: Lkw, lwa: 101, lage: [60, 2, 1], di: 2, betrieb: [{tage: sonntag, von: '22:00', bis: '23:00', dauer: 10 min}]}
              - {id: Fest, lwa: 108, lage: [5, 55, 2], termine: [2026-07-04], betrieb: [{von: '18:00', bis: '23:30'}]}
              - {id: Fremde, lwa: 100, lage: [62, 55, 1], verkehr: betriebsfremd}
            """ + SITE;

    private static final String ISO = "prognose: {verfahren: iso-9613-2, boden: 0.5, c0: 2}\n";

    private static final String HILL = """
            gelaende:
              punkte: [[-60, -60, 100], [140, -60, 104], [140, 120, 109], [-60, 120, 101], [15, 12, 107]]
            """;

    private static final String ROAD = """
            regelwerk: 16-bimschv
            strassen:
              - {id: S, fahrstreifen: [[[-50, 0], [0, -15], [130, -15]]], gattung: kreisstrasse, dtv: 9000, geschwindigkeit: 50,
                 belag: gussasphalt, ampeln: [[0, -15]]}
            """ + SITE;

    private static final String CAR_PARK =
            "parkplaetze: [{id: P, umriss: [[0, -12], [20, -12], [20, -5], [0, -5]], art: lkw, stellplaetze: 90, typ: rastanlage}]\n";

    private static final String NEW_ROAD = "vorhaben: {verkehrsweg: strasse, art: neubau}\n";

    private static final String RAIL = """
            regelwerk: 16-bimschv
            vorhaben: {verkehrsweg: schiene, art: neubau}
            gleise:
              - {id: G, linie: [[-50, 0], [0, -15], [130, -15]], hoehe: 0.6, fahrbahn: betonschwellen,
                 abschnitte: [{von: 80, bis: 100, bruecke: stahl-direkt}], zuege: [{art: gueterzug-e-lok, anzahl: {tag: 20, nacht: 9}}]}
            rangierquellen: [{id: R, art: auflaufstoss, lage: [60, 2], anzahl: {tag: 300, nacht: 100}}]
            """ + SITE;

    private static final String RAIL_1990 = """
            regelwerk: 16-bimschv
            vorhaben: {verkehrsweg: schiene, art: neubau, verfahrensbeginn: 2010-01-05}
            gleise: [{id: G, linie: [[-50, -15], [130, -15]], fahrbahn: betonschwellen, zuege: [{art: ic, anzahl: {tag: 20, nacht: 9}}]}]
            """ + SITE;

    private static final Map<String, String> RAILWAYS =
            Map.of("rail", HEAD + RAIL, "rail-hill", HEAD + HILL + RAIL, "rail-1990", HEAD + RAIL_1990);

    static final Map<String, String> ALL = Map.of(
            "rough",
            HEAD + PLANT,
            "iso",
            HEAD + ISO + PLANT,
            "hill",
            HEAD + ISO + HILL + PLANT,
            "rough-hill",
            HEAD + HILL + PLANT,
            "road",
            HEAD + NEW_ROAD + ROAD,
            "road-hill",
            HEAD + NEW_ROAD + HILL + ROAD + CAR_PARK,
            "road-1990",
            HEAD + "vorhaben: {verkehrsweg: strasse, art: neubau, verfahrensbeginn: 2015-01-05}\n" + ROAD,
            "track",
            HEAD + """
                    regelwerk: 16-bimschv
                    vorhaben: {verkehrsweg: schiene, art: neubau, verfahrensbeginn: 2010-01-05}
                    immissionsorte: [{id: IO, gebiet: WA, lage: [0, 40, 4]}]
                    gleise: [{id: G, abstand: 40, zuege: [{anzahl: {tag: 30, nacht: 5}}]}]
                    """,
            "sport",
            HEAD + """
                    regelwerk: 18-bimschv
                    anlage: {altanlage: ja}
                    quellen:
                      - {id: Spiel, lwa: 104, ki: 5, umriss: [[0, -20], [20, -20], [20, -5], [0, -5]], hoehe: 1.6,
                         betrieb: [{tage: sonntag, von: '13:00', bis: '16:00'}, {tage: werktag, von: '17:00', bis: '21:00'}]}
                      - {id: Schule, lwa: 110, lage: [3, 4, 2], schulsport: ja, betrieb: [{tage: werktag, von: '08:00', bis: '13:00'}]}
                      - {id: Parken, parkplatz: {stellplaetze: 40, bewegungen: 1, art: pkw}, umriss: [[55, 0], [65, 0], [65, 8], [55, 8]],
                         betrieb: [{tage: werktag, von: '17:00', bis: '22:30'}]}
                    """ + SITE,
            "point",
            HEAD + """
                    regelwerk: ta-laerm
                    anlage: {genehmigungsbeduerftig: nein}
                    immissionsorte: [{id: IO <b>, gebiet: WA, lage: [30, 0, 4]}]
                    quellen:
                      - {id: Q, lwa: 100, lage: [0, 0, 4], betrieb: [{von: '06:00', bis: '22:00'}]}
                    """);

    private KartenCases() {}

    static String named(String name) {
        return RAILWAYS.getOrDefault(name, ALL.get(name));
    }
}
