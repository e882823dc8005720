package de.pegelrecht.messung;

import de.pegelrecht.text.Spelling;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column holds, and the headings that say so, as {@link Spelling#normalized} spells them. */
enum Rolle {
    DATUM("datum|date|messdatum"),
    ZEIT("(mess|uhr|orts)?zeit(punkt|stempel)?|(local)?time(stamp)?|dat[ae](and)?time|datum(und)?(uhr)?zeit"),
    VON_DATUM("(start|anfangs)(date|datum)|datum(von|beginn)"),
    VON("(uhrzeit|zeit)?(von|(mess)?beginn|anfang)|from|(start|anfangs)(date)?(time|zeit)?"),
    BIS_DATUM("(end|stop)(date|datum)|datum(bis|ende)"),
    BIS("(uhrzeit|zeit)?(bis|(mess)?ende)|to|(end|stopp?)(date)?(time|zeit)?"),
    DAUER(Rolle.DAUERWORT + "(in)?(s|min|h)?"),
    /** A row's length on some meters, a running time on others; never the time of day. */
    LAUFZEIT("elapsed(time)?|timer|laufzeit|verstrichene?(zeit)?|rel(ative)?(time|zeit)|runtime"),
    ZONE("(time|zeit)?zone|tz|utcoffset"),
    LAEQ_DT("laeqdt" + Rolle.DB_A),
    LAEQ("(noise|p\\d)?(lp?af?eq|leqa)(t|th)?" + Rolle.LAENGE + Rolle.DB_A),
    /** A level whose heading leaves open that it is the L_Aeq. */
    PEGEL("(leq|(schall(druck)?|laerm|mittelungs|dauerschall)?pegel|(sound|noise)?level)" + Rolle.LAENGE + Rolle.DB_A
            + "|(spl|value|wert|messwert)?dba?|spl(a)?"),
    LAFMAX_DT("lafmaxdt" + Rolle.DB_A),
    LAFMAX("(noise|p\\d)?(lp?afma?x|lamaxf(ast)?|maxlaf|lfmax(db)?a)(t|th)?" + Rolle.LAENGE + Rolle.DB_A),
    MINIMUM("(noise|p\\d)?l?a?f?min(imum)?(dt|th)?" + Rolle.DB_A),
    /** A maximum whose time weighting is not stated. */
    MAXIMUM("(noise)?(l|la|pegel)?max(imum|imalpegel)?" + Rolle.DB_A),
    LAFTEQ("(laft5?eq|laftm5?|taktmaximal(mittelungs)?pegel)" + Rolle.DB_A),
    LAF95("laf95(0)?" + Rolle.DB_A),
    LCEQ_DT("lceqdt(db)?"),
    LCEQ("(p\\d)?lceq(t|th)?" + Rolle.LAENGE + "(in)?(dbc?)?|leq(in)?(db)?c"),
    BEWERTUNG("einheit|unit|(frequenz)?bewertung|(frequency)?weight(ing)?"),
    UEBERSTEUERT("(momentary|momentane)?(over(load)?|ovl|ovld|uebersteuer(t|ung))"),
    UNTERSTEUERT("low(eqpeak)?|under(range)?|untersteuer(t|ung)"),
    PAUSE("paused?"),
    UNGUELTIG("invalid|ungueltig"),
    AUSSCHLUSS(
            "(marker\\d*)?(exclu(de|ded|sion)|excl|ausschlu(ss|ess)e?|ausschliessen|ausgeschlossen|ausblenden|ausgeblendet|deleted)(marker)?"),
    GUELTIG("valid|gueltig"),
    SATZART("recordtype"),
    MARKE("markers?\\d*|markierung(en)?\\d*|flags?|status|bemerkung(en)?|kommentar|comments?|remarks?|notes?");

    static final String DAUERWORT =
            "((mess|mittelungs)?dauer|duration|measurementtime|(mittelungs|integrations?)(zeit|time))";

    private static final String DB_A = "(in)?(dba?|a)?";
    private static final String LAENGE = "(\\d{1,4}(ms|s|min|h))?";

    private final Pattern muster;

    Rolle(String muster) {
        this.muster = Pattern.compile(muster);
    }

    boolean istZeit() {
        return compareTo(BIS) <= 0;
    }

    static @Nullable Rolle von(String ueberschrift) {
        String kern = Spelling.normalized(ueberschrift);
        for (Rolle rolle : values()) {
            if (rolle.muster.matcher(kern).matches()) {
                return rolle;
            }
        }
        return null;
    }

    /** The role of a time column, whatever format or zone its heading adds. */
    static @Nullable Rolle derZeit(String ueberschrift) {
        Rolle rolle = ueberschrift.length() > 80
                ? null
                : von(ueberschrift.replaceAll("(?i)[(\\[].*|(utc|gmt|mes?z|ces?t)([+-][\\d:]+)?$", ""));
        return rolle != null && (rolle.istZeit() || rolle == DAUER || rolle == LAUFZEIT) ? rolle : null;
    }
}
