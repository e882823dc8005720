package de.pegelrecht.fakten;

/** The other answer to a question that a case leaves open. Those that can change a verdict are tried in this order. */
public enum Gegenfall {
    /** The sources of an emergency are silent. */
    OHNE_NOTQUELLEN,
    /** A stated level, peak or surcharge counts where it is higher than the computed one. */
    HOEHERE_ANGABE,
    /** The coordinates are right where they put a source nearer than its stated distance. */
    KUERZERER_ABSTAND,
    /** Extraneous noise is taken off however close it lies to the reading. */
    FREMDGERAEUSCH_ABGEZOGEN,
    /** In the quiet minutes of a log at a substitute place, a source stood still. */
    STILLSTAND_AM_ERSATZORT,
    /** The place is protected like the strictest kind of area. */
    STRENGSTER_SCHUTZ,
    /** A day that is a holiday in some places is one here. */
    FEIERTAG,
    /** The impulses that a meter file shows are the installation's. */
    GEMESSENE_IMPULSE,
    /** A logged Sunday's use is short and unbroken. */
    KURZE_NUTZUNG,
    /** A logged Sunday's use is short and broken. */
    UNTERBROCHENE_NUTZUNG,
    /** A log without operating times holds machines that ran only in its loudest Takte. */
    LAUTESTE_TAKTE,
    /** The same within the stated operating times. */
    LAUTESTE_TAKTE_IM_BETRIEB,
    /** A wall reflects sources whose position is unknown. */
    WAND_OHNE_LAGE,

    /** Other installations use up the Richtwert. */
    VORBELASTUNG,
    /** The same, where that matters only if the level is higher too. */
    VORBELASTUNG_BEI_ZUSCHLAG,
    TONZUSCHLAG,
    IMPULSZUSCHLAG,
    /** The small excess of a log's Takt maxima over its level stems from impulses. */
    SCHWACHE_IMPULSE,
    /** A source stands before a wall. */
    WAND,
    /** Low frequencies set the level behind a Bauteil. */
    TIEFFREQUENTER_INNENPEGEL,
    /** What a measurement of several sources shows does not hold for each of them alike. */
    UNGLEICHE_ABWEICHUNG,
    /** A reading far below the prognosis is that of a screened microphone, or of a source at part load. */
    GEDAEMPFTER_ERSATZORT,
    /** Obstacles without an absorption reflect. */
    REFLEXION,
    /** Walls throw back more of a source's spectrum than a method for one band takes. */
    REFLEXION_ANDERER_OKTAVEN,
    /** A building's windows lie at other heights than those assumed. */
    FENSTERHOEHE,
    /** Peaks lie above the level of a running source. */
    SPITZE,
    /** Peaks lie above a level that is a mean over pauses too. */
    SPITZE_UEBER_MITTEL,
    /** Counted events have a peak sound power that their hourly mean does not betray. */
    SPITZE_EINES_VORGANGS,
    /** The place lies so near that a stated C_met does not apply. */
    NAHBEREICH,
    /** A log's stamps end their rows. */
    ZEITSTEMPEL,
    /** The levels count that a log shows in paused or invalid rows, or as maxima of another kind. */
    UNGEWERTETE_PEGEL,
    /** A log's maxima of unknown time weighting are Slow. */
    ZEITBEWERTUNG,
    /** What a log holds outside the operating times is the installation's too. */
    AUSSERHALB_DES_BETRIEBS,
    /** A site ran on beyond its operating times, as long as the log stays loud. */
    LAENGERER_BETRIEB,
    /** On declared days without a measurement the installation is as loud as on the others. */
    UNGEMESSENE_TAGE,
    /** In a log, the hours of school sport are read the other way: as shared, or as the school's alone. */
    SCHULZEIT,
    /** A source that runs round the clock is a use of the facility. */
    DAUERNUTZUNG,
    /** A stated day level is that of a Sunday without a Ruhezeit at midday. */
    SONNTAG_OHNE_MITTAGSRUHE,

