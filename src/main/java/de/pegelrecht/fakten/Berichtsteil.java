package de.pegelrecht.fakten;

/** Something that a regulation may ask of a report, in the order in which a report lists them. */
public enum Berichtsteil {
    ANLAGE,
    ANTRAGSTELLER,
    AUFTRAGGEBER,
    BEARBEITER,
    AUFGABE,
    VERFAHREN,
    BETRIEBSABLAUF,
    LAGEPLAN,
    QUELLEN,
    SCHALLSCHUTZ,
    HINDERNISSE,
    ORTSLAGE,
    MESSZEIT,
    WETTER,
    MESSGERAETE,
    FREMDGERAEUSCHE,
    MERKMALE,
    MESSWERTE,
    TEILPEGEL,
    DAEMPFUNG,
    BEURTEILUNGSPEGEL,
    SPITZENPEGEL,
    QUALITAET,
    ERSATZMESSUNG
}
