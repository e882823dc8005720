package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.text.Spelling;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column holds, and the headings that say so, as {@link Spelling#normalized} spells them. */
public enum ColumnRole {
    DATE("datum|date|messdatum"),
    TIME("(mess|uhr|orts)?zeit(punkt|stempel)?|(local)?time(stamp)?|dat[ae](and)?time|datum(und)?(uhr)?zeit"),
    START_DATE("(start|anfangs)(date|datum)|datum(von|beginn)"),
    START("(uhrzeit|zeit)?(von|(mess)?beginn|anfang)|from|(start|anfangs)(date)?(time|zeit)?"),
    END_DATE("(end|stop)(date|datum)|datum(bis|ende)"),
    END("(uhrzeit|zeit)?(bis|(mess)?ende)|to|(end|stopp?)(date)?(time|zeit)?"),
    DURATION(ColumnRole.DURATION_WORD + "(in)?(s|min|h)?"),
    /** A row's length on some meters, a running time on others; never the time of day. */
    ELAPSED("elapsed(time)?|timer|laufzeit|verstrichene?(zeit)?|rel(ative)?(time|zeit)|runtime"),
    ZONE("(time|zeit)?zone|tz|utcoffset"),
    LAEQ_DT("laeqdt" + ColumnRole.DB_A),
    LAEQ("(noise|p\\d)?(lp?af?eq|leqa)(t|th)?" + ColumnRole.LENGTH + ColumnRole.DB_A),
    /** A level whose heading leaves open that it is the L_Aeq. */
    LEVEL("(leq|(schall(druck)?|laerm|mittelungs|dauerschall)?pegel|(sound|noise)?level)" + ColumnRole.LENGTH
            + ColumnRole.DB_A + "|(spl|value|wert|messwert)?dba?|spl(a)?"),
    LAFMAX_DT("lafmaxdt" + ColumnRole.DB_A),
    LAFMAX("(noise|p\\d)?(lp?afma?x|lamaxf(ast)?|maxlaf|lfmax(db)?a)(t|th)?" + ColumnRole.LENGTH + ColumnRole.DB_A),
    MINIMUM("(noise|p\\d)?l?a?f?min(imum)?(dt|th)?" + ColumnRole.DB_A),
    /** A maximum whose time weighting is not stated. */
    MAXIMUM("(noise)?(l|la|pegel)?max(imum|imalpegel)?" + ColumnRole.DB_A),
    LAFTEQ("(laft5?eq|laftm5?|taktmaximal(mittelungs)?pegel)" + ColumnRole.DB_A),
    LAF95("laf95(0)?" + ColumnRole.DB_A),
    LCEQ_DT("lceqdt(db)?"),
    LCEQ("(p\\d)?lceq(t|th)?" + ColumnRole.LENGTH + "(in)?(dbc?)?|leq(in)?(db)?c"),
    TIME_WEIGHTING("timeweight(ing)?|zeitbewertung"),
    WEIGHTING("einheit|unit|(frequenz)?bewertung|(frequency)?weight(ing)?"),
    OVERLOAD("(momentary|momentane)?(over(load)?|ovl|ovld|uebersteuer(t|ung))"),
    UNDER_RANGE("low(eqpeak)?|under(range)?|untersteuer(t|ung)"),
    PAUSE("paused?"),
    INVALID("invalid|ungueltig"),
    EXCLUSION(
            "(marker\\d*)?(exclu(de|ded|sion)|excl|ausschlu(ss|ess)e?|ausschliessen|ausgeschlossen|ausblenden|ausgeblendet|deleted)(marker)?"),
    VALID("valid|gueltig"),
    RECORD_TYPE("recordtype"),
    /** What people write, as against a meter's marks. */
    REMARK("bemerkung(en)?|kommentar|comments?|remarks?|notes?"),
    MARKER("markers?\\d*|markierung(en)?\\d*|flags?|status");

    public static final String DURATION_WORD =
            "((mess|mittelungs)?dauer|duration|measurementtime|(mittelungs|integrations?)(zeit|time))";

    private static final String DB_A = "(in)?(dba?|a)?";
    private static final String LENGTH = "(\\d{1,4}(ms|s|min|h))?";

    private static final Pattern FORMAT_OR_ZONE = Pattern.compile("(?i)[(\\[].*|(utc|gmt|mes?z|ces?t)([+-][\\d:]+)?$");

    private final Pattern pattern;

    ColumnRole(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    boolean isTime() {
        return compareTo(END) <= 0;
    }

    public static @Nullable ColumnRole of(String heading) {
        String normalized = Spelling.normalized(heading);
        for (ColumnRole role : values()) {
            if (role.pattern.matcher(normalized).matches()) {
                return role;
            }
        }
        return null;
    }

    /** The role of a time column, whatever format or zone its heading adds. */
    public static @Nullable ColumnRole ofTime(String heading) {
        ColumnRole role = heading.length() > 80
                ? null
                : of(FORMAT_OR_ZONE.matcher(heading).replaceAll(""));
        return role != null && (role.isTime() || role == DURATION || role == ELAPSED) ? role : null;
    }
}