    /** A machine has audible tones. */
    MASCHINENTOENE,
    /** A machine's Takt maxima lie above the mean level that its sound power gives. */
    MASCHINENIMPULSE,
    /** The quiet Takte in a machine's own measurement are pauses. */
    MASCHINENPAUSEN,
    /** A machine that was measured at one place is louder at the others. */
    ANDERSWO_GEMESSEN,
    /** A machine's highest Messwert at night lies above its Wirkpegel. */
    MASCHINENSPITZE,
    /** The highest sound power of a machine gives less than its Wirkpegel. */
    MASCHINENSPITZE_ZU_NIEDRIG,
    /** A site's highest Messwert at night lies above its stated Beurteilungspegel. */
    BAUSTELLENSPITZE,

    /** Each building phase overlaps the next. */
    BAUPHASEN_ZUGLEICH,
    /** Businesses outside a plan lower the Planwert. */
    PLANVORBELASTUNG,
    /** A Gesamt-Immissionswert lies as far below the Richtwert as that of the other time. */
    GLEICHE_ABSENKUNG,
    /** The plan rules out the Relevanzgrenze and the Summation. */
    AUSSCHLUSS_IM_PLAN,
    /** A place lies in the named area whose quotas are least favourable. */
    BESONDERES_GEBIET,
    /** The stated levels of the traffic count in place of the computed ones, before and after. */
    ANGEGEBENER_VERKEHR,
    /** Of two speeds or heights that contradict each other, the one left aside is right. */
    WIDERSPRUCH_AM_WEG,
    /** Obstacles reflect the sound of a route without coordinates. */
    HINDERNIS_AM_WEG,
    /** The terrain takes the ground's attenuation from a route without coordinates. */
    GELAENDE_AM_WEG,
    /** A place assigned to an area without a limit for traffic has the lowest one. */
    STRENGSTER_GRENZWERT,
    /** Obstacles without an absorption reflect the sound of roads. */
    REFLEXION_AN_STRASSEN,
    /** What makes the new state quieter is noise protection, which a comparison leaves out. */
    NEUER_SCHALLSCHUTZ,
    /** Screens and reflections are the same before and after. */
    GLEICHES_UMFELD,
    STEIGUNG,
    KNOTENPUNKT,
    /** A surface without a value for its speed was as quiet before as at the other speeds. */
    LEISER_ALTBELAG,
    /** Lorries are faster than their road's class says. */
    SCHNELLE_LKW,
    /** Lorries are slower, so that a change for cars weighs more. */
    LANGSAME_LKW,
    /** There are more lorries than the road's class says. */
    LKW_ANTEIL,
    /** There is more traffic at night than the road's class says. */
    NACHTANTEIL,
    /** A car park has more movements than its type says. */
    PARKBEWEGUNGEN,
    /** The vehicles that an installation adds are lorries. */
    MEHRVERKEHR_LKW,
    /** The vehicles that an installation adds come at night too. */
    MEHRVERKEHR_NACHTS,
    /** Trains are longer than their class says. */
    ZUGLAENGE,
    /** The vehicles of a class of train are of the loudest make that it allows. */
    LAUTE_FAHRZEUGE,
    /** Some goods wagons are tank wagons. */
    KESSELWAGEN,
    /** The line is as fast as the table of its trains says. */
    TEMPO_DER_TABELLE,
    /** A descent was meant in per cent. */
    GEFAELLE_IN_PROZENT,
    /** The rails lie above the ground. */
    SCHIENENHOEHE,
    /** A track has bridges, crossings or stations that the case does not mention. */
    BAUWERKE_AM_GLEIS,
    /** A track's curves are as tight as they are drawn. */
    GEZEICHNETE_KURVEN,
    /** Walls without an absorption reflect the sound of trains. */
    REFLEXION_AN_GLEISEN,
    /** Spectators on their way add to the traffic. */
    ZUSCHAUER
}
