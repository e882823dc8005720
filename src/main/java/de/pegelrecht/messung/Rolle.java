package de.pegelrecht.messung;

import de.pegelrecht.text.Schreibweise;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column holds, and the headings that say so, as {@link Schreibweise#kern} spells them. */
enum Rolle {
    DATUM("datum|date|messdatum"),
    ZEIT("(mess|uhr|orts)?zeit(punkt|stempel)?|(local)?time(stamp)?|dat[ae](and)?time|datum(und)?(uhr)?zeit"),
    VON_DATUM("(start|anfangs)(date|datum)|datum(von|beginn)"),
    VON("(uhrzeit|zeit)?(von|(mess)?beginn|anfang)|from|(start|anfangs)(date)?(time|zeit)?"),
    BIS_DATUM("(end|stop)(date|datum)|datum(bis|ende)"),
    BIS("(uhrzeit|zeit)?(bis|(mess)?ende)|to|(end|stopp?)(date)?(time|zeit)?"),
    DAUER("((mess)?dauer|duration|measurementtime)(in)?(s|min|h)?"),
    LAEQ_DT("laeqdt" + Rolle.DB_A),
    LAEQ("(noise|p\\d)?(laf?eq|leqa)(t|th)?" + Rolle.LAENGE + Rolle.DB_A),
    /** A level whose heading leaves open that it is the L_Aeq. */
    PEGEL("(leq|(schall(druck)?|laerm|mittelungs|dauerschall)?pegel|(sound|noise)?level)" + Rolle.LAENGE + Rolle.DB_A
            + "|dba"),
    LAFMAX_DT("lafmaxdt" + Rolle.DB_A),
    LAFMAX("(p\\d)?lafmax(th)?" + Rolle.DB_A),
    /** A maximum whose time weighting is not stated. */
    MAXIMUM("(noise)?(l|la|pegel)?max(imum|imalpegel)?" + Rolle.DB_A),
    LAFTEQ("(laft5?eq|laftm5?|taktmaximal(mittelungs)?pegel)" + Rolle.DB_A),
    LAF95("laf95(0)?" + Rolle.DB_A),
    LCEQ_DT("lceqdt(db)?"),
    LCEQ("(p\\d)?lceq(t|th)?(in)?(dbc?)?|leq(in)?(db)?c"),
    BEWERTUNG("einheit|unit|(frequenz)?bewertung|(frequency)?weight(ing)?"),
    UEBERSTEUERT("over(load)?|ovl|ovld|uebersteuer(t|ung)"),
    UNTERSTEUERT("low(eqpeak)?|under(range)?|untersteuer(t|ung)"),
    PAUSE("paused?"),
    UNGUELTIG("invalid|ungueltig"),
    SATZART("recordtype"),
    MARKE("markers?|markierung(en)?|flags?|status");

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
        String kern = Schreibweise.kern(ueberschrift);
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
        return rolle != null && (rolle.istZeit() || rolle == DAUER) ? rolle : null;
    }
}
